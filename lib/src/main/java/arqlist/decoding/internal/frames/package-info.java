/**
 * Weighs a frame against its list. A code, a bit order and a model of bytes come in; the
 * probabilities of the payloads at distance d, relative to the frame's own, go out.
 */
package arqlist.decoding.internal.frames;
