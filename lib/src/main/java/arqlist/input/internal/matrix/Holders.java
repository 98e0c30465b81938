package arqlist.input.internal.matrix;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import org.apache.commons.lang3.StringUtils;

/**
 * Knows the calls that only hold data: those of the notation, such as array, and the binary fields
 * and matrix spaces to which the text has given a name.
 */
final class Holders {
  private final Map<String, Boolean> isBinary = new HashMap<>();

  /** Takes note of definitions such as F = GF(2). */
  void learnFrom(Line line) {
    Matcher definition = Notation.DEFINITION.pattern().matcher(StringUtils.left(line.text(), 300));
    while (definition.find()) {
      String fieldSize = definition.group(2);
      isBinary.put(definition.group(1), fieldSize == null || fieldSize.equals("2"));
    }
  }

  /** Whether a CALL token only holds data. Its first argument may name a field. */
  boolean holdsData(Token call) {
    String[] parts = call.text().replaceFirst("^[\\w.]*\\.", "").split("[(, ]+", -1);
    String name = parts[0];
    String firstArgument = parts[1];
    return isBinary.getOrDefault(name, Notation.HOLDER.matches(name))
        && isBinary.getOrDefault(firstArgument, true);
  }

  /** Whether a CAST token, such as Magma's M !, names a binary space. */
  boolean isBinary(Token cast) {
    return isBinary.getOrDefault(cast.text().replaceAll("\\W", ""), false);
  }
}
