package arqlist.notebook;

import arqlist.arq.Interval;
import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.evaluation.Estimate;
import arqlist.notebook.internal.text.Numbers;
import arqlist.notebook.internal.text.Text;
import java.util.Arrays;
import java.util.List;

/** A typeset template with values in it, and their notes below it. */
record Sentence(Text text) implements Html {
  static Sentence of(String template, Object... values) {
    Text frame = Text.typeset(template);
    List<Text> parts = Arrays.stream(values).map(Sentence::value).toList();
    String plain = Numbers.fill(frame.plain(), parts.stream().map(Text::plain).toArray());
    String html = Numbers.fill(frame.html(), parts.stream().map(Text::html).toArray());
    return new Sentence(new Text(html, plain, Text.notesOf(parts)));
  }

  /** Numbers and a code's polynomial are typeset. Anything else may be a user's text. */
  static Text value(Object value) {
    if (value instanceof Sentence sentence) {
      return sentence.text;
    }
    if (value instanceof LinearCode code) {
      return code(code, code.toString());
    }
    String plain = Numbers.format(value);
    if (value instanceof MarkovModel model) {
      return Text.verbatim(plain).withNotes(model.notes());
    }
    if (value instanceof Interval ends && !ends.isExact()) {
      return Text.typeset(plain).withNotes(List.of(Footnotes.RANGE));
    }
    boolean numeric =
        value instanceof Number || value instanceof Estimate || value instanceof Interval;
    return numeric ? Text.typeset(plain) : Text.verbatim(plain);
  }

  /** A text that begins with a code's name. That may be a file's, so only the rest is typeset. */
  static Text code(LinearCode code, String plain) {
    String facts = Text.escape(plain.substring(code.name().length()));
    String html = Text.escape(code.name()) + facts.replaceAll("\\bx\\^(\\d+)", "x<sup>$1</sup>");
    return new Text(html, plain, code.notes());
  }

  @Override
  public String html() {
    String paragraph = "<p %s style=\"overflow-wrap:anywhere\">%s</p>";
    return paragraph.formatted(Markup.NO_MATH, text.html()) + Footnotes.html(text.notes());
  }

  @Override
  public String toString() {
    return text.plain();
  }
}
