package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.internal.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Receives one sentence, and keeps every frame, codeword or not. The likelihoods of a symbol's
 * copies multiply, which is Chase's code combining. It asks again until one state has a probability
 * of 1 - doubt, given those copies and the symbols before, which is Forney's rule. It is not in the
 * paper. A copy takes M n / 64 steps, and a symbol up to 28 M bytes. Use it from one thread.
 */
public final class Receiver {
  /** The answer to a frame. After any but {@code AGAIN}, the next frame is of the next symbol. */
  public enum Reply {
    AGAIN,
    SURE,
    /** Still in doubt, but the symbol has had all its copies. */
    CAPPED
  }

  /** What is kept of each symbol. */
  private static final class Symbol {
    /** For each state: see {@link Likelihoods}. */
    final int[] misfits;

    int copies;

    /** The likeliest state, given the frames up to this symbol's. */
    int favourite;

    /** The probability, given those frames, that this favourite and all earlier ones are right. */
    double allRight;

    /** The model allowed nothing that fits, so this symbol was weighed without the earlier ones. */
    boolean isCut;

    Symbol(int states) {
      misfits = new int[states];
    }
  }

  private static final int MAX_COPIES = 1000;
  private static final long BYTES_PER_STATE = 28;

  /** A state less likely than this share of the doubt is left out in predicting the next. */
  private static final double NEGLIGIBLE = 1e-6;

  /** More than half, with room for what was left out as negligible. */
  private static final double CLEAR_MAJORITY = 0.6;

  private final Codebook codebook;
  private final MarkovModel model;
  private final Likelihoods likelihoods;
  private final double doubt;
  private final int maxCopies;
  private final int[] allStates;
  private final List<Symbol> symbols = new ArrayList<>();
  private Reply lastReply = Reply.SURE;

  // For the latest symbol: weights[s] = predicted[s] times the likelihood of s, and their total.
  private double[] predicted;
  private final double[] weights;
  private double total;

  private Receiver(Codebook codebook, MarkovModel model, double p, double doubt, int maxCopies) {
    this.codebook = codebook;
    this.model = model;
    this.doubt = doubt;
    this.maxCopies = maxCopies;
    likelihoods = new Likelihoods(p);
    allStates = new int[model.states()];
    predicted = new double[model.states()];
    weights = new double[model.states()];
    for (int state = 0; state < allStates.length; state++) {
      allStates[state] = state;
      predicted[state] = model.prior(state);
    }
  }

  /** A receiver at the start of a sentence. It takes up to so many copies of a symbol. */
  public static Receiver of(
      Codebook codebook, MarkovModel model, double p, double doubt, int maxCopies) {
    Ranges.probability("p", p);
    codebook.checkFits(model);
    require(doubt > 0 && doubt <= 1, "The doubt %s must be above 0 and at most 1", doubt);
    Ranges.within("The cap on the copies", maxCopies, 1, MAX_COPIES);
    return new Receiver(codebook, model, p, doubt, maxCopies);
  }

  /** Takes a frame as it arrived, and says whether to ask for another copy of its symbol. */
  public Reply receive(Word frame) {
    int[] distances = codebook.distancesOfAny(frame);
    if (lastReply != Reply.AGAIN) {
      beginSymbol();
    }
    Symbol symbol = latest();
    symbol.copies++;
    likelihoods.combine(symbol.misfits, distances);
    double others = weigh(symbol);
    if (total == 0) {
      symbol.isCut = true;
      Arrays.fill(predicted, 1);
      others = weigh(symbol);
    }
    symbol.allRight = symbol.isCut ? 0 : allRight(symbol);

    if (others <= doubt * total) {
      lastReply = Reply.SURE;
    } else {
      lastReply = symbol.copies == maxCopies ? Reply.CAPPED : Reply.AGAIN;
    }
    return lastReply;
  }

  private Symbol latest() {
    return symbols.get(symbols.size() - 1);
  }

  private void beginSymbol() {
    int length = symbols.size() + 1;
    Trellis.checkRoom(length, BYTES_PER_STATE * allStates.length * length);
    if (!symbols.isEmpty()) {
      predicted = predictNext();
    }
    symbols.add(new Symbol(allStates.length));
  }

  /** For each state t, the sum over s of P(the latest symbol is s) P(s, t). */
  private double[] predictNext() {
    double least = NEGLIGIBLE * doubt * total;
    int[] likely = new int[allStates.length];
    int count = 0;
    for (int state = 0; state < weights.length; state++) {
      // Written each time and kept only if it counts: a branch here would often be mispredicted.
      likely[count] = state;
      count += weights[state] > least ? 1 : 0;
    }
    double[] probabilities = new double[count];
    for (int i = 0; i < count; i++) {
      probabilities[i] = weights[likely[i]] / total;
    }
    return model.forward().plainSum(Arrays.copyOf(likely, count), probabilities, allStates);
  }

  /**
   * Sets the weights, their total and the favourite. Returns the weight of the other states, added
   * up by itself, as the total less the favourite's would round a small doubt away.
   */
  private double weigh(Symbol symbol) {
    int favourite = 0;
    double heaviest = 0;
    double others = 0;
    for (int state = 0; state < weights.length; state++) {
      double weight = predicted[state] * likelihoods.of(symbol.misfits[state]);
      weights[state] = weight;
      if (weight > heaviest) {
        others += heaviest;
        heaviest = weight;
        favourite = state;
      } else {
        others += weight;
      }
    }
    symbol.favourite = favourite;
    total = heaviest + others;
    return others;
  }

  /**
   * Bayes' rule: the probability of the favourites before these copies, times likelihood over
   * total.
   */
  private double allRight(Symbol symbol) {
    double beforehand = model.prior(symbol.favourite);
    if (symbols.size() > 1) {
      Symbol previous = symbols.get(symbols.size() - 2);
      beforehand = previous.allRight * model.transition(previous.favourite, symbol.favourite);
    }
    return beforehand * likelihoods.of(symbol.misfits[symbol.favourite]) / total;
  }

  /** The likeliest state at each position so far, as {@link #posterior} has it. */
  public int[] sentence() {
    // A sentence that outweighs all others together wins at each position, with no backward pass.
    if (symbols.isEmpty() || latest().allRight > CLEAR_MAJORITY) {
      int[] favourites = new int[symbols.size()];
      Arrays.setAll(favourites, j -> symbols.get(j).favourite);
      return favourites;
    }
    return posterior().sentence();
  }

  /** The probabilities at each position, given every frame so far, earlier and later. */
  public Posterior posterior() {
    require(!symbols.isEmpty(), "The receiver has had no frame yet");
    Candidates[] lists = new Candidates[symbols.size()];
    Arrays.setAll(
        lists, j -> Candidates.weighed(allStates, likelihoods.logs(symbols.get(j).misfits)));
    return new Posterior(new Trellis(model, lists));
  }

  @Override
  public String toString() {
    int frames = symbols.stream().mapToInt(symbol -> symbol.copies).sum();
    return "Receiver at a doubt of "
        + doubt
        + ", with "
        + frames
        + " frames of "
        + symbols.size()
        + " symbols";
  }
}
