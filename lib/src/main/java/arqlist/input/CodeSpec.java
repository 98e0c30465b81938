package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.WeightDistribution;
import arqlist.code.Word;
import arqlist.internal.Checks;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Turns text such as {@code RM(3,5)}, {@code CRC-32(12112)} or {@code H:checks.alist} into a code.
 * Letter case and spaces do not matter, except in a file's name.
 */
public final class CodeSpec {
  private static final int MAX_NESTING = 20;
  private static final Pattern FILE = Pattern.compile("(?is)(g|h|weights)\\s*:(.*)");
  private static final Pattern CALL = Pattern.compile("(?s)([^(]*)\\((.*)\\)");

  /** One valid spec for each family and notation. */
  private static final List<String> FORMS =
      Stream.concat(
              Stream.of(
                  "Hamming(5)",
                  "Hamming(31,26)",
                  "ExtendedHamming(5)",
                  "ExtendedHamming(32,26)",
                  "RM(3,5)",
                  "Simplex(4)",
                  "Repetition(5)",
                  "Parity(8)",
                  "Golay(23)",
                  "BCH(63,45)",
                  "ExtendedBCH(128,29)",
                  "CRC(16,0x1021,48)",
                  "CRC(koopman:0x8810,48)",
                  "CRC(x^16+x^12+x^5+1,48)",
                  "Dual(Golay(23))",
                  "Extended(Golay(23))",
                  "Shortened(Hamming(5),10)",
                  "G:FILE",
                  "H:FILE",
                  "weights:FILE"),
              CrcSpec.NAMED.keySet().stream().map(name -> name + "(48)"))
          .toList();

  private CodeSpec() {}

  /** The code of a spec. A mistyped spec is refused with the nearest valid form. */
  public static LinearCode code(String spec) {
    return parse(spec.strip(), 0);
  }

  /** The weights of a spec, which may also be {@code weights:FILE}, a table of weight and count. */
  public static WeightDistribution weights(String spec) {
    return isTable(spec)
        ? WeightFile.read(TextFile.path(spec.substring(spec.indexOf(':') + 1).strip()))
        : code(spec).weights();
  }

  /** Whether the spec gives weights only, and no codewords. */
  public static boolean isTable(String spec) {
    Matcher file = FILE.matcher(spec.strip());
    return file.matches() && file.group(1).equalsIgnoreCase("weights");
  }

  private static LinearCode parse(String spec, int depth) {
    require(depth <= MAX_NESTING, "A spec can be nested %s deep at most", MAX_NESTING);
    require(
        !isTable(spec),
        "%s gives weights but no codewords. Use CodeSpec.weights, or give a matrix as G:FILE",
        Checks.excerpt(spec));
    Matcher file = FILE.matcher(spec);
    if (file.matches()) {
      List<Word> rows = MatrixFile.read(file.group(2).strip());
      String name = Checks.excerpt(spec.replaceAll("\\s+", " ").replaceFirst(":.*[/\\\\]", ":"));
      return file.group(1).equalsIgnoreCase("g")
          ? LinearCode.generatedBy(name, rows)
          : LinearCode.checkedBy(name, rows);
    }
    Matcher call = CALL.matcher(spec);
    if (!call.matches()) {
      throw mistyped(spec);
    }
    String inner = call.group(2).strip();
    int comma = inner.lastIndexOf(',');
    return switch (key(call.group(1))) {
      case "dual" -> parse(inner, depth + 1).dual();
      case "extended" -> parse(inner, depth + 1).extended();
      case "shortened" -> {
        int bits = number(inner.substring(comma + 1).strip(), spec);
        yield parse(inner.substring(0, Math.max(0, comma)).strip(), depth + 1).shortened(bits);
      }
      default ->
          family(
              key(call.group(1)),
              inner.replaceAll("(?U)\\s", "").toLowerCase(Locale.ROOT).split(",", -1),
              spec);
    };
  }

  private static LinearCode family(String name, String[] arguments, String spec) {
    IntUnaryOperator number = i -> number(arguments[i], spec);
    for (Map.Entry<String, Long> crc : CrcSpec.NAMED.entrySet()) {
      if (arguments.length == 1 && key(crc.getKey()).equals(name)) {
        return Codes.crc(BigInteger.valueOf(crc.getValue()), number.applyAsInt(0));
      }
    }
    return switch (name + "/" + arguments.length) {
      case "hamming/1" -> Codes.hamming(number.applyAsInt(0));
      case "hamming/2" ->
          bySize("Hamming", Codes::hamming, number.applyAsInt(0), number.applyAsInt(1));
      case "extendedhamming/1" -> Codes.extendedHamming(number.applyAsInt(0));
      case "extendedhamming/2" ->
          bySize(
              "ExtendedHamming",
              Codes::extendedHamming,
              number.applyAsInt(0),
              number.applyAsInt(1));
      case "rm/2", "reedmuller/2" -> Codes.reedMuller(number.applyAsInt(0), number.applyAsInt(1));
      case "simplex/1" -> Codes.simplex(number.applyAsInt(0));
      case "repetition/1" -> Codes.repetition(number.applyAsInt(0));
      case "parity/1" -> Codes.parity(number.applyAsInt(0));
      case "golay/1" -> Codes.golay(number.applyAsInt(0));
      case "bch/2" -> Codes.bch(number.applyAsInt(0), number.applyAsInt(1));
      case "extendedbch/2" -> Codes.extendedBch(number.applyAsInt(0), number.applyAsInt(1));
      case "crc/2" -> Codes.crc(CrcSpec.withoutWidth(arguments[0]), number.applyAsInt(1));
      case "crc/3" ->
          Codes.crc(CrcSpec.normal(number.applyAsInt(0), arguments[1]), number.applyAsInt(2));
      default -> throw mistyped(spec);
    };
  }

  private static LinearCode bySize(String name, IntFunction<LinearCode> family, int n, int k) {
    List<LinearCode> nearest =
        IntStream.rangeClosed(2, 30)
            .mapToObj(family)
            .sorted(Comparator.comparingInt(code -> Math.abs(code.length() - n)))
            .limit(2)
            .toList();
    require(
        nearest.get(0).length() == n && nearest.get(0).dimension() == k,
        "There is no %s(%s,%s); the nearest is %s",
        name,
        n,
        k,
        nearest.stream()
            .map(code -> name + "(" + code.length() + "," + code.dimension() + ")")
            .collect(Collectors.joining(" or ")));
    return nearest.get(0);
  }

  private static int number(String text, String spec) {
    if (!text.matches("-?\\d+")) {
      throw mistyped(spec);
    }
    require(
        text.length() <= 9,
        "The number %s in %s is too large",
        Checks.excerpt(text),
        Checks.excerpt(spec));
    return Integer.parseInt(text);
  }

  /** A family's name, without what people vary in it. */
  private static String key(String name) {
    return name.replaceAll("(?U)[\\s_/-]", "").toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException mistyped(String spec) {
    String shown = Checks.excerpt(spec);
    require(
        !key(shown).isEmpty(),
        "The code spec is empty; try one such as Hamming(5) or CRC-32(1024)");
    Function<String, String> head =
        text -> key(text).replaceFirst("(?s)(?<!crc|crc\\d)[^a-z].*", "");
    String typed = head.apply(shown);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String nearest =
        Collections.min(
            FORMS,
            Comparator.comparing((String form) -> !head.apply(form).startsWith(typed))
                .thenComparingInt(form -> distance.apply(head.apply(form), typed))
                .thenComparingInt(form -> distance.apply(key(form), key(shown))));
    return refusal(
        "'%s' is not a code spec. The nearest valid form is %s",
        shown,
        shown.matches("[^(:]*\\.[a-zA-Z]+")
            ? "G:" + shown + ", H:" + shown + " or weights:" + shown
            : nearest);
  }
}
