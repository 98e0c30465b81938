package arqlist.input;

import static arqlist.internal.Checks.refusal;

import arqlist.code.BitOrder;
import arqlist.input.internal.log.Log;
import arqlist.input.internal.log.Log.Frame;
import arqlist.input.internal.log.Log.Reason;
import arqlist.input.internal.log.Log.Skipped;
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
 * A log of frames: hex with one frame to a line, candump's output, or a CSV with a column of hex.
 * If the frames still end in a catalogued CRC, it is taken off. Its {@link #toString} says what was
 * read. The limits are 100 MB, 2 million lines, and 4,096 bytes a frame.
 */
public final class FrameFile {
  private static final int NUMBERS_SHOWN = 5;
  private static final String NOT_READ = "%s is not read as a log. %s";

  private final String name;
  private final Log log;
  private final Optional<TrailingCrc> crc;
  private final List<byte[]> payloads = new ArrayList<>();
  private final List<Frame> kept = new ArrayList<>();
  private final List<Skipped> skipped;
  private final List<String> warnings;

  /** The link's generator, if it is known, is looked for before the catalogue's. */
  private FrameFile(String name, Log log, Optional<BigInteger> link) {
    this.name = name;
    this.log = log;
    List<byte[]> frames = log.frames().stream().map(Frame::bytes).toList();
    List<BigInteger> generators = new ArrayList<>(link.stream().toList());
    generators.addAll(CrcCatalogue.generators());
    crc = TrailingCrc.find(frames, generators);

    skipped = new ArrayList<>(log.skipped());
    Predicate<byte[]> passes = crc.map(found -> found.passesAmong(frames)).orElse(frame -> true);
    int checkBytes = crc.map(TrailingCrc::bytes).orElse(0);
    for (Frame frame : log.frames()) {
      if (passes.test(frame.bytes())) {
        kept.add(frame);
        payloads.add(Arrays.copyOf(frame.bytes(), frame.bytes().length - checkBytes));
      } else {
        skipped.add(new Skipped(frame.line(), Reason.WRONG_CRC));
      }
    }

    warnings = new ArrayList<>(log.warnings());
    if (link.isPresent() && crc.isPresent() && !crc.get().generator().equals(link.get())) {
      warnings.add(
          "The frames end in another CRC than the one that was named. For their own link, name \"%s\"."
              .formatted(crc.get().spec()));
    }
  }

  /** Reads a log in any of the forms. A CSV may have only one column that can hold frames. */
  public static FrameFile read(Path file) {
    return read(file, "");
  }

  /**
   * Reads a CSV's frames from the column with this header, or this number from 1. With two, as in
   * "id+data", a frame is its identifier in four bytes and then its data. Empty names no column.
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
    return parse(name, text.replace("\r\n", "\n").replace('\r', '\n'), "");
  }

  private static FrameFile parse(String name, String text, String column) {
    try {
      Log log = new LogReader(text).read(column);
      Warnings.printOnce(name, log.warnings());
      return new FrameFile(name, log, Optional.empty());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(NOT_READ.formatted(name, e.getMessage()), e);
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
    FrameFile checked = new FrameFile(name, log, Optional.of(CodeSpec.generator(crc)));
    Warnings.printOnce(name, checked.warnings);
    return checked;
  }

  /** The frames in order, without any CRC. For CAN: the identifier in four bytes, then the data. */
  public List<byte[]> payloads() {
    return Lazy.list(payloads.size(), i -> payloads.get(i).clone());
  }

  /**
   * As {@link #payloads}, but an 11-bit CAN identifier takes two bytes, since the two zero bytes
   * before it are never sent. An identifier keeps four bytes if the log shows that it has 29 bits.
   */
  public List<byte[]> compactPayloads() {
    return Lazy.list(
        payloads.size(),
        i -> Arrays.copyOfRange(payloads.get(i), kept.get(i).padding(), payloads.get(i).length));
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
    return List.copyOf(warnings);
  }

  /** The form, the frames and their lengths, any CRC, the skipped lines, and the warnings. */
  @Override
  public String toString() {
    List<String> sentences = new ArrayList<>();
    sentences.add("%s was read as %s.".formatted(Checks.excerpt(name), log.form()));
    crc.ifPresent(
        found -> sentences.add("The frames end in a CRC, which was taken off: " + found + "."));
    sentences.add("It has %s frames, of %s bytes.".formatted(payloads.size(), lengths()));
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
    payloads.forEach(payload -> lengths.add(payload.length));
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
