/**
 * Draws the errors that a code does not detect. A code, a crossover probability and a random
 * generator come in; error patterns, or damaged copies of frames, go out.
 */
package arqlist.evaluation.internal.noise;
