package arqlist.input.internal.spec;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.Codes;
import arqlist.code.DistanceBounds;
import arqlist.code.LinearCode;
import arqlist.internal.Checks;
import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A code of a named family, with its figures. One figure is the family's own parameter. Two are n
 * and k, except in RM(r,m). A third is d, or t: the errors corrected.
 */
public record Family(Call call, List<Integer> figures) {
  /** The code that a call of a family names. */
  public static LinearCode code(Call call) {
    if (call.key().equals("cyclic")) {
      return cyclic(call);
    }
    List<Integer> figures = call.arguments().stream().map(call::number).toList();
    int fewest = call.key().equals("secded") ? 2 : 1;
    if (figures.size() < fewest || figures.size() > 3) {
      throw call.mistyped();
    }
    return new Family(call, figures).code();
  }

  private LinearCode code() {
    if (figures.size() == 1) {
      return byParameter(figures.get(0));
    }
    int first = figures.get(0);
    int second = figures.get(1);
    boolean orderAndVariables = name().equals("rm") && (figures.size() == 2 || first <= second);
    LinearCode code = orderAndVariables ? Codes.reedMuller(first, second) : bySize(first, second);
    return figures.size() == 3 ? withDistance(code, figures.get(2)) : code;
  }

  private String name() {
    return call.key().replace("reedmuller", "rm").replace("secded", "extendedhamming");
  }

  private LinearCode byParameter(int figure) {
    return switch (name()) {
      case "hamming" -> Codes.hamming(figure);
      case "extendedhamming" -> Codes.extendedHamming(figure);
      case "simplex" -> Codes.simplex(figure);
      case "repetition" -> Codes.repetition(figure);
      case "parity" -> Codes.parity(figure);
      case "golay" -> Codes.golay(figure);
      default -> throw call.mistyped();
    };
  }

  private LinearCode bySize(int n, int k) {
    if (n < k) {
      throw swapped();
    }
    LinearCode code =
        switch (name()) {
          case "hamming", "extendedhamming" -> Codes.hamming(n, k);
          case "bch" -> Codes.bch(n, k);
          case "extendedbch" -> Codes.extendedBch(n, k);
          case "rm" -> Codes.reedMuller(log2(n) - log2(figures.get(2)), log2(n)); // d = 2^(m - r)
          case "simplex" -> byParameter(k);
          default -> byParameter(n);
        };
    boolean fits = code.length() == n && code.dimension() == k;
    require(fits, "There is no %s, only %s", shown(), code.summary());
    boolean detects = !name().equals("extendedhamming") || n <= 1L << (n - k - 1);
    require(detects, "%s lacks a check bit to detect double errors; add 1 to n", shown());
    return code;
  }

  /** Offers the spec with n and k the other way round, or says what is wrong with that too. */
  private IllegalArgumentException swapped() {
    List<Integer> turned = new ArrayList<>(figures);
    Collections.swap(turned, 0, 1);
    String spec = call.name().strip() + "(" + Joiner.on(',').join(turned) + ")";
    String cause = "In " + shown() + ", n and k seem swapped: the length n comes first";
    try {
      code(Call.of(spec));
      return refusal("%s. Write %s", cause, spec);
    } catch (IllegalArgumentException alsoWrong) {
      return refusal("%s. %s", cause, alsoWrong.getMessage());
    }
  }

  private String shown() {
    return Checks.excerpt(call.spec());
  }

  private static int log2(int number) {
    return 31 - Integer.numberOfLeadingZeros(number);
  }

  private static LinearCode withDistance(LinearCode code, int figure) {
    DistanceBounds bounds = code.distanceBounds();
    if (figure == (bounds.atLeast() - 1) / 2) {
      return code;
    }
    boolean fits = figure >= bounds.atLeast() && figure <= bounds.atMost();
    require(fits, "In %s, %s, so %s is neither d nor t", code.name(), bounds, figure);
    if (bounds.isExact()) {
      return code;
    }
    return code.withWarning("d = " + figure + " is not confirmed: " + bounds);
  }

  private static LinearCode cyclic(Call call) {
    if (call.arguments().size() != 2) {
      throw call.mistyped();
    }
    String length = call.arguments().get(0);
    String polynomial = call.arguments().get(1);
    // In Cyclic(15,11) the second figure is more likely k than x + 1 in binary.
    require(
        !polynomial.matches("\\d{1," + length.length() + "}"),
        "The form is Cyclic(n,POLYNOMIAL). If %s is a polynomial and not k, put 0b before it for binary, or 0o for octal",
        Checks.excerpt(polynomial));
    return Codes.cyclic(call.number(length), TypedPolynomial.read(polynomial));
  }
}
