package arqlist.input.internal.log;

import arqlist.input.internal.log.LogContents.Reason;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What candump of can-utils writes. A frame is its identifier in four bytes, and then its data.
 *
 * <pre>
 * (1700000000.25) can0 123#0A0B       the log, of -l or -L
 * can0  123   [2]  0A 0B              the screen
 * &lt;0x123&gt; [2] 0a 0b                   the screen of old versions
 * </pre>
 */
final class Candump implements LogFormat {
  private static final String TIME = "(?:\\([^()]*\\)\\s*)?";
  private static final String IDENTIFIER = "(?<id>\\p{XDigit}{8}|\\p{XDigit}{3})";

  // After the identifier: R for a remote frame, or the data, which for CAN FD follows its flags.
  // Then perhaps a length code past 8, and the direction.
  private static final Pattern LOG =
      Pattern.compile(
          TIME
              + "(?:(?<interface>\\S+)\\s+)?"
              + IDENTIFIER
              + "#(?:(?<remote>R\\d?)|(?:#\\p{XDigit})?(?<data>[\\p{XDigit}.]*+))"
              + "(?:_\\p{XDigit})?(?:\\s+[RT])?");

  // The interface, perhaps the direction and two flags, the identifier, the length, and the rest.
  // A length in braces is a code, in which anything past 8 means 8.
  private static final Pattern SCREEN =
      Pattern.compile(
          TIME
              + "(?:(?<interface>\\S+)\\s+(?:[RT]X\\s+\\S\\s+\\S\\s+)?|<0x)"
              + IDENTIFIER
              + ">?\\s+(?:\\[(?<length>\\d\\d?)]|\\{(?<code>\\p{XDigit})})(?<rest>.*)");

  private static final Pattern CAN_XL =
      Pattern.compile(".*\\s\\p{XDigit}{3,5}(#\\p{XDigit}{2}:.*#.*|\\s+\\[\\d{4}].*)");
  // The lines under an error frame, such as controller-problem{rx-error-warning}, are among them.
  private static final Pattern MESSAGE =
      Pattern.compile("DROPCOUNT:.*|interface = .*|[a-z]++(-[a-z]++)++(\\{.*})?");
  private static final int ERROR_FLAG = 0x20000000;

  @Override
  public LogContents read(List<LogLine> lines) {
    LogContents log =
        new LogContents("candump's output, each frame as its identifier in 4 bytes and its data");
    for (LogLine line : lines) {
      String text = line.text().strip();
      Matcher logged = LOG.matcher(text);
      Matcher shown = SCREEN.matcher(text);
      if (logged.matches()) {
        boolean remote = logged.group("remote") != null;
        add(log, line, logged, remote, remote ? Optional.empty() : loggedData(logged));
      } else if (shown.matches()) {
        add(log, line, shown, shown.group("rest").strip().startsWith("remote"), shownData(shown));
      } else if (MESSAGE.matcher(text).matches()) {
        log.skip(line, Reason.MESSAGE);
      } else {
        log.skip(line, CAN_XL.matcher(text).matches() ? Reason.CAN_XL : Reason.UNREADABLE);
      }
    }
    return log;
  }

  private static void add(
      LogContents log, LogLine line, Matcher fields, boolean remote, Optional<byte[]> data) {
    int identifier = HexFormat.fromHexDigits(fields.group("id"));
    if ((identifier & ERROR_FLAG) != 0) {
      log.skip(line, Reason.ERROR);
    } else if (remote) {
      log.skip(line, Reason.REMOTE);
    } else if (data.isEmpty()) {
      log.skip(line, Reason.UNREADABLE);
    } else {
      log.add(line, identifier, fields.group("id").length() == 8, data.get());
      Optional.ofNullable(fields.group("interface")).ifPresent(log.interfaces()::add);
    }
  }

  private static Optional<byte[]> loggedData(Matcher fields) {
    String digits = fields.group("data").replace(".", "");
    return digits.isEmpty() ? Optional.of(new byte[0]) : Hex.bytes(digits);
  }

  /** The bytes are in hex or in bits, reversed if backticks join them, and perhaps quoted again. */
  private static Optional<byte[]> shownData(Matcher fields) {
    int length =
        fields.group("length") != null
            ? Integer.parseInt(fields.group("length"))
            : Math.min(8, HexFormat.fromHexDigits(fields.group("code")));
    String text = fields.group("rest").replaceFirst("\\s['`].*", "");
    List<String> groups = Splitter.onPattern("[\\s`]").omitEmptyStrings().splitToList(text);
    if (groups.size() != length) {
      return Optional.empty();
    }
    List<String> inOrder = text.contains("`") ? Lists.reverse(groups) : groups;
    byte[] data = new byte[length];
    for (int j = 0; j < length; j++) {
      String group = inOrder.get(j);
      if (group.length() == 2 && group.chars().allMatch(HexFormat::isHexDigit)) {
        data[j] = (byte) HexFormat.fromHexDigits(group);
      } else if (group.matches("[01]{8}")) {
        data[j] = (byte) Integer.parseInt(group, 2);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(data);
  }
}
