/** Counting and finding words, on plain rows: bit i of a row is bit i % 64 of its entry i / 64. */
package arqlist.internal.search;
