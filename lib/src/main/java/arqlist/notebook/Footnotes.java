package arqlist.notebook;

import arqlist.notebook.internal.text.Text;
import java.util.List;

/** The notes on a result, in small print below the sentence, table or chart that shows it. */
final class Footnotes {
  /** For proven bounds that do not meet. Confidence intervals have bars or parentheses instead. */
  static final String RANGE =
      "The exact value is too costly to compute, so it is bounded: a shaded band, or a range that is not in parentheses, is proven to hold the true value. A search with more effort may narrow the bounds.";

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
