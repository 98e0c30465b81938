/** Codebooks, lists, the paper's Algorithm 1, and decoders that also weigh the channel. */
package arqlist.decoding;
