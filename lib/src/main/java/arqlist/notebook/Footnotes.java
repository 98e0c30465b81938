package arqlist.notebook;

import arqlist.notebook.internal.text.Text;
import java.util.List;

/** What a result says of itself, in small print below the sentence, table or chart that has it. */
final class Footnotes {
  /** For an interval whose ends do not meet. Bars and brackets hold confidence intervals. */
  static final String RANGE =
      "A shaded band, or a range outside brackets, is proven to hold the true value, which is too costly to compute exactly. A search with more effort may narrow it.";

  private static final String PARAGRAPH =
      "<p %s role=\"note\" style=\"font-size:0.85em;opacity:0.8;overflow-wrap:anywhere\">%s</p>";

  private Footnotes() {}

  static String html(List<String> notes) {
    StringBuilder html = new StringBuilder();
    for (String note : notes) {
      html.append(PARAGRAPH.formatted(Markup.NO_MATH, Text.escape(note)));
    }
    return html.toString();
  }
}
