/**
 * Logs of frames. In come the text of a log and, if the user gave one, the {@code column} that
 * names the fields of a frame. Out come the {@link LogContents}: a frame for each line, or the
 * reason why the line has none. {@link TrailingCrc} then finds any CRC that the frames end in.
 *
 * <p>{@link LogReader} chooses one of three formats. {@link Candump} and {@link HexLines} read
 * whole lines. Every other log is cut into {@link Fields}, of which a {@link Column} names some,
 * and {@link ColumnFormat} reads those. Where the user named none, {@link Likeliest} proposes a
 * column. It is used only if the log leaves no doubt, and is otherwise shown in the refusal.
 */
package arqlist.input.internal.log;
