/** Numbers, formulas and tables, written as HTML and as plain text. */
package arqlist.notebook.internal.text;
