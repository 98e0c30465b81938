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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The paper's claims, checked with the paper's own values. */
final class PaperClaims {
  private static final int[][] FIGURE_2 = {{2, 4}, {2, 5}, {3, 5}, {4, 6}, {5, 7}, {6, 8}};
  private static final String COUNTED = "Hamming(4), p = 0.1: {}; over all error patterns {}";

  static Claim listSize() {
    LinearCode code = Codes.hamming(4);
    Word word = code.generator().get(0);
    long near = code.codewords().stream().filter(other -> other.distance(word) <= 3).count();
    long formula = code.weights().count(3).longValueExact() + 1;
    String ours = "Hamming(4): " + near + " by counting, " + formula + " by the formula";
    return Claim.holding("Proposition 1: the list size", "$A_d$ + 1", near == formula, ours);
  }

  static Claim proposition1() {
    String text = "Proposition 1: the chance of a listed error";
    return agreeing(text, COUNTED, hamming(4, 0.1).listed(), patterns(3));
  }

  static Claim proposition2() {
    String text = "Proposition 2: the benefit proportion";
    return agreeing(text, COUNTED, hamming(4, 0.1).benefit(), patterns(3) / patterns(15));
  }

  /** The chance of the error patterns up to this weight that are nonzero words of Hamming(4). */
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
    double[] longer = {hamming(6, 0.1).benefit(), hamming(5, 0.2).benefit()};
    return List.of(
        Claim.holding(
            "Figure 1: the ARQ error rate grows with length",
            "grows",
            IntStream.range(1, 4).allMatch(i -> rates[i] > rates[i - 1]),
            Claim.with("{}, {}, {}, {} for m = 3 to 6, p = 0.1", rates)),
        Claim.holding(
            "Figure 1: the benefit for m = 5, p = 0.1 and m = 4, p = 0.2",
            "about 0.4",
            Arrays.stream(about40).allMatch(b -> Math.abs(b - 0.4) < 0.05),
            Claim.with("{}, {}", about40)),
        Claim.recorded(
            "weak",
            "Figure 1: the benefit for m = 6, p = 0.1 and m = 5, p = 0.2",
            "obvious",
            Arrays.stream(longer).allMatch(b -> b < 0.1),
            Claim.with("{}, {}", longer)));
  }

  static List<Claim> figure2() {
    List<LinearCode> codes =
        Arrays.stream(FIGURE_2).map(rm -> Codes.reedMuller(rm[0], rm[1])).toList();
    long falling = codes.stream().filter(PaperClaims::benefitFalls).count();
    double[] benefits = codes.stream().mapToDouble(c -> atErrorRate(c, 0.4).benefit()).toArray();
    return List.of(
        Claim.holding(
            "Figure 2: the benefit falls as p grows",
            "falls",
            falling == 6,
            "for " + falling + " of 6 codes, on a grid to p = 0.5"),
        Claim.holding(
            "Figure 2 (a) to (e): the benefit while the error rate is below 0.4",
            "above 0.4",
            Arrays.stream(benefits, 0, 5).allMatch(b -> b > 0.4),
            Claim.with("at least {}, {}, {}, {}, {}; (f) {}", benefits)));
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
        "Example 1: F, and the last column of T", stated, whole && ours.equals(stated), ours);
  }

  static Claim figure3() {
    LinearCode code = Codes.reedMuller(3, 5);
    double defined = SelectionBound.asDefined(code, 0.06).at(10);
    double whole = SelectionBound.wholeList(code, 0.06).at(10);
    return Claim.recorded(
        "only under another reading",
        "Figure 3: the lower bound at p = 0.06, N = 10",
        "about 0.98",
        Math.abs(defined - 0.98) >= 0.01 && Math.abs(whole - 0.98) < 0.01,
        Claim.with("{} as defined; {} with the list size for |S|", defined, whole));
  }

  /** At N = 1 the ordered sum is short: a state wins the words that no likelier one does. */
  static Claim average() {
    LinearCode code = Codes.hamming(3);
    Codebook book = Codebook.of(code, List.of("0000000", "0001011", "1111111"));
    double[] prior = {0.5, 0.3, 0.2};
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
    String both = "three states, N = 1: {}; by decoding every sentence {}";
    return agreeing("Section V: the average, with j < i", both, ordered, decoded);
  }

  private static Arq hamming(int m, double p) {
    return Arq.of(Codes.hamming(m), p);
  }
}
