package arqlist.decoding.internal.frames;

import arqlist.code.Word;
import java.util.Arrays;

/**
 * Finds the sum of P(x + e) / P(x) over the codewords e of a weight up to 4, in about n^2 steps and
 * with no list of them. The code has at most 16 check bits, and P is a product of {@link Factors}
 * with one byte of context.
 *
 * <p>The bits a &lt; b &lt; c &lt; d form a codeword if the pairs (a, b) and (c, d) have the same
 * syndrome. So c goes up through the frame, with a table that sums the ratios of the pairs below c
 * by their syndrome, and each pair (c, d) is looked up in it. At weight 3 the table holds single
 * bits, and at weight 2 only the empty pattern.
 *
 * <p>A codeword's ratio is thus taken to be that of its top two bits times that of the others. This
 * is exact unless the two parts touch the same byte or adjacent ones, as about 50 / n of the
 * codewords do.
 */
public final class PairSum {
  public static final int MAX_WEIGHT = 4;

  /** Two bits in the same or adjacent bytes are less than so far apart. */
  private static final int REACH = 2 * Byte.SIZE;

  private final int dataBits;
  private final int checkBits;
  private final int weight;
  private final int[] syndromes; // of each bit, by its number in the layout

  /** Prepares for the minimum-weight codewords of this layout. */
  public PairSum(FrameLayout layout) {
    dataBits = layout.code().dimension();
    checkBits = layout.code().redundancy();
    weight = layout.code().minimumDistance();
    long[] byPlace = FrameLayout.syndromes(layout.code());
    syndromes = new int[byPlace.length];
    for (int place = 0; place < byPlace.length; place++) {
      syndromes[layout.number(place)] = (int) byPlace[place];
    }
  }

  /**
   * The sum over the codewords that begin with these bits, for the payload x with these windows.
   * The model's factors must not depend on those first bits.
   */
  public double sum(Word start, int[] windows, Factors model) {
    int syndrome = 0;
    for (int bit : start.ones()) {
      syndrome ^= syndromes[bit];
    }
    int flips = weight - start.weight();
    if (flips <= 0) {
      return flips == 0 && syndrome == 0 ? 1 : 0;
    }
    Ratios ratios = new Ratios(windows, model);
    return flips == 1
        ? bySingles(syndrome, start.length(), ratios)
        : byPairs(flips, syndrome, start.length(), ratios);
  }

  /** The sum over the single bits with this syndrome, from the first on. */
  private double bySingles(int syndrome, int first, Ratios ratios) {
    double sum = 0;
    for (int bit = first; bit < syndromes.length; bit++) {
      sum += syndromes[bit] == syndrome ? ratios.single[bit] : 0;
    }
    return sum;
  }

  /** The sum over the patterns of 2 to 4 flips with this syndrome, from the first bit on. */
  private double byPairs(int flips, int syndrome, int first, Ratios ratios) {
    float[] below = new float[1 << checkBits]; // As floats, it fits the processor's cache.
    if (flips == 2) {
      below[0] = 1;
    }
    double sum = 0;
    for (int c = first; c < syndromes.length; c++) {
      sum += lookUpPairs(c, syndrome, below, ratios);
      // For the next c, the patterns whose top bit is this one lie below it too.
      if (flips == 3) {
        below[syndromes[c]] += (float) ratios.single[c];
      } else if (flips == 4) {
        addPairs(first, c, below, ratios);
      }
    }
    return sum;
  }

  /** Sums the pairs (c, d), each times the patterns below c that complete the syndrome. */
  private double lookUpPairs(int c, int syndrome, float[] below, Ratios ratios) {
    int wanted = syndrome ^ syndromes[c];
    int firstFar = Math.min(syndromes.length, (c / Byte.SIZE + 2) * Byte.SIZE);
    double near = 0;
    for (int d = c + 1; d < firstFar; d++) {
      double rest = below[wanted ^ syndromes[d]];
      near += rest == 0 ? 0 : ratios.near(c, d) * rest;
    }
    double far = 0;
    for (int d = firstFar; d < syndromes.length; d++) {
      far += ratios.single[d] * below[wanted ^ syndromes[d]];
    }
    return near + ratios.single[c] * far;
  }

  /** Adds the pairs (a, b) to the table, for each a from the first bit on. */
  private void addPairs(int first, int b, float[] below, Ratios ratios) {
    int firstNear = Math.max(first, (b / Byte.SIZE - 1) * Byte.SIZE);
    for (int a = first; a < firstNear; a++) {
      below[syndromes[a] ^ syndromes[b]] += (float) (ratios.single[a] * ratios.single[b]);
    }
    for (int a = firstNear; a < b; a++) {
      below[syndromes[a] ^ syndromes[b]] += (float) ratios.near(a, b);
    }
  }

  /**
   * P(x + e) / P(x) for the errors e of one or two bits. A flipped bit changes the factor of its
   * own byte and that of the next. Two bits that are far apart change different factors, so their
   * ratios multiply. A check bit changes none.
   */
  private final class Ratios {
    final double[] single = new double[syndromes.length];

    private final int[] windows;
    private final Factors model;
    private final double[] factors; // of x, by byte
    private final double[] ofOwnByte = new double[dataBits];
    private final double[] ofNextByte = new double[dataBits];
    private final double[] near = new double[REACH * dataBits]; // 0 until it is asked for

    Ratios(int[] windows, Factors model) {
      this.windows = windows;
      this.model = model;
      factors = new double[windows.length];
      Arrays.setAll(factors, j -> model.chance(j, windows[j]));
      Arrays.fill(single, 1);
      for (int bit = 0; bit < dataBits; bit++) {
        ofOwnByte[bit] = ofFactor(bit / Byte.SIZE, 0, mask(bit));
        ofNextByte[bit] = ofFactor(bit / Byte.SIZE + 1, mask(bit), 0);
        single[bit] = ofOwnByte[bit] * ofNextByte[bit];
      }
    }

    /** The ratio of two bits a &lt; b in the same or adjacent bytes. */
    double near(int a, int b) {
      if (b >= dataBits) {
        return single[a];
      }
      int index = REACH * a + (b - a);
      if (near[index] == 0) {
        int j = b / Byte.SIZE;
        if (a / Byte.SIZE == j) {
          int both = mask(a) | mask(b);
          near[index] = ofFactor(j, 0, both) * ofFactor(j + 1, both, 0);
        } else {
          near[index] = ofOwnByte[a] * ofFactor(j, mask(a), mask(b)) * ofNextByte[b];
        }
      }
      return near[index];
    }

    /** The ratio of factor j, with these bits flipped in the byte before and in its own. */
    private double ofFactor(int j, int inByteBefore, int inOwnByte) {
      if (j == windows.length) {
        return 1;
      }
      return model.chance(j, windows[j] ^ (inByteBefore << Byte.SIZE | inOwnByte)) / factors[j];
    }

    private static int mask(int bit) {
      return 1 << (bit % Byte.SIZE);
    }
  }
}
