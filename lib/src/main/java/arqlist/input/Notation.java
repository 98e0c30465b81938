package arqlist.input;

import arqlist.internal.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A line of the resource notation.txt, which says how programs write matrices and lists. */
record Notation(String key, Pattern pattern, String remark) {
  private static final List<Notation> TABLE = new ArrayList<>();

  static {
    for (String line : Resources.read("input/notation.txt").lines().toList()) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        String[] cells = (line + "  ").split(" {2,}", 3);
        String regex = cells[1];
        for (Notation earlier : TABLE) {
          String name = "<" + earlier.key + ">";
          regex = regex.contains(name) ? regex.replace(name, any(earlier.key).pattern()) : regex;
        }
        TABLE.add(new Notation(cells[0], Pattern.compile(regex), cells[2].strip()));
      }
    }
  }

  static List<Notation> all(String key) {
    return TABLE.stream().filter(line -> line.key.equals(key)).toList();
  }

  /** What any line of this key matches. */
  static Pattern any(String key) {
    List<String> forms = all(key).stream().map(line -> line.pattern.pattern()).toList();
    return Pattern.compile("(?:" + String.join("|", forms) + ")");
  }
}
