package arqlist.input.internal.log;

/** A line of a log, with its number from 1, and without colours or the spaces around it. */
record LogLine(int number, String text) {}
