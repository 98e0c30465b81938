package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.Codes;
import arqlist.code.CrcProfile;
import arqlist.code.DistanceBounds;
import arqlist.code.LinearCode;
import arqlist.code.WeightBounds;
import arqlist.code.WeightDistribution;
import arqlist.internal.Checks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns text such as {@code RM(3,5)}, {@code Modbus(6 bytes)} or {@code H:checks.alist} into a
 * code. Letter case and spaces do not matter, except in a file's name.
 */
public final class CodeSpec {
  private static final int MAX_NESTING = 20;
  private static final Pattern FILE =
      Pattern.compile("(?is)(g|h|weights)\\s*:\\s*(?:(rows-first|columns-first)\\s*:)?(.*)");

  private CodeSpec() {}

  /**
   * The code of a spec. If another code was probably meant, its description warns of that, and so
   * does standard error, once.
   */
  public static LinearCode code(String spec) {
    LinearCode code = parse(spec.strip(), 0, reading -> {});
    Warnings.printOnce(spec, code.warnings());
    return code;
  }

  /**
   * What is read for a spec that holds a matrix or a table of weights, in a file or typed. Any
   * other spec reads nothing. A code's {@link LinearCode#notes} tell the same in sentences.
   */
  public static Optional<Reading> reading(String spec) {
    if (isTable(spec)) {
      return Optional.of(table(spec).reading());
    }
    List<Reading> readings = new ArrayList<>();
    parse(spec.strip(), 0, readings::add);
    return readings.stream().findFirst();
  }

  private static Loaded<WeightDistribution> table(String spec) {
    return WeightFile.read(spec.substring(spec.indexOf(':') + 1).strip());
  }

  /** The weights of a spec, which may also be {@code weights:FILE}, a table of weight and count. */
  public static WeightDistribution weights(String spec) {
    return isTable(spec) ? table(spec).value() : code(spec).weights();
  }

  /** What is known of the weights of a table, or of a code of any size. */
  public static WeightBounds weightBounds(String spec) {
    return weightBounds(spec, 1);
  }

  /** The same after a search {@linkplain LinearCode#withEffort with this effort}. */
  public static WeightBounds weightBounds(String spec, double effort) {
    return isTable(spec)
        ? WeightBounds.of(weights(spec))
        : code(spec).withEffort(effort).weightBounds();
  }

  /** Whether the spec gives weights only, and no codewords. */
  public static boolean isTable(String spec) {
    Matcher file = FILE.matcher(spec.strip());
    return file.matches() && file.group(1).equalsIgnoreCase("weights");
  }

  /**
   * The longest message at which a CRC keeps each distance. The spec is a CRC's name or polynomial
   * in any notation. Its length may be left out, and plays no part.
   */
  public static CrcProfile profile(String spec) {
    return CrcProfile.of(generator(spec));
  }

  /**
   * A CRC's code for each size of payload, in bytes. It takes the same specs as {@link #profile}.
   */
  public static IntFunction<LinearCode> bySize(String spec) {
    BigInteger generator = generator(spec);
    return bytes -> Codes.crc(generator, Math.multiplyExact(bytes, Byte.SIZE));
  }

  static BigInteger generator(String spec) {
    CrcSpec crc = crc(spec.strip());
    Warnings.printOnce(spec, crc.warning().isEmpty() ? List.of() : List.of(crc.warning()));
    return crc.generator();
  }

  /**
   * Which bit of each byte a CRC takes first: as its name or {@code reflected:} says, and otherwise
   * the high one. It takes the same specs as {@link #profile}. If devices use that name or
   * polynomial with the other order too, as with CRC-16/CCITT, each call warns on standard error.
   */
  public static BitOrder bitOrder(String spec) {
    CrcSpec crc = crc(spec.strip());
    if (!crc.orderWarning().isEmpty()) {
      Warnings.print(spec, crc.orderWarning());
    }
    return crc.order();
  }

  /**
   * The bit order that a user chose for any code, "high" or "low". An empty choice leaves it to
   * {@link #bitOrder(String)}, and then the code must be a CRC.
   */
  public static BitOrder bitOrder(String spec, String choice) {
    return switch (choice.strip().toLowerCase(Locale.ROOT)) {
      case "high" -> BitOrder.HIGH_BIT_FIRST;
      case "low" -> BitOrder.LOW_BIT_FIRST;
      case "" -> {
        require(
            !isOtherCode(spec.strip()),
            "%s is no CRC, so it does not say which bit of a byte goes first. Set bitOrder to \"high\" or \"low\"",
            Checks.excerpt(spec));
        yield bitOrder(spec);
      }
      default ->
          throw refusal(
              "bitOrder must be \"high\", \"low\", or \"\" for what the CRC's name says, not '%s'",
              Checks.excerpt(choice));
    };
  }

  /** Whether {@link #profile} takes the spec. */
  public static boolean isCrc(String spec) {
    try {
      crc(spec.strip());
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean isOtherCode(String spec) {
    return Call.of(spec).isFamily() || FILE.matcher(spec).matches();
  }

  private static CrcSpec crc(String spec) {
    boolean bare = spec.matches("(?i)(?!crc).*[+:].*|\\d.*");
    Call call = Call.of(spec);
    require(!isOtherCode(spec), "%s is no CRC", Checks.excerpt(spec));
    CrcSpec crc = CrcSpec.of(bare ? new Call(spec, "CRC", spec) : call);
    // This refuses what is no CRC.
    Codes.crc(crc.generator(), crc.length().equals("BITS") ? 1 : crc.dataBits(call));
    return crc;
  }

  private static LinearCode parse(String spec, int depth, Consumer<Reading> listener) {
    require(depth <= MAX_NESTING, "A spec can be nested %s deep at most", MAX_NESTING);
    require(
        !isTable(spec),
        "%s gives weights but no codewords. Use CodeSpec.weights, or give a matrix as G:FILE",
        Checks.excerpt(spec));
    Matcher file = FILE.matcher(spec);
    if (file.matches()) {
      String name = spec.replaceAll("\\s+", " ").replaceFirst(":(?!.*\\\\end\\{).*[/\\\\]", ":");
      Loaded<LinearCode> loaded =
          new MatrixFile(
                  Checks.excerpt(name),
                  file.group(1).toUpperCase(Locale.ROOT),
                  file.group(3).strip())
              .read(file.group(2) == null ? "" : file.group(2));
      listener.accept(loaded.reading());
      return loaded.value();
    }
    Call call = Call.of(spec);
    String key = call.key();
    List<String> arguments = call.arguments();
    return switch (key) {
      case "dual" -> parse(call.inner().strip(), depth + 1, listener).dual();
      case "extended" -> parse(call.inner().strip(), depth + 1, listener).extended();
      case "shortened", "punctured" -> {
        int comma = call.inner().lastIndexOf(',');
        int bits = call.number(call.inner().substring(comma + 1).strip());
        LinearCode code =
            parse(call.inner().substring(0, Math.max(0, comma)).strip(), depth + 1, listener);
        yield key.equals("shortened") ? code.shortened(bits) : code.punctured(bits);
      }
      case "cyclic" -> {
        if (arguments.size() != 2) {
          throw call.mistyped();
        }
        // In Cyclic(15,11) the second figure is more likely k than x + 1 in binary.
        require(
            !arguments.get(1).matches("\\d{1," + arguments.get(0).length() + "}"),
            "The form is Cyclic(n,POLYNOMIAL). If %s is no k, put 0b before it for binary, or 0o for octal",
            Checks.excerpt(arguments.get(1)));
        yield Codes.cyclic(call.number(arguments.get(0)), TypedPolynomial.read(arguments.get(1)));
      }
      default -> call.isFamily() ? family(call) : CrcSpec.of(call).code(call);
    };
  }

  /** Two figures are n and k, except in RM(r,m). A third is d, or t: the errors corrected. */
  private static LinearCode family(Call call) {
    int[] figures = call.arguments().stream().mapToInt(call::number).toArray();
    if (figures.length < (call.key().equals("secded") ? 2 : 1) || figures.length > 3) {
      throw call.mistyped();
    }
    int n = figures[0];
    int k = figures[Math.min(1, figures.length - 1)];
    String name = call.key().replace("reedmuller", "rm").replace("secded", "extendedhamming");
    boolean sized = figures.length > 1 && (!name.equals("rm") || (figures.length == 3 && n > k));
    LinearCode code =
        switch (name + "/" + Math.min(figures.length, 2)) {
          case "hamming/1" -> Codes.hamming(n);
          case "extendedhamming/1" -> Codes.extendedHamming(n);
          case "hamming/2", "extendedhamming/2" -> Codes.hamming(n, k);
          case "rm/2" ->
              sized
                  ? Codes.reedMuller(log2(n) - log2(figures[2]), log2(n))
                  : Codes.reedMuller(n, k);
          case "simplex/1", "simplex/2" -> Codes.simplex(k);
          case "repetition/1", "repetition/2" -> Codes.repetition(n);
          case "parity/1", "parity/2" -> Codes.parity(n);
          case "golay/1", "golay/2" -> Codes.golay(n);
          case "bch/2" -> Codes.bch(n, k);
          case "extendedbch/2" -> Codes.extendedBch(n, k);
          default -> throw call.mistyped();
        };
    String spec = Checks.excerpt(call.spec());
    if (sized) {
      require(
          code.length() == n && code.dimension() == k,
          "There is no %s, only %s",
          spec,
          code.summary());
      boolean detects = !name.equals("extendedhamming") || n <= 1L << (n - k - 1);
      require(detects, "%s lacks a check bit to detect double errors; add 1 to n", spec);
    }
    return figures.length == 3 ? withDistance(code, figures[2]) : code;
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
    return bounds.isExact()
        ? code
        : code.withWarning("d = " + figure + " is not confirmed: " + bounds);
  }
}
