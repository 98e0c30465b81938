/** What users type and the files they bring: code specs, matrices, weight tables, models, text. */
package arqlist.input;
