package arqlist.code;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Lazy;
import arqlist.internal.Limits;
import arqlist.internal.Ranges;
import arqlist.internal.search.Budget;
import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;

/**
 * An immutable binary linear [n, k] code; {@link Codes} has the families. A code of any size
 * reports n and k. Its matrix and weights are computed once, on first use, and refused past their
 * limits.
 */
public final class LinearCode {
  private final Description description;
  private final int length;
  private final int dimension;
  private final Supplier<Subspace> space;
  private final Analysis analysis;
  private final Prover prover;

  LinearCode(
      Description description,
      int length,
      int dimension,
      Supplier<Subspace> space,
      Structure structure) {
    this.description = description;
    this.length = length;
    this.dimension = dimension;
    this.space = Suppliers.memoize(space::get);
    analysis = new Analysis(this, structure);
    prover = new Prover(analysis, Budget.STANDARD);
  }

  /** The same code, which shares the analysis: all that is found of one is known of the other. */
  private LinearCode(LinearCode same, Description description, Prover prover) {
    this.description = description;
    length = same.length;
    dimension = same.dimension;
    space = same.space;
    analysis = same.analysis;
    this.prover = prover;
  }

  /** The code that the rows of a generator matrix span. Dependent and zero rows do no harm. */
  public static LinearCode generatedBy(String name, List<Word> rows) {
    return of(new Description(name), RowSpace.of(width(rows), rows));
  }

  /** The code with this parity-check matrix. Dependent and zero rows do no harm. */
  public static LinearCode checkedBy(String name, List<Word> rows) {
    return of(new Description(name), NullSpace.of(width(rows), rows));
  }

  private static int width(List<Word> rows) {
    require(!rows.isEmpty(), "The matrix has no rows");
    return rows.get(0).length();
  }

  static LinearCode of(Description description, Subspace space) {
    require(
        space.dimension() > 0,
        "%s holds the zero word only: k = 0. Are G and H swapped?",
        description.name());
    return new LinearCode(
        description, space.length(), space.dimension(), () -> space, Structure.NONE);
  }

  /** A short name, such as {@code RM(3,5)}. */
  public String name() {
    return description.name();
  }

  /** The number of bits in a codeword: n. */
  public int length() {
    return length;
  }

  /** The number of message bits: k. */
  public int dimension() {
    return dimension;
  }

  /** The number of check bits: n - k. */
  public int redundancy() {
    return length - dimension;
  }

  /**
   * The least weight of a nonzero codeword: d. If the {@link #distanceBounds} do not meet, it is
   * read from the {@link #weights}; past their limits it is refused, with the bounds.
   */
  public int minimumDistance() {
    require(dimension > 0, "A code with k = 0 has no minimum distance");
    DistanceBounds bounds = distanceBounds();
    require(
        bounds.isExact() || analysis.canCount(),
        "The minimum distance of %s is past the search's limit: %s. Raise the effort (withEffort), or make do with the bounds, as notebook 09 does",
        name(),
        bounds);
    return bounds.isExact() ? bounds.atLeast() : weights().minimumDistance();
  }

  /**
   * The same code with so many times the standard budget, about ten seconds, for each search. The
   * factor is at most 100. Codes made from this one keep it. Weights and words are not found again.
   */
  public LinearCode withEffort(double factor) {
    return new LinearCode(this, description, prover.withEffort(factor));
  }

  /** What structure and one budget of search prove of d. */
  public DistanceBounds distanceBounds() {
    return prover.distance();
  }

  /** Whether the {@link #weights} fit the budget of a search. */
  public boolean hasQuickWeights() {
    return prover.hasQuickWeights();
  }

  /**
   * The exact weight distribution, from a closed form or by going through the smaller of the code
   * and its dual on all cores. The limits are n = 2^20 and, without a closed form, min(k, n - k) =
   * 40.
   */
  public WeightDistribution weights() {
    checkLength();
    analysis.checkCanCount(name());
    return analysis.weights();
  }

  /**
   * The {@link #weights} if they are quick. Otherwise the exact counts that one budget of search
   * reaches, and bounds on the others.
   */
  public WeightBounds weightBounds() {
    return prover.weightBounds();
  }

  /** Whether the word is a codeword. */
  public boolean contains(Word word) {
    return word.length() == length && space().contains(word);
  }

  /** The codeword of a k-bit message. Its bits appear unchanged, in a CRC as the first k. */
  public Word encode(Word message) {
    int bits = message.length();
    require(bits == dimension, "A message of %s has %s bits, not %s", name(), dimension, bits);
    return space().encode(message);
  }

  /** The message of a codeword: the inverse of {@link #encode}. Refuses any other word. */
  public Word message(Word codeword) {
    checkCodeword(codeword);
    return space().message(codeword);
  }

  /** The k rows of a generator matrix. For a parity-check matrix, ask the {@link #dual}. */
  public List<Word> generator() {
    return space().basis();
  }

  /** All codewords in the order of their messages, for k up to 24. */
  public List<Word> codewords() {
    require(
        dimension <= Word.MAX_LISTED_LENGTH,
        "%s has 2^%s codewords, and the limit for listing all is 2^%s; use a smaller code, or wordsOfWeight",
        name(),
        dimension,
        Word.MAX_LISTED_LENGTH);
    return Lazy.list(1 << dimension, i -> encode(Word.binary(dimension, i)));
  }

  /**
   * The codewords of one weight, ordered by the positions of their ones. The limits are about five
   * minutes' work and 5 million words.
   */
  public List<Word> wordsOfWeight(int weight) {
    Ranges.notNegative("A weight", weight);
    checkLength();
    return new LightWords(this, analysis).ofWeight(weight);
  }

  /** The paper's list L(r): the codewords within distance d of the received one, nearest first. */
  public List<Word> list(Word received) {
    return list(received, minimumDistance());
  }

  /** The list at any radius, within the limits of {@link #wordsOfWeight}. */
  public List<Word> list(Word received, int radius) {
    checkCodeword(received);
    Ranges.notNegative("A radius", radius);
    return new LightWords(this, analysis).around(received, Math.min(radius, length));
  }

  /** The [n, n - k] code of the words orthogonal to every codeword. */
  public LinearCode dual() {
    Supplier<Subspace> words = () -> space().dual();
    return derived(description.dual(), length, redundancy(), words, structure().dual());
  }

  /** The [n + 1, k] code with an even-parity bit appended. */
  public LinearCode extended() {
    require(length < Integer.MAX_VALUE, "%s is too long to extend", summary());
    Supplier<Subspace> words = () -> space().extended();
    return derived(description.extended(), length + 1, dimension, words, structure().extended());
  }

  /** The [n - s, k - s] code whose first s message bits are fixed at 0 and not sent. */
  public LinearCode shortened(int bits) {
    Ranges.within("The bits by which " + name() + " is shortened", bits, 0, dimension - 1);
    Description cut = description.shortened(bits);
    Supplier<Subspace> words = () -> space().shortened(bits);
    return derived(cut, length - bits, dimension - bits, words, structure().shortened());
  }

  /** The code without its last s positions. It keeps k if s is below d. */
  public LinearCode punctured(int bits) {
    Ranges.within("The bits by which " + name() + " is punctured", bits, 0, length - 1);
    return of(description.punctured(bits), space().punctured(bits))
        .with(structure().punctured(bits))
        .withEffort(prover.effort());
  }

  /** The same code under another name, with a further remark in its summary unless empty. */
  public LinearCode described(String name, String remark) {
    return with(description.named(name).withRemark(remark));
  }

  /** The same code with one more of its {@link #notes}. */
  public LinearCode withNote(String note) {
    return with(description.withNote(note));
  }

  /** Sentences on what the name leaves open, or on what was read. Derived codes keep them. */
  public List<String> notes() {
    return description.notesThatApply();
  }

  /** The same code with a warning, which its description and the codes made from it repeat. */
  public LinearCode withWarning(String warning) {
    return with(description.withWarning(warning));
  }

  /** The reasons to think that this is not the code that its user meant. */
  public List<String> warnings() {
    return description.warnings();
  }

  /** The name, n, k and any generator polynomial: one phrase, to quote within a sentence. */
  public String summary() {
    return description.summary(length, dimension);
  }

  LinearCode withCutNote(String note) {
    return with(description.withCutNote(note));
  }

  private LinearCode with(Description text) {
    return new LinearCode(this, text, prover);
  }

  private LinearCode derived(
      Description text, int n, int k, Supplier<Subspace> words, Structure known) {
    return new LinearCode(text, n, k, words, known).withEffort(prover.effort());
  }

  /** For a family's new code: it starts its own analysis, whose progress bars bear this name. */
  LinearCode named(String name) {
    return described(name, "").with(structure());
  }

  LinearCode with(Structure structure) {
    return new LinearCode(description, length, dimension, space, structure);
  }

  Structure structure() {
    return analysis.structure;
  }

  Subspace space() {
    checkLength();
    return space.get();
  }

  void checkLength() {
    if (length > Limits.MAX_LENGTH) {
      throw new CodeTooLargeException(
          "%s is past the limit of n = 2^20 = %s bits; use a shorter frame or code",
          name(), Limits.MAX_LENGTH);
    }
  }

  private void checkCodeword(Word word) {
    if (!contains(word)) {
      throw refusal(
          "The %s-bit word %s is not a codeword of %s",
          word.length(), Checks.excerpt(word), summary());
    }
  }

  /** The {@link #summary} and any {@link #warnings}, so that a mistaken notation shows. */
  @Override
  public String toString() {
    return description.summaryAndWarnings(length, dimension);
  }
}
