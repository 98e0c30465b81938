package arqlist.input.internal.log;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The logs that are not read: how to tell each, and how to convert it. */
public final class OtherForms {
  private static final int SNIFFED_BYTES = 4096;

  private static final String CUT_BINARY =
      "If its frames have one size, such as 12 bytes, cut them apart with: xxd -p -c 12 DATA.bin > frames.txt";
  private static final String PACKED =
      "It is compressed, or a workbook. Unpack it (gunzip LOG.gz), or save the sheet as CSV";
  // tshark prints identifiers in decimal, so awk writes each line as candump would. Its AUTOSAR
  // dissector would take the data of identifier 0 for its own.
  private static final String PCAP =
      "It is a pcap capture. For CAN, convert it with: tshark -r CAPTURE.pcap --disable-protocol autosar-nm -Y '!(can.flags.rtr==1) && can.id' -T fields -e can.flags.xtd -e can.id -e data | awk '{printf($1 ~ /1|True/ ? \"%08X#%s\\n\" : \"%03X#%s\\n\", $2, $3)}' > frames.txt ; for other traffic, give the field with your frames: tshark -r CAPTURE.pcap -T fields -e udp.payload > frames.txt";
  private static final String TRACE =
      "It is a vendor's CAN trace, such as .asc, .blf or .trc, or python-can's own CSV. python-can converts those: python3 -m can.logconvert TRACE.trc frames.log";
  static final String DUMP =
      "It is a hex dump, which does not show where a frame ends. Take the file that was dumped. "
          + CUT_BINARY;

  private static final Pattern PCAP_START =
      Pattern.compile("(d4c3|4d3c)b2a1|a1b2(c3d4|3c4d)|0a0d0d0a");
  private static final Pattern BLF_START = Pattern.compile("4c4f4747");
  private static final Pattern PACKED_START = Pattern.compile("1f8b08..|504b0304");
  private static final Pattern TRACE_LINE =
      Pattern.compile(
          ";\\$FILEVERSION.*|base (hex|dec)\\s+timestamps.*|timestamp,arbitration_id,.*");
  private static final Pattern DUMP_START = Pattern.compile("(0x)?0{4,}:? +\\p{XDigit}{2,4} .*");
  // Four bytes or more, in a run or with one separator between them.
  private static final Pattern BYTES =
      Pattern.compile(
          "\\b(?:0x)?\\p{XDigit}{2}(?:\\p{XDigit}{6,}+|([ ,:-])\\p{XDigit}{2}\\1\\p{XDigit}{2}\\1\\p{XDigit}{2})\\b");

  private OtherForms() {}

  /** Whether the file begins as a binary capture of traffic does. */
  public static boolean isCapture(Path file) {
    return adviceForBinary(file).filter(List.of(PCAP, TRACE)::contains).isPresent();
  }

  /** What to do with a file, if it does not begin as text does. */
  public static Optional<String> adviceForBinary(Path file) {
    byte[] start = start(file);
    String magic = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
    if (PCAP_START.matcher(magic).matches()) {
      return Optional.of(PCAP);
    } else if (BLF_START.matcher(magic).matches()) {
      return Optional.of(TRACE);
    } else if (PACKED_START.matcher(magic).matches()) {
      return Optional.of(PACKED);
    }
    boolean controls =
        IntStream.range(0, start.length).anyMatch(i -> start[i] >= 0 && start[i] < '\t');
    return controls ? Optional.of("It is not text. " + CUT_BINARY) : Optional.empty();
  }

  private static byte[] start(Path file) {
    if (!Files.isRegularFile(file)) {
      return new byte[0]; // A pipe can be read only once.
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(SNIFFED_BYTES);
    } catch (IOException e) {
      return new byte[0]; // Reading it as text names the cause.
    }
  }

  /**
   * A further sentence for a trace that python-can reads, known by a line like {@code base hex
   * timestamps absolute}.
   */
  static String adviceForTrace(List<LogLine> lines) {
    boolean trace = lines.stream().anyMatch(line -> TRACE_LINE.matcher(line.text()).matches());
    return trace ? " " + TRACE : "";
  }

  /** Whether one of the first lines is an offset of 0 with bytes after it: {@code 000000 0a 0b}. */
  static boolean isDump(List<LogLine> lines) {
    return lines.stream().limit(5).anyMatch(line -> DUMP_START.matcher(line.text()).matches());
  }

  static boolean holdsBytes(LogLine line) {
    return BYTES.matcher(line.text()).find();
  }

  /** Whether most lines hold bytes in hex, among whatever else. Dates have no letters. */
  static boolean mostlyHoldBytes(List<LogLine> lines) {
    List<String> found =
        lines.stream()
            .flatMap(line -> BYTES.matcher(line.text()).results().reduce((a, b) -> b).stream())
            .map(MatchResult::group)
            .toList();
    return found.size() > lines.size() / 2 && !Hex.haveNoLetter(found);
  }
}
