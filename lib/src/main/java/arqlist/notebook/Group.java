package arqlist.notebook;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Several things to show, laid out by a CSS style. */
record Group(List<Html> parts, String style) implements Html {
  @Override
  public String html() {
    String html = parts.parallelStream().map(Html::html).collect(joining());
    return Markup.merged("<div style=\"" + style + "\">" + html + "</div>");
  }

  @Override
  public String toString() {
    return parts.stream().map(Html::toString).collect(joining("\n"));
  }
}
