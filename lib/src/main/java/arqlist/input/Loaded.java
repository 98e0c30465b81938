package arqlist.input;

/** What a reader returns: a code, weights, a model or a codebook, and how it was read. */
record Loaded<T>(T value, Reading reading) {}
