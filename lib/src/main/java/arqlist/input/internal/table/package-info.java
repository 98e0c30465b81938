/**
 * Labelled tables. In come lines, which a {@code Sheet} cuts into cells and sorts into titles and
 * rows. Out comes a {@code LabelledTable}, with named columns and labelled rows and without its
 * totals. {@code ModelTable} makes a Markov model or a codebook of it.
 */
package arqlist.input.internal.table;
