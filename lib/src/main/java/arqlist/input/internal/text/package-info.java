/**
 * Lines and tokens. In comes a file, or a text that was typed in its place. Out come {@code Line}s
 * that know their place in it, freed of a document's {@code Layout}, and their {@code Token}s. A
 * {@code Ledger} records which lines a reader used. How programs and documents spell things is in
 * the resource notation.txt: see {@code Notation}.
 */
package arqlist.input.internal.text;
