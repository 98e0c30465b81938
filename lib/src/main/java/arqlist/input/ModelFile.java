package arqlist.input;

import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.input.internal.table.ModelTable;
import arqlist.input.internal.text.Ledger.Loaded;
import java.nio.file.Path;

/**
 * Reads a Markov model and a codebook from a table: CSV, Markdown, LaTeX or a program's printout.
 * There is one row for each state, with its transitions. Columns named {@code prior} and {@code
 * codeword} are optional, and so are labels and totals. Entries are whole counts, or probabilities
 * such as 0.25, 0,25, 25% or 2/9.
 */
public final class ModelFile {
  private ModelFile() {}

  /**
   * The model in a file. Without a column {@code prior} it starts in its stationary state. Its
   * {@link MarkovModel#notes} tell what was read, and a warning also goes to standard error, once.
   */
  public static MarkovModel model(Path file) {
    Loaded<MarkovModel> loaded = ModelTable.model(file);
    Warnings.printOnce(file.toString(), loaded.warnings());
    return loaded.value().withNotes(new Reading(loaded).notes());
  }

  /** What {@link #model} reads from a file. */
  public static Reading reading(Path file) {
    return new Reading(ModelTable.model(file));
  }

  /** The codebook in a file's column {@code codeword}, or in its only column. */
  public static Codebook codebook(Path file, LinearCode code) {
    return ModelTable.codebook(file, code).value();
  }

  /** What {@link #codebook} reads from a file. Its matrix holds the codewords. */
  public static Reading reading(Path file, LinearCode code) {
    return new Reading(ModelTable.codebook(file, code));
  }
}
