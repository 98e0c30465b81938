/** Turns numbers, labels and tables into typeset HTML, plain text and CSV. It draws nothing. */
package arqlist.notebook.internal.text;
