package arqlist.notebook;

import static arqlist.internal.Checks.require;

import arqlist.context.MarkovModel;
import arqlist.internal.Checks;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** Exact fractions, for working a small example by hand. */
public final class Fractions {
  private Fractions() {}

  /** Reads a row such as {@code "1/5 3/5 0.2"}. */
  public static BigFraction[] row(String text) {
    return Arrays.stream(text.strip().split("[\\s,]+", -1))
        .map(Fractions::parse)
        .toArray(BigFraction[]::new);
  }

  /** Reads rows with semicolons between them. */
  public static BigFraction[][] matrix(String text) {
    return Arrays.stream(text.split(";", -1))
        .filter(row -> !row.isBlank())
        .map(Fractions::row)
        .toArray(BigFraction[][]::new);
  }

  /** The model with these exact probabilities, rounded to doubles. */
  public static MarkovModel model(BigFraction[] prior, BigFraction[][] transitions) {
    return MarkovModel.of(
        values(prior), Arrays.stream(transitions).map(Fractions::values).toArray(double[][]::new));
  }

  private static double[] values(BigFraction[] row) {
    return Arrays.stream(row).mapToDouble(BigFraction::doubleValue).toArray();
  }

  private static BigFraction parse(String text) {
    require(
        text.matches("\\d+(\\.\\d+|/0*[1-9]\\d*)?"),
        "'%s' is neither a fraction such as 2/9 nor a decimal such as 0.25",
        Checks.excerpt(text));
    if (text.contains("/")) {
      return BigFraction.parse(text);
    }
    BigDecimal decimal = new BigDecimal(text);
    return BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }
}
