package arqlist.input;

import static arqlist.internal.Checks.refusal;

import arqlist.code.BitOrder;
import arqlist.input.internal.log.LogContents;
import arqlist.input.internal.log.LogContents.Frame;
import arqlist.input.internal.log.LogContents.Reason;
import arqlist.input.internal.log.LogContents.Skipped;
import arqlist.input.internal.log.LogReader;
import arqlist.input.internal.log.OtherForms;
import arqlist.input.internal.log.TrailingCrc;
import arqlist.input.internal.spec.CrcCatalogue;
import arqlist.internal.Checks;
import arqlist.internal.Lazy;
import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A log of frames: hex with one frame to a line, candump's output, or any lines whose fields hold
 * frames in hex. If frames without a CAN identifier still end in a catalogued CRC, it is taken off.
 * Its {@link #toString} says what was read. The limits are 100 MB, 2 million lines, and 4,096 bytes
 * a frame.
 */
public final class FrameFile {
  private static final int NUMBERS_SHOWN = 5;
  private static final String NOT_READ = "%s is not read as a log. %s";
  private static final String ANOTHER_CRC =
      "The frames end in another CRC than the one that was named. For their own link, name \"%s\".";

  private final String name;
  private final LogContents log;
  private final Optional<TrailingCrc> crc;
  private final List<String> warnings;
  private final List<Frame> passing = new ArrayList<>();
  private final List<Skipped> skipped;

  private FrameFile(
      String name, LogContents log, Optional<TrailingCrc> crc, List<String> warnings) {
    this.name = name;
    this.log = log;
    this.crc = crc;
    this.warnings = List.copyOf(warnings);
    skipped = new ArrayList<>(log.skipped());
    Predicate<byte[]> passes =
        crc.map(found -> found.passesAmong(log.bytes())).orElse(frame -> true);
    for (Frame frame : log.frames()) {
      if (passes.test(frame.bytes())) {
        passing.add(frame);
      } else {
        skipped.add(new Skipped(frame.line(), Reason.WRONG_CRC));
      }
    }
  }

  /**
   * Reads a log that shows where its frames are. Any other is refused, with one of its lines cut
   * into numbered fields, and the likeliest column for {@link #read(Path, String)}.
   */
  public static FrameFile read(Path file) {
    return read(file, "");
  }

  /**
   * Reads the frames from the fields that a column names. A line's fields are those of its CSV, or
   * else its runs without spaces. They go by their name in the header, or by their number from 1.
   *
   * <ul>
   *   <li>{@code data} or {@code 4}: the bytes in that field.
   *   <li>{@code D1..D8} or {@code 5..}: a byte from each field, up to the first that holds none.
   *   <li>{@code id+data} or {@code 2+7..}: an identifier in hex, as four bytes, and then the data.
   *   <li>{@code ID+D1..D8:LEN}: the same, with only as many data bytes as the field LEN states.
   * </ul>
   *
   * <p>An empty column names no fields, and reads as {@link #read(Path)} does.
   */
  public static FrameFile read(Path file, String column) {
    String text;
    try {
      text = TextFile.read(file);
    } catch (IllegalArgumentException e) {
      throw OtherForms.adviceForBinary(file)
          .map(advice -> refusal(NOT_READ, file, advice))
          .orElse(e);
    }
    return parse(String.valueOf(file.getFileName()), text, column);
  }

  /** Reads a log that is held in a string, under a name for the messages. */
  public static FrameFile parse(String name, String text) {
    return parse(name, text, "");
  }

  private static FrameFile parse(String name, String text, String column) {
    try {
      LogContents log = new LogReader(text).read(column);
      Warnings.printOnce(name, log.warnings());
      return new FrameFile(name, log, findCrc(log, CrcCatalogue.generators()), log.warnings());
    } catch (IllegalArgumentException e) {
      // Without the cause, which a notebook would print as the same long advice again.
      throw refusal(NOT_READ, name, e.getMessage());
    }
  }

  /** Whether a file holds frames in hex or is a capture, even in a form that is not read. */
  public static boolean looksLikeLog(Path file) {
    try {
      return OtherForms.isCapture(file) || new LogReader(TextFile.read(file)).looksLikeLog();
    } catch (IllegalArgumentException e) {
      return false; // It is binary, or has lines that are too long to be frames.
    }
  }

  /**
   * The same log from a link with this CRC, as {@link CodeSpec#profile} takes it. That is taken off
   * too if the frames end in it, catalogued or not. If they end in another, there is a warning.
   */
  public FrameFile checkedBy(String crc) {
    BigInteger generator = CodeSpec.generator(crc);
    Optional<TrailingCrc> named = findCrc(log, List.of(generator));
    // A short generator may divide the long one that was found, which then is the CRC.
    int foundBytes = checkBytes();
    Optional<TrailingCrc> best = named.filter(own -> own.bytes() >= foundBytes).or(() -> this.crc);
    List<String> doubts = new ArrayList<>(log.warnings());
    best.filter(other -> !other.generator().equals(generator))
        .ifPresent(other -> doubts.add(ANOTHER_CRC.formatted(other.spec())));
    Warnings.printOnce(name, doubts);
    boolean same = best.equals(this.crc) && doubts.equals(warnings);
    return same ? this : new FrameFile(name, log, best, doubts);
  }

  /** A CAN log never holds the bus's CRC, so a checksum in its data belongs to that message. */
  private static Optional<TrailingCrc> findCrc(LogContents log, List<BigInteger> generators) {
    return log.frames().get(0).hasIdentifier()
        ? Optional.empty()
        : TrailingCrc.find(log.bytes(), generators);
  }

  private int checkBytes() {
    return crc.map(TrailingCrc::bytes).orElse(0);
  }

  /** The frames in order, without any CRC. For CAN: the identifier in four bytes, then the data. */
  public List<byte[]> payloads() {
    return Lazy.list(passing.size(), i -> payload(passing.get(i), 0));
  }

  /**
   * As {@link #payloads}, but an 11-bit CAN identifier takes two bytes, since the two zero bytes
   * before it are never sent. An identifier keeps four bytes if the log shows that it has 29 bits.
   */
  public List<byte[]> compactPayloads() {
    return Lazy.list(passing.size(), i -> payload(passing.get(i), passing.get(i).padding()));
  }

  private byte[] payload(Frame frame, int from) {
    return Arrays.copyOfRange(frame.bytes(), from, frame.bytes().length - checkBytes());
  }

  /** Which bit of a byte is sent first, if the frames show it by ending in their CRC. */
  public Optional<BitOrder> bitOrder() {
    return crc.map(TrailingCrc::order);
  }

  /** The numbers of the lines that gave no frame, under each reason. Blank ones are left out. */
  public Map<String, List<Integer>> skipped() {
    Map<String, List<Integer>> lines = new LinkedHashMap<>();
    for (Skipped skip : skipped) {
      lines.computeIfAbsent(skip.reason().toString(), r -> new ArrayList<>()).add(skip.line());
    }
    return lines;
  }

  /** The reasons to think that the frames are not the ones that were meant. */
  public List<String> warnings() {
    return warnings;
  }

  /** The form, the frames and their lengths, any CRC, the skipped lines, and the warnings. */
  @Override
  public String toString() {
    List<String> sentences = new ArrayList<>();
    sentences.add("%s was read as %s.".formatted(Checks.excerpt(name), log.format()));
    crc.ifPresent(
        found -> sentences.add("The frames end in a CRC, which was taken off: " + found + "."));
    sentences.add("It has %s frames, of %s bytes.".formatted(passing.size(), lengths()));
    List<String> reasons = new ArrayList<>();
    skipped().forEach((reason, lines) -> reasons.add(reason + ": " + counted(lines)));
    sentences.add(
        reasons.isEmpty()
            ? "No line was skipped."
            : "Skipped: " + String.join("; ", reasons) + ".");
    warnings.forEach(warning -> sentences.add("Warning: " + warning));
    return String.join(" ", sentences);
  }

  private String lengths() {
    TreeSet<Integer> lengths = new TreeSet<>();
    passing.forEach(frame -> lengths.add(frame.bytes().length - checkBytes()));
    if (lengths.size() > NUMBERS_SHOWN) {
      return lengths.first() + " to " + lengths.last();
    }
    return lengths.stream().map(String::valueOf).collect(Collectors.joining(" or "));
  }

  private static String counted(List<Integer> lines) {
    if (lines.size() == 1) {
      return "line " + lines.get(0);
    }
    String first = Joiner.on(", ").join(Iterables.limit(lines, NUMBERS_SHOWN));
    String more = lines.size() > NUMBERS_SHOWN ? ", ..." : "";
    return "%s lines (%s%s)".formatted(lines.size(), first, more);
  }
}
