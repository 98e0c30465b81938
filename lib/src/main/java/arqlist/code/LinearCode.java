package arqlist.code;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Lazy;
import arqlist.internal.Limits;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable binary linear [n, k] code; {@link Codes} has the families. A code of any size
 * reports n and k. Its matrix and weights are computed once, on first use, and refused past their
 * limits.
 */
public final class LinearCode {
  private static final int MAX_ENUMERATED_DIMENSION = 40;
  private static final int QUICK_DIMENSION = 26;

  private final Description description;
  private final int length;
  private final int dimension;
  private final Supplier<Subspace> space;
  private final boolean hasClosedForm;
  private final Supplier<WeightDistribution> weights;
  private final Map<Integer, List<Word>> wordsByWeight = new ConcurrentHashMap<>();

  LinearCode(
      Description description,
      int length,
      int dimension,
      Supplier<Subspace> space,
      @Nullable Supplier<WeightDistribution> closedForm) {
    this.description = description;
    this.length = length;
    this.dimension = dimension;
    this.space = new Lazy<>(space);
    this.hasClosedForm = closedForm != null;
    this.weights = new Lazy<>(closedForm != null ? closedForm : this::enumerate);
  }

  /** The code that the rows of a generator matrix span. Dependent and zero rows do no harm. */
  public static LinearCode generatedBy(String name, List<Word> rows) {
    return of(new Description(name), Subspace.spannedBy(width(rows), rows));
  }

  /** The code with this parity-check matrix. Dependent and zero rows do no harm. */
  public static LinearCode checkedBy(String name, List<Word> rows) {
    return of(new Description(name), Subspace.orthogonalTo(width(rows), rows));
  }

  private static int width(List<Word> rows) {
    require(!rows.isEmpty(), "The matrix has no rows");
    return rows.get(0).length();
  }

  private static LinearCode of(Description description, Subspace space) {
    require(
        space.dimension() > 0,
        "%s holds the zero word only: k = 0. Are G and H swapped?",
        description.name());
    return new LinearCode(description, space.length(), space.dimension(), () -> space, null);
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

  /** The least weight of a nonzero codeword: d. It is read from {@link #weights}. */
  public int minimumDistance() {
    return weights().minimumDistance();
  }

  /**
   * The exact weight distribution, from a closed form or by going through the smaller of the code
   * and its dual on all cores. The limits are n = 2^20 and, without a closed form, min(k, n - k) =
   * 40.
   */
  public WeightDistribution weights() {
    checkLength();
    return weights.get();
  }

  private WeightDistribution enumerate() {
    require(
        Math.min(dimension, redundancy()) <= MAX_ENUMERATED_DIMENSION,
        "The weights of %s would take 2^%s words, and the limit is min(k, n-k) = %s. Give a published table as weights:FILE, or use a smaller code",
        this,
        Math.min(dimension, redundancy()),
        MAX_ENUMERATED_DIMENSION);
    return dimension <= redundancy()
        ? WeightCounter.count(space())
        : WeightCounter.count(space().dual()).dual();
  }

  /** Whether the word is a codeword. */
  public boolean contains(Word word) {
    return word.length() == length && space().contains(word);
  }

  /** The codeword of a k-bit message. Its bits appear unchanged, in a CRC as the first k. */
  public Word encode(Word message) {
    require(
        message.length() == dimension,
        "A message of %s has %s bits, not %s",
        name(),
        dimension,
        message.length());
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
        "%s has 2^%s codewords, and the limit for listing all is 2^%s; ask for wordsOfWeight",
        name(),
        dimension,
        Word.MAX_LISTED_LENGTH);
    return Lazy.list(1 << dimension, i -> encode(Word.binary(dimension, i)));
  }

  /**
   * The codewords of one weight w, ordered by the positions of their ones. It takes 2^k or about
   * C(n, w/2) steps, whichever is fewer. The limits are 2^31 steps and 5 million words.
   */
  public List<Word> wordsOfWeight(int weight) {
    require(weight >= 0, "A weight cannot be %s", weight);
    return wordsByWeight.computeIfAbsent(weight, w -> search(w).run());
  }

  private LowWeightSearch search(int weight) {
    boolean quick = hasClosedForm || Math.min(dimension, redundancy()) <= QUICK_DIMENSION;
    return new LowWeightSearch(name(), space(), weight, quick ? weights().count(weight) : null);
  }

  /** The paper's list L(r): the codewords within distance d of the received one, nearest first. */
  public List<Word> list(Word received) {
    return list(received, minimumDistance());
  }

  /** The list at any radius, within the limits of {@link #wordsOfWeight}. */
  public List<Word> list(Word received, int radius) {
    checkCodeword(received);
    require(radius >= 0, "A radius cannot be %s", radius);
    int farthest = Math.min(radius, length);
    // Each search checks its limits when it is set up, so a refusal comes before any work.
    IntStream.rangeClosed(0, farthest).forEach(this::search);
    List<List<Word>> shells =
        IntStream.rangeClosed(0, farthest)
            .mapToObj(this::wordsOfWeight)
            .filter(words -> !words.isEmpty())
            .toList();
    return Lazy.list(
        shells.stream().mapToInt(List::size).sum(),
        index -> {
          int shell = 0;
          int rest = index;
          while (rest >= shells.get(shell).size()) {
            rest -= shells.get(shell++).size();
          }
          return shells.get(shell).get(rest).plus(received);
        });
  }

  /** The [n, n - k] code of the words orthogonal to every codeword. */
  public LinearCode dual() {
    return new LinearCode(
        description.derived("Dual(" + name() + ")", ""),
        length,
        redundancy(),
        () -> space().dual(),
        hasClosedForm ? () -> weights().dual() : null);
  }

  /** The [n + 1, k] code with an even-parity bit appended. */
  public LinearCode extended() {
    require(length < Integer.MAX_VALUE, "%s is too long to extend", this);
    String remark = description.remark();
    return new LinearCode(
        description.derived(
            "Extended(" + name() + ")", remark.isEmpty() ? "" : remark + ", and a parity bit"),
        length + 1,
        dimension,
        () -> space().extended(),
        hasClosedForm ? () -> weights().extended() : null);
  }

  /** The [n - s, k - s] code whose first s message bits are fixed at 0 and not sent. */
  public LinearCode shortened(int bits) {
    require(
        bits >= 0 && bits < dimension,
        "%s can be shortened by 0 to %s bits, not by %s",
        name(),
        dimension - 1,
        bits);
    return new LinearCode(
        description.derived("Shortened(" + name() + "," + bits + ")", description.remark()),
        length - bits,
        dimension - bits,
        () -> space().shortened(bits),
        null);
  }

  /** The code without its last s positions. It keeps k if s is below d. */
  public LinearCode punctured(int bits) {
    require(
        bits >= 0 && bits < length,
        "%s can be punctured by 0 to %s bits, not by %s",
        name(),
        length - 1,
        bits);
    return of(
        description.derived("Punctured(" + name() + "," + bits + ")", ""), space().punctured(bits));
  }

  /** The same code under another name, with a further remark in its description unless empty. */
  public LinearCode described(String name, String remark) {
    return with(
        description.derived(name, description.remark() + (remark.isEmpty() ? "" : ", " + remark)));
  }

  /** The same code with a warning, which its description and the codes made from it repeat. */
  public LinearCode withWarning(String warning) {
    return with(description.withWarning(warning));
  }

  /** The reasons to think that this is not the code that its user meant. */
  public List<String> warnings() {
    return description.warnings();
  }

  LinearCode named(String name) {
    return described(name, "");
  }

  private LinearCode with(Description other) {
    return new LinearCode(other, length, dimension, space, hasClosedForm ? weights : null);
  }

  LinearCode withClosedForm(Supplier<WeightDistribution> closedForm) {
    return new LinearCode(description, length, dimension, space, closedForm);
  }

  private Subspace space() {
    checkLength();
    return space.get();
  }

  private void checkLength() {
    if (length > Limits.MAX_LENGTH) {
      throw refusal(
          "%s is past the limit of n = 2^20 = %s bits; use a shorter frame or code",
          this, Limits.MAX_LENGTH);
    }
  }

  private void checkCodeword(Word word) {
    if (!contains(word)) {
      throw refusal(
          "The %s-bit word %s is not a codeword of %s", word.length(), Checks.excerpt(word), this);
    }
  }

  /** The name, n, k and any generator polynomial, so that a mistaken notation shows. */
  @Override
  public String toString() {
    return description.text(length, dimension);
  }
}
