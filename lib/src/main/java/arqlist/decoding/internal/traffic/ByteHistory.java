package arqlist.decoding.internal.traffic;

import java.util.Arrays;

/**
 * Predicts one byte of one {@link Kind} of frame. That byte may be a constant, a counter, part of a
 * slow measurement, one of a cycle, or noise, and nobody says which. So several simple {@link
 * #opinions} are mixed, by weights that follow how well each has done.
 *
 * <p>Its methods take the byte's window, which holds the byte before it too, and the age of the
 * template: the earlier frame that the next is expected to resemble.
 */
final class ByteHistory {
  private static final int OPINIONS = 6;
  private static final double LEAST_RATE = 0.05; // The weights reflect the last 20 frames or so.
  private static final double LEAST_WEIGHT = 1e-3; // An opinion can always come back.
  private static final double[] STEP_PRIOR = stepPrior();

  private final Tally values = new Tally();
  private final Tally bytesBefore = new Tally(); // The byte before each of the values.
  private final Tally stepsFromLast = new Tally();
  private final Tally stepsFromTemplate = new Tally();

  // Bytes of one number change together. So there are weights for when the byte before is as in
  // the template, and others for when it is not.
  private final Weights ifBeforeIsUsual = new Weights();
  private final Weights ifBeforeIsNew = new Weights();

  /** A step of s, up or down and modulo 256, has a probability in proportion to 1 / (1 + s). */
  private static double[] stepPrior() {
    double[] prior = new double[Tally.VALUES];
    Arrays.setAll(prior, step -> 1.0 / (1 + Math.min(step, Tally.VALUES - step)));
    double total = Arrays.stream(prior).sum();
    return Arrays.stream(prior).map(weight -> weight / total).toArray();
  }

  /** The probability of the window's byte. At least one frame must have been learnt. */
  double chance(int window, int template) {
    return weights(window, template).mix(opinions(window, template));
  }

  void learn(int window, int template) {
    int value = value(window);
    if (values.size() > 0) {
      weights(window, template).update(opinions(window, template));
      stepsFromLast.add(step(0, value));
      stepsFromTemplate.add(step(template, value));
    }
    values.add(value);
    bytesBefore.add(before(window));
  }

  /** Whether the window's byte is the same as in the frame of this age. */
  boolean repeats(int window, int age) {
    return value(window) == values.get(age);
  }

  /** What each of six distributions gives the window's byte. */
  private double[] opinions(int window, int template) {
    int value = value(window);
    int fromLast = step(0, value);
    int fromTemplate = step(template, value);
    double usual = values.chance(value, Tally.UNIFORM);
    return new double[] {
      Tally.UNIFORM, // It is noise.
      fromTemplate == 0 ? 1 : 0, // It is as in the template.
      usual, // It is one of its usual values.
      chanceAfter(before(window), value, usual), // It goes with the byte before it.
      stepsFromLast.chance(fromLast, STEP_PRIOR[fromLast]), // It takes a usual or small step,
      stepsFromTemplate.chance(fromTemplate, STEP_PRIOR[fromTemplate]) // from either frame.
    };
  }

  /** (c + prior) / (n + 1), where c of the n frames with this byte before had this value. */
  private double chanceAfter(int before, int value, double prior) {
    int together = 0;
    if (bytesBefore.count(before) > 0 && values.count(value) > 0) {
      for (int age = 0; age < values.size(); age++) {
        together += bytesBefore.get(age) == before && values.get(age) == value ? 1 : 0;
      }
    }
    return (together + prior) / (bytesBefore.count(before) + 1);
  }

  private Weights weights(int window, int template) {
    return before(window) == bytesBefore.get(template) ? ifBeforeIsUsual : ifBeforeIsNew;
  }

  /** The step from the value of an age to this one, modulo 256. */
  private int step(int age, int value) {
    return (value - values.get(age)) & 0xFF;
  }

  private static int value(int window) {
    return window & 0xFF;
  }

  private static int before(int window) {
    return (window >> Byte.SIZE) & 0xFF;
  }

  /** The weights of the opinions. They sum to 1. */
  private static final class Weights {
    private final double[] weights = new double[OPINIONS];
    private double rate = 0.5;

    Weights() {
      Arrays.fill(weights, 1.0 / OPINIONS);
    }

    double mix(double[] opinions) {
      double chance = 0;
      for (int i = 0; i < OPINIONS; i++) {
        chance += weights[i] * opinions[i];
      }
      return chance;
    }

    /**
     * Moves each weight towards its opinion's share in the probability of what came, which is
     * online expectation-maximisation. The rate goes 1/2, 1/3, 1/4 and so on, down to its least.
     */
    void update(double[] opinions) {
      double chance = mix(opinions);
      double total = 0;
      for (int i = 0; i < OPINIONS; i++) {
        double share = weights[i] * opinions[i] / chance;
        weights[i] = Math.max(LEAST_WEIGHT, weights[i] + rate * (share - weights[i]));
        total += weights[i];
      }
      for (int i = 0; i < OPINIONS; i++) {
        weights[i] /= total;
      }
      rate = Math.max(LEAST_RATE, rate / (1 + rate));
    }
  }
}
