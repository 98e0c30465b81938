package arqlist.notebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Several things to show, laid out by a CSS style. */
record Group(List<Html> parts, String style) implements Html {
  @Override
  public String html() {
    String html = withoutRepeatedNotes().parallelStream().map(Html::html).collect(joining());
    return Markup.merged("<div style=\"" + style + "\">" + html + "</div>");
  }

  /** Of the sentences that share a note, the last one shows it. */
  private List<Html> withoutRepeatedNotes() {
    List<Html> shown = new ArrayList<>(parts);
    Set<String> shownLater = new HashSet<>();
    for (int i = shown.size() - 1; i >= 0; i--) {
      if (shown.get(i) instanceof Sentence sentence) {
        List<String> notes = new ArrayList<>(sentence.text().notes());
        notes.removeAll(shownLater);
        shownLater.addAll(notes);
        shown.set(i, new Sentence(sentence.text().withNotes(notes)));
      }
    }
    return shown;
  }

  @Override
  public String toString() {
    return parts.stream().map(Html::toString).collect(joining("\n"));
  }
}
