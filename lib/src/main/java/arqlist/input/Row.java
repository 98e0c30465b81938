package arqlist.input;

/** A row of a printout, which may go on over several lines. */
record Row(Line start, StringBuilder entries) {}
