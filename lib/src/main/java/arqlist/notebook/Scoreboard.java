package arqlist.notebook;

import static arqlist.internal.Checks.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import tech.tablesaw.api.Table;

/**
 * The paper's claims and our own targets, each beside what the library computes now. The checks use
 * fixed values, not a notebook's parameters. A verdict that differs from the one on record throws
 * {@link IllegalStateException}, since the notebooks' prose would be wrong.
 */
public final class Scoreboard {
  private static final SortedMap<Integer, Supplier<List<Claim>>> BY_NOTEBOOK =
      new TreeMap<>(
          Map.of(
              1, PaperClaims::listSize,
              2, PaperClaims::proposition1,
              3, PaperClaims::proposition2,
              4, PaperClaims::figure1,
              5, PaperClaims::figure2,
              6, PaperClaims::example1,
              7, PaperClaims::figure3,
              8, PaperClaims::average,
              10, () -> new TextClaims().decoding(),
              11, () -> new TextClaims().assignment()));

  private Scoreboard() {}

  /** The claims of the notebooks with these numbers. */
  public static Table of(int... notebooks) {
    List<Map.Entry<Integer, Claim>> claims = new ArrayList<>();
    for (int notebook : notebooks) {
      Supplier<List<Claim>> checks = BY_NOTEBOOK.get(notebook);
      if (checks == null) {
        throw refusal(
            "Notebook %s has no claims; those that have are %s", notebook, BY_NOTEBOOK.keySet());
      }
      checks.get().forEach(claim -> claims.add(Map.entry(notebook, claim)));
    }
    Rows<Map.Entry<Integer, Claim>> rows = Rows.rows(claims);
    return (notebooks.length > 1 ? rows.column("notebook", Map.Entry::getKey) : rows)
        .map(Map.Entry::getValue)
        .column("claim", Claim::text)
        .column("stated", Claim::stated)
        .column("computed", Claim::ours)
        .column("verdict", Claim::verdict)
        .table("Scoreboard");
  }
}
