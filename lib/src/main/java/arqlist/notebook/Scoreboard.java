package arqlist.notebook;

import arqlist.notebook.internal.claims.Claim;
import java.util.ArrayList;
import java.util.List;
import tech.tablesaw.api.Table;

/**
 * The paper's claims, each beside what the library computes now. The checks use fixed values, not a
 * notebook's parameters. A verdict that differs from the one on record throws {@link
 * IllegalStateException}, since the notebooks' prose would be wrong.
 */
public final class Scoreboard {
  private record Line(int notebook, Claim claim) {}

  private Scoreboard() {}

  /** The claims of the notebooks with these numbers. */
  public static Table of(int... notebooks) {
    List<Line> lines = new ArrayList<>();
    for (int notebook : notebooks) {
      Claim.of(notebook).forEach(claim -> lines.add(new Line(notebook, claim)));
    }
    Rows<Line> rows = Rows.rows(lines);
    if (notebooks.length > 1) {
      rows = rows.column("notebook", Line::notebook);
    }
    return rows.map(Line::claim)
        .column("claim", claim -> Notebook.say(claim.text()))
        .column("stated", claim -> Notebook.say(claim.stated()))
        .column("computed", claim -> Notebook.say(claim.ours()))
        .column("verdict", Claim::verdict)
        .table("Scoreboard");
  }
}
