package arqlist.context;

import arqlist.internal.Logs;
import java.util.Arrays;

/** Two ways to hold numbers that are never negative, and to calculate with them. */
interface Arithmetic {
  /** The numbers themselves: quick, but a product below 1e-308 is lost. */
  Arithmetic PLAIN = new Plain();

  /** Their natural logarithms: many times slower, but nothing underflows. */
  Arithmetic LOGARITHMIC = new Logarithmic();

  /** How a number is held. */
  double hold(double number);

  /** The inverse of {@link #hold}. */
  double number(double held);

  double plus(double a, double b);

  double times(double a, double b);

  double divide(double a, double b);

  /** The sum of a row's first entries. */
  double sum(double[] row, int entries);

  /** Adds a multiple of a row's first entries to those of another. */
  void addMultiple(double factor, double[] row, double[] sum, int entries);

  /** See {@link #PLAIN}. */
  final class Plain implements Arithmetic {
    @Override
    public double hold(double number) {
      return number;
    }

    @Override
    public double number(double held) {
      return held;
    }

    @Override
    public double plus(double a, double b) {
      return a + b;
    }

    @Override
    public double times(double a, double b) {
      return a * b;
    }

    @Override
    public double divide(double a, double b) {
      return a / b;
    }

    @Override
    public double sum(double[] row, int entries) {
      return Arrays.stream(row, 0, entries).sum();
    }

    @Override
    public void addMultiple(double factor, double[] row, double[] sum, int entries) {
      for (int j = 0; j < entries; j++) {
        sum[j] += factor * row[j];
      }
    }
  }

  /** See {@link #LOGARITHMIC}. */
  final class Logarithmic implements Arithmetic {
    /** A term e^-40 times the size of another does not change their sum in a double. */
    private static final double NEGLIGIBLE = -40;

    @Override
    public double hold(double number) {
      return Math.log(number);
    }

    @Override
    public double number(double held) {
      return Math.exp(held);
    }

    @Override
    public double plus(double a, double b) {
      double larger = Math.max(a, b);
      double smaller = Math.min(a, b);
      if (smaller <= larger + NEGLIGIBLE) {
        return larger;
      }
      return larger + Math.log(1 + Math.exp(smaller - larger));
    }

    @Override
    public double times(double a, double b) {
      return a + b;
    }

    @Override
    public double divide(double a, double b) {
      return a - b;
    }

    @Override
    public double sum(double[] row, int entries) {
      return Logs.sum(Arrays.copyOf(row, entries));
    }

    @Override
    public void addMultiple(double factor, double[] row, double[] sum, int entries) {
      for (int j = 0; j < entries; j++) {
        sum[j] = plus(sum[j], times(factor, row[j]));
      }
    }
  }
}
