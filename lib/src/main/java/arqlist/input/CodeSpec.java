package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.Codes;
import arqlist.code.CrcProfile;
import arqlist.code.LinearCode;
import arqlist.code.WeightBounds;
import arqlist.code.WeightDistribution;
import arqlist.input.internal.matrix.MatrixFile;
import arqlist.input.internal.matrix.WeightFile;
import arqlist.input.internal.spec.Call;
import arqlist.input.internal.spec.CrcSpec;
import arqlist.input.internal.spec.Family;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Ledger.Loaded;
import arqlist.input.internal.text.Line;
import arqlist.internal.Checks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
      return Optional.of(new Reading(table(spec)));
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
    // A polynomial or a constant may stand alone, as in x^8+x^2+x+1 or koopman:0x83.
    boolean bare = spec.matches("(?i)(?!crc|.*poly).*[+:].*|\\d.*");
    Call call = Call.of(spec);
    require(!isOtherCode(spec), "%s is no CRC", Checks.excerpt(spec));
    CrcSpec crc = CrcSpec.of(bare ? new Call(spec, "CRC", spec) : call);
    // Building the code refuses a polynomial or a length that no CRC has.
    Codes.crc(crc.generator(), crc.length().equals(CrcSpec.NO_LENGTH) ? 1 : crc.dataBits(call));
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
      Loaded<LinearCode> loaded = matrix(spec, file);
      Reading reading = new Reading(loaded);
      listener.accept(reading);
      return annotated(loaded.value(), reading);
    }
    Call call = Call.of(spec);
    Function<String, LinearCode> inner = text -> parse(text.strip(), depth + 1, listener);
    return switch (call.key()) {
      case "dual" -> inner.apply(call.inner()).dual();
      case "extended" -> inner.apply(call.inner()).extended();
      case "shortened", "punctured" -> {
        int comma = call.inner().lastIndexOf(',');
        int bits = call.number(call.inner().substring(comma + 1).strip());
        LinearCode code = inner.apply(call.inner().substring(0, Math.max(0, comma)));
        yield call.key().equals("shortened") ? code.shortened(bits) : code.punctured(bits);
      }
      default -> call.isFamily() ? Family.code(call) : CrcSpec.of(call).code(call);
    };
  }

  private static Loaded<LinearCode> matrix(String spec, Matcher file) {
    // The code's name is the spec without the file's directories. A typed \end{pmatrix} is no path.
    String name = spec.replaceAll("\\s+", " ").replaceFirst(":(?!.*\\\\end\\{).*[/\\\\]", ":");
    String letter = file.group(1).toUpperCase(Locale.ROOT);
    String order = Objects.requireNonNullElse(file.group(2), "");
    Ledger ledger = new Ledger(Line.read(file.group(3).strip()));
    return new MatrixFile(Checks.excerpt(name), letter, ledger).read(order);
  }

  /** The code with the notes and warnings of its reading. */
  private static LinearCode annotated(LinearCode plain, Reading reading) {
    LinearCode code = plain;
    for (String note : reading.notes()) {
      code = code.withNote(note);
    }
    for (String warning : reading.warnings()) {
      code = code.withWarning(warning);
    }
    return code;
  }
}
