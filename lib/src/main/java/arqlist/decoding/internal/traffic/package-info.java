/**
 * The alarm's model and threshold. The delivered payloads come in, in order; the probability of a
 * payload and of its neighbours, and the score above which to flag one, go out.
 */
package arqlist.decoding.internal.traffic;
