package arqlist.input;

import arqlist.code.Word;
import arqlist.input.internal.text.Ledger.Loaded;
import java.util.ArrayList;
import java.util.List;

/**
 * What a reader took from a file or a typed text, and what it left out, so that a misreading shows.
 * {@link CodeSpec#reading} and {@link ModelFile#reading} give one.
 */
public final class Reading {
  private static final int MAX_NOTED = 12;

  private final Loaded<?> loaded;

  Reading(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** One sentence: the shape of what was read, and the lines that it came from. */
  public String summary() {
    return loaded.summary();
  }

  /** Each line and column that gave no entries, as in "line 6: Table 2" or "column 5: Total". */
  public List<String> skipped() {
    return loaded.skipped();
  }

  /** The reasons to think that something else was meant. */
  public List<String> warnings() {
    return loaded.warnings();
  }

  /** The rows of a binary matrix as they were read, unreduced. Weights and models have none. */
  public List<Word> matrix() {
    return loaded.matrix();
  }

  /** The summary, and a sentence for each of the first dozen things that were skipped. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(summary()));
    skipped().stream().limit(MAX_NOTED).forEach(place -> notes.add("Skipped " + place));
    if (skipped().size() > MAX_NOTED) {
      notes.add("Skipped " + (skipped().size() - MAX_NOTED) + " more.");
    }
    return List.copyOf(notes);
  }

  /** The {@link #notes} and the {@link #warnings}, each on a line. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(notes());
    warnings().forEach(warning -> lines.add("Warning: " + warning));
    return String.join("\n", lines);
  }
}
