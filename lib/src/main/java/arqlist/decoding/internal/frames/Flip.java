package arqlist.decoding.internal.frames;

/** One flipped bit of a payload: the position of its byte, and its value within that byte. */
public record Flip(int position, int mask) {}
