/**
 * Searches for a mapping of symbols to codewords. A code, a Markov model and a kind of receiver
 * come in; a codebook that keeps easily confused symbols apart goes out.
 */
package arqlist.evaluation.internal.assignment;
