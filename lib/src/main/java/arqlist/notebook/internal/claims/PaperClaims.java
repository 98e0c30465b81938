package arqlist.notebook.internal.claims;

import arqlist.arq.Arq;
import arqlist.arq.SelectionBound;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Clda;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.decoding.Selection;
import arqlist.evaluation.Average;
import arqlist.internal.Logs;
import arqlist.notebook.internal.text.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's claims, checked with the paper's own values. */
final class PaperClaims {
  private static final int[][] FIGURE_2 = {{2, 4}, {2, 5}, {3, 5}, {4, 6}, {5, 7}, {6, 8}};
  private static final String COUNTED =
      "{} by the formula, and {} by trying every error pattern, for the [15,11] Hamming code at"
          + " p = 0.1";

  static Claim listSize() {
    LinearCode code = Codes.hamming(4);
    Word word = code.generator().get(0);
    long near = code.codewords().stream().filter(other -> other.distance(word) <= 3).count();
    long formula = code.weights().count(3).longValueExact() + 1;
    String ours =
        formula + " by the formula, and " + near + " by counting, for the [15,11] Hamming code";
    return Claim.holding("Proposition 1: the list size", "L = $A_d$ + 1", near == formula, ours);
  }

  static Claim proposition1() {
    String text = "Proposition 1: the probability $P^{List}$";
    return agreeing(text, COUNTED, hamming(4, 0.1).listed(), patterns(3));
  }

  static Claim proposition2() {
    String text = "Proposition 2: the benefit proportion $P_b$";
    return agreeing(text, COUNTED, hamming(4, 0.1).benefit(), patterns(3) / patterns(15));
  }

  /** The probability of an undetected error up to this weight, on the [15,11] code at p = 0.1. */
  private static double patterns(int heaviest) {
    LinearCode code = Codes.hamming(4);
    return Word.all(15).stream()
        .filter(error -> error.weight() > 0 && error.weight() <= heaviest && code.contains(error))
        .mapToInt(Word::weight)
        .mapToDouble(w -> Math.pow(0.1, w) * Math.pow(0.9, 15 - w))
        .sum();
  }

  private static Claim agreeing(String text, String both, double formula, double counted) {
    String ours = Claim.with(both, formula, counted);
    return Claim.holding(text, "a formula", Math.abs(formula / counted - 1) < 1e-11, ours);
  }

  static List<Claim> figure1() {
    double[] rates =
        IntStream.rangeClosed(3, 6).mapToDouble(m -> hamming(m, 0.1).errorRate()).toArray();
    double[] about40 = {hamming(5, 0.1).benefit(), hamming(4, 0.2).benefit()};
    int[][] largest = {largestGaps(0.1), largestGaps(0.2)};
    return List.of(
        Claim.holding(
            "Figure 1: plain ARQ's error rate on Hamming codes",
            "grows with the length",
            IntStream.range(1, 4).allMatch(i -> rates[i] > rates[i - 1]),
            Claim.with("{}, {}, {}, {} for m = 3 to 6, at p = 0.1", rates)),
        Claim.holding(
            "Figure 1: $P_b$ for m = 5 at p = 0.1, and for m = 4 at p = 0.2",
            "about 0.4",
            Arrays.stream(about40).allMatch(b -> Math.abs(b - 0.4) < 0.05),
            Claim.with("{} and {}", about40)),
        Claim.holding(
            "Figure 1: the codes for which the benefit is obvious",
            "m = 4, 5, 6 at p = 0.1, and m = 3, 4, 5 at p = 0.2",
            Arrays.deepEquals(largest, new int[][] {{4, 5, 6}, {3, 4, 5}}),
            Numbers.fill(
                "the gap between the two error rates is largest for m in {} and in {}",
                largest[0],
                largest[1])));
  }

  /** The three values of m, from 2 to 10, at which ideal selection removes the most errors. */
  private static int[] largestGaps(double p) {
    Map<Integer, Double> gaps = new HashMap<>();
    for (int m = 2; m <= 10; m++) {
      Arq arq = hamming(m, p);
      gaps.put(m, arq.benefit() * arq.errorRate());
    }
    Stream<Integer> largestFirst =
        gaps.keySet().stream().sorted(Comparator.comparing(gaps::get, Comparator.reverseOrder()));
    return largestFirst.limit(3).mapToInt(m -> m).sorted().toArray();
  }

  static List<Claim> figure2() {
    List<LinearCode> codes =
        Arrays.stream(FIGURE_2).map(rm -> Codes.reedMuller(rm[0], rm[1])).toList();
    long falling = codes.stream().filter(PaperClaims::benefitFalls).count();
    double[] benefits = codes.stream().mapToDouble(c -> atErrorRate(c, 0.4).benefit()).toArray();
    return List.of(
        Claim.holding(
            "Figure 2: $P_b$ on Reed-Muller codes",
            "falls as p grows",
            falling == 6,
            "falls for " + falling + " of the 6 codes, in steps of 0.01 up to p = 0.5"),
        Claim.holding(
            "Figure 2 (a) to (e): $P_b$ while plain ARQ's error rate is below 0.4",
            "above 0.4",
            Arrays.stream(benefits, 0, 5).allMatch(b -> b > 0.4),
            Claim.with(
                "at least {}, {}, {}, {}, {}; in (f), which the claim leaves out, {}", benefits)));
  }

  private static boolean benefitFalls(LinearCode code) {
    double[] benefits =
        IntStream.rangeClosed(0, 50).mapToDouble(i -> Arq.of(code, i / 100.0).benefit()).toArray();
    return IntStream.range(1, benefits.length).allMatch(i -> benefits[i] < benefits[i - 1]);
  }

  /** By bisection on p. */
  private static Arq atErrorRate(LinearCode code, double rate) {
    double p = 0;
    for (double step = 0.25; step > 1e-8; step /= 2) {
      if (Arq.of(code, p + step).errorRate() < rate) {
        p += step;
      }
    }
    return Arq.of(code, p);
  }

  static Claim example1() {
    double[][] rows = {{1 / 3.0, 2 / 3.0, 0}, {2 / 9.0, 5 / 9.0, 2 / 9.0}, {0, 2 / 3.0, 1 / 3.0}};
    MarkovModel model = MarkovModel.of(new double[] {0.2, 0.6, 0.2}, rows);
    Selection selection = Clda.select(model, new int[][] {{0, 1, 2}, {0, 1, 2}, {0, 1, 2}});
    // The last column of T, in twenty-sevenths.
    double[] last = IntStream.range(0, 3).mapToDouble(i -> 27 * selection.weight(i, 2)).toArray();
    boolean whole = Arrays.stream(last).allMatch(t -> Math.abs(t - Math.rint(t)) < 1e-12);
    String ours =
        Numbers.fill("{}; ({}, {}, {})/27", selection.sentence(), last[0], last[1], last[2]);
    String stated = "[1, 1, 1]; (2, 5, 2)/27";
    return Claim.holding(
        "Example 1: the selected sentence F, and the last column of T",
        stated,
        whole && ours.equals(stated),
        ours);
  }

  static Claim figure3() {
    LinearCode code = Codes.reedMuller(3, 5);
    double[] crossovers = {0.04, 0.06};
    double[] defined =
        Arrays.stream(crossovers).map(p -> SelectionBound.asDefined(code, p).at(10)).toArray();
    double[] whole =
        Arrays.stream(crossovers).map(p -> SelectionBound.wholeList(code, p).at(10)).toArray();
    DoublePredicate about98 = bound -> Math.abs(bound - 0.98) < 0.01;
    return Claim.recorded(
        "only under another reading",
        "Figure 3, whose images we have not seen: the lower bound (12) for RM(3,5), N = 10 and p"
            + " from 0.04 to 0.06",
        "about 0.98",
        Arrays.stream(defined).noneMatch(about98) && about98.test(whole[1]),
        Claim.with("{} to {} as defined; ", defined)
            + Claim.with("{} to {} with the list size in place of |S|", whole));
  }

  /**
   * At N = 1 the paper's sum is short: the decision region of a state is its list, without the
   * lists of the more probable states.
   */
  static Claim average() {
    LinearCode code = Codes.hamming(3);
    Codebook book = Codebook.of(code, List.of("0001011", "0000000", "1111111"));
    double[] prior = {0.6, 0.2, 0.2}; // Those of chapter 8, with the most probable state first.
    Link link = Link.of(book, MarkovModel.memoryless(prior), 0.1);
    Set<Word> taken = new HashSet<>();
    double accepted = 1 - hamming(3, 0.1).retransmission();
    double ordered = 0;
    for (int state = 0; state < prior.length; state++) {
      for (Word received : code.list(book.codeword(state))) {
        if (taken.add(received)) {
          int flips = received.distance(book.codeword(state));
          ordered += prior[state] * Math.exp(Logs.pattern(7, flips, 0.1)) / accepted;
        }
      }
    }
    double decoded = Average.exact(link, Decoder.CLDA, 1);
    String both =
        "{} by the formula, and {} by decoding every case, for the three states of chapter 8, with N = 1 and p = 0.1";
    return agreeing(
        "Section V: the average probability of correct selection", both, ordered, decoded);
  }

  private static Arq hamming(int m, double p) {
    return Arq.of(Codes.hamming(m), p);
  }
}
