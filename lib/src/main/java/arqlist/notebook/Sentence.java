package arqlist.notebook;

import arqlist.arq.Interval;
import arqlist.code.LinearCode;
import arqlist.evaluation.Estimate;
import arqlist.notebook.internal.text.Numbers;
import arqlist.notebook.internal.text.Text;
import java.util.Arrays;
import java.util.List;

/** A typeset template with values in it. */
record Sentence(Text text) implements Html {
  static Sentence of(String template, Object... values) {
    Text frame = Text.typeset(template);
    List<Text> parts = Arrays.stream(values).map(Sentence::value).toList();
    String plain = Numbers.fill(frame.plain(), parts.stream().map(Text::plain).toArray());
    String html = Numbers.fill(frame.html(), parts.stream().map(Text::html).toArray());
    return new Sentence(new Text(html, plain));
  }

  /** Numbers and a code's polynomial are typeset. Anything else may be a user's text. */
  static Text value(Object value) {
    String plain = Numbers.format(value);
    if (value instanceof Sentence sentence) {
      return sentence.text;
    } else if (value instanceof LinearCode code) {
      String facts = Text.escape(plain.substring(code.name().length()));
      return new Text(
          Text.escape(code.name()) + facts.replaceAll("\\bx\\^(\\d+)", "x<sup>$1</sup>"), plain);
    }
    return value instanceof Number || value instanceof Estimate || value instanceof Interval
        ? Text.typeset(plain)
        : Text.verbatim(plain);
  }

  @Override
  public String html() {
    return "<p " + Markup.NO_MATH + " style=\"overflow-wrap:anywhere\">" + text.html() + "</p>";
  }

  @Override
  public String toString() {
    return text.plain();
  }
}
