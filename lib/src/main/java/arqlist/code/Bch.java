package arqlist.code;

import static arqlist.internal.Checks.refusal;

import arqlist.internal.Ranges;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the BCH code that n and k name. Between the lengths 2^m - 1 it is the next longer {@link
 * PrimitiveBch} code, shortened. An extended code has a parity bit after that, which n counts.
 */
final class Bch {
  private static final int MIN_LENGTH = 3;
  private static final int MAX_LENGTH = (1 << 16) - 1;

  private final PrimitiveBch full;
  // The message bits by which those codes are shortened.
  private final int cut;

  /** The codes of this length, before any parity bit. */
  private Bch(int length) {
    full = PrimitiveBch.reaching(length);
    cut = full.length() - length;
  }

  static LinearCode plain(int n, int k) {
    String name = plainName(n, k);
    Ranges.within("In " + name + ", n", n, MIN_LENGTH, MAX_LENGTH);
    Bch codes = new Bch(n);
    if (Integer.bitCount(n) == 1) {
      codes.checkBesideExtended(n, k);
    } else if (!codes.dimensions().contains(k)) {
      throw noSuchCode(k, name, codes.dimensions(), near -> plainName(n, near));
    }
    return codes.code(k, name);
  }

  /**
   * At n = 2^m there are extended codes too, and by BCH(64,57) most people mean one of those. So a
   * size that an extended code has is never taken for a shortened one, nor offered as one.
   */
  private void checkBesideExtended(int n, int k) {
    String name = plainName(n, k);
    Set<Integer> shortened = dimensions();
    Set<Integer> extended = new Bch(n - 1).dimensions();
    if (extended.contains(k)) {
      String orElse = shortened.contains(k) ? "; for the shortened code, " + spelledOut(k) : "";
      throw refusal("%s has the size of %s, so write that%s", name, extendedName(n, k), orElse);
    }
    if (!shortened.contains(k)) {
      NavigableSet<Integer> either = new TreeSet<>(shortened);
      either.addAll(extended);
      IntFunction<String> naming =
          near -> extended.contains(near) ? extendedName(n, near) : plainName(n, near);
      throw noSuchCode(k, name, either, naming);
    }
  }

  static LinearCode extended(int n, int k) {
    String name = extendedName(n, k);
    Ranges.within("In " + name + ", n", n, MIN_LENGTH + 1, MAX_LENGTH + 1);
    Bch codes = new Bch(n - 1);
    if (!codes.dimensions().contains(k)) {
      throw noSuchCode(k, name, codes.dimensions(), near -> extendedName(n, near));
    }
    return codes.code(k, name).extended().named(name);
  }

  /** The k of each code that has message bits left after the cut. */
  private NavigableSet<Integer> dimensions() {
    NavigableSet<Integer> dimensions = new TreeSet<>();
    for (int fullDimension : full.dimensions().tailSet(cut, false)) {
      dimensions.add(fullDimension - cut);
    }
    return dimensions;
  }

  private LinearCode code(int k, String name) {
    LinearCode code = full.code(k + cut);
    return cut == 0 ? code : code.shortened(cut).described(name, "shortened from " + code.name());
  }

  private String spelledOut(int k) {
    return "Shortened(" + plainName(full.length(), k + cut) + "," + cut + ")";
  }

  private static IllegalArgumentException noSuchCode(
      int k, String name, NavigableSet<Integer> dimensions, IntFunction<String> naming) {
    String nearest =
        Stream.of(dimensions.lower(k), dimensions.higher(k))
            .filter(Objects::nonNull)
            .map(naming::apply)
            .collect(Collectors.joining(" or "));
    return refusal("There is no %s; the nearest is %s", name, nearest);
  }

  private static String plainName(int n, int k) {
    return "BCH(" + n + "," + k + ")";
  }

  private static String extendedName(int n, int k) {
    return "Extended" + plainName(n, k);
  }
}
