package arqlist.notebook;

import arqlist.code.LinearCode;
import arqlist.decoding.Codebook;
import arqlist.input.CodeSpec;
import arqlist.input.ModelFile;
import arqlist.input.Reading;
import arqlist.notebook.internal.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shows what a notebook was given, so that a misreading is seen at a glance. Of a file that is its
 * shape, its lines, whatever was skipped, any warnings, and a picture of its matrix.
 */
public final class About {
  private static final int MAX_UNFOLDED = 8;
  private static final String WARNING =
      "<p %s style=\"padding:0.3em 0.6em;color:black;background:#FFD08A;overflow-wrap:anywhere\"><b>Warning:</b> %s</p>";
  private static final String SKIPPED =
      "<details %s%s><summary>Skipped: %s</summary><ul style=\"margin:0.3em 0;overflow-wrap:anywhere\">%s</ul></details>";

  private About() {}

  /** The code or the table of weights that a spec stands for, and what was read for it, if any. */
  public static Html code(String spec) {
    Optional<Reading> reading = CodeSpec.reading(spec);
    if (CodeSpec.isTable(spec)) {
      Html weights = Notebook.say("Weights {}", CodeSpec.weights(spec));
      return Notebook.together(weights, file(reading.orElseThrow()));
    }
    LinearCode code = CodeSpec.code(spec);
    List<String> notes = new ArrayList<>(code.notes());
    reading.ifPresent(read -> notes.removeAll(read.notes())); // They are shown in full below.
    List<Html> parts = new ArrayList<>();
    parts.add(new Sentence(Sentence.code(code, code.summary()).withNotes(notes)));
    parts.addAll(warnings(code.warnings()));
    if (reading.isPresent()) {
      parts.addAll(places(reading.get()));
      parts.add(MatrixPicture.ofBits(reading.get().matrix()));
    }
    return new Group(parts, "");
  }

  /** What {@link ModelFile#model} reads from a file. */
  public static Html model(Path file) {
    Html picture = MatrixPicture.ofTransitions(ModelFile.model(file));
    return Notebook.together(file(ModelFile.reading(file)), picture);
  }

  /** What {@link ModelFile#codebook} reads from a file. */
  public static Html codebook(Path file, LinearCode code) {
    Reading reading = ModelFile.reading(file, code);
    Codebook book = ModelFile.codebook(file, code);
    int[] states = IntStream.range(0, book.size()).toArray();
    return Notebook.together(file(reading), MatrixPicture.ofBits(book.encode(states)));
  }

  private static Html file(Reading reading) {
    List<Html> parts = new ArrayList<>(warnings(reading.warnings()));
    parts.addAll(places(reading));
    return new Group(parts, "");
  }

  /** Where the entries came from, and what was left out. A long list of that is folded away. */
  private static List<Html> places(Reading reading) {
    Html summary = Notebook.say("{}", reading.summary());
    List<String> skipped = reading.skipped();
    if (skipped.isEmpty()) {
      return List.of(summary);
    }
    StringBuilder items = new StringBuilder();
    skipped.forEach(place -> items.append("<li>").append(Text.escape(place)).append("</li>"));
    String open = skipped.size() <= MAX_UNFOLDED ? " open" : "";
    String html = SKIPPED.formatted(Markup.NO_MATH, open, skipped.size(), items);
    return List.of(summary, new Markup(html, "Skipped: " + String.join("; ", skipped)));
  }

  private static List<Html> warnings(List<String> warnings) {
    List<Html> shown = new ArrayList<>();
    for (String warning : warnings) {
      String html = WARNING.formatted(Markup.NO_MATH, Text.escape(warning));
      shown.add(new Markup(html, "Warning: " + warning));
    }
    return shown;
  }
}
