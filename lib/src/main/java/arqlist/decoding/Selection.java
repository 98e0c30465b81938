package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** What Algorithm 1 computed. As in the paper, i is an entry of a list and j is the list. */
public final class Selection {
  private final Trellis trellis;
  private final IntBinaryOperator jump;
  private final int[] path;
  private final int[] sentence;

  Selection(Trellis trellis, IntBinaryOperator jump, int[] path, int[] sentence) {
    this.trellis = trellis;
    this.jump = jump;
    this.path = path;
    this.sentence = sentence;
  }

  /** F: the selected state at each position. */
  public int[] sentence() {
    return sentence.clone();
  }

  /** R: the selected entry of each list. */
  public int[] path() {
    return path.clone();
  }

  /** Column j of L: the states in that list. */
  public int[] list(int j) {
    Ranges.within("The list j", j, 0, path.length - 1);
    return trellis.lists[j].states().clone();
  }

  /** T: the weight of the heaviest sentence that ends at this entry. It underflows when long. */
  public double weight(int i, int j) {
    return Math.exp(logWeight(i, j));
  }

  /** The natural logarithm of {@link #weight}. */
  public double logWeight(int i, int j) {
    Ranges.within("The entry i", i, 0, list(j).length - 1);
    return trellis.logWeight(i, j);
  }

  /** D: the entry of list j - 1 that the heaviest sentence comes through, for j from 1. */
  public int jump(int i, int j) {
    Ranges.within("The entry i", i, 0, list(j).length - 1);
    require(j > 0, "List 0 has no jumping points, as no list comes before it");
    return jump.applyAsInt(i, j);
  }

  @Override
  public String toString() {
    String entries = Checks.excerpt(Arrays.toString(path));
    return "R = " + entries + ", F = " + Checks.excerpt(Arrays.toString(sentence));
  }
}
