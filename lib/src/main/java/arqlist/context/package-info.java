/** Markov models of the context, and their training on text. */
package arqlist.context;
