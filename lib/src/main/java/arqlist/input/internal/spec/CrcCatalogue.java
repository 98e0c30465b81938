package arqlist.input.internal.spec;

import static arqlist.internal.Checks.refusal;

import arqlist.code.BitOrder;
import arqlist.internal.Resources;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The CRCs that standards have named. */
public final class CrcCatalogue {
  /**
   * One CRC.
   *
   * @param generator the whole polynomial
   * @param names its name, and then its aliases
   * @param disputed the aliases that are also in use for the other bit order
   */
  record Entry(BigInteger generator, BitOrder order, List<String> names, List<String> disputed) {
    boolean isDisputed(String typed) {
      return alias(typed).filter(disputed::contains).isPresent();
    }

    Optional<String> alias(String typed) {
      String key = Call.key(typed);
      return names.stream().filter(name -> Call.key(name).equals(key)).findFirst();
    }
  }

  private static final List<Entry> ENTRIES =
      Resources.read("input/crcs.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ", -1)))
          .flatMap(line -> line.stream().skip(1).map(crc -> entry(line.get(0), crc)))
          .toList();

  private static Entry entry(String hex, String names) {
    BitOrder order = names.startsWith("<") ? BitOrder.LOW_BIT_FIRST : BitOrder.HIGH_BIT_FIRST;
    List<String> marked = List.of(names.replace("<", "").split("=", -1));
    List<String> all = marked.stream().map(name -> name.replace("?", "")).toList();
    List<String> disputed = all.stream().filter(name -> marked.contains(name + "?")).toList();
    return new Entry(new BigInteger(hex, 16), order, all, disputed);
  }

  /** The different generator polynomials in the catalogue. */
  public static List<BigInteger> generators() {
    return ENTRIES.stream().map(Entry::generator).distinct().toList();
  }

  static Stream<String> allNames() {
    return ENTRIES.stream().flatMap(entry -> entry.names.stream());
  }

  /** The CRCs with this whole polynomial, each by the alias that was typed or else by its name. */
  static String names(BigInteger generator, String typed) {
    return ENTRIES.stream()
        .filter(entry -> entry.generator.equals(generator))
        .map(entry -> entry.alias(typed).orElse(entry.names.get(0)))
        .collect(Collectors.joining(", "));
  }

  /** The names of the CRCs with this whole polynomial and this bit order. */
  public static List<String> names(BigInteger generator, BitOrder order) {
    return ENTRIES.stream()
        .filter(entry -> entry.generator.equals(generator) && entry.order == order)
        .map(entry -> entry.names.get(0))
        .toList();
  }

  /** The CRC of a name. Half of a name, such as CRC-16, is refused with all that it fits. */
  static Entry named(Call call) {
    // The catalogue's CRC-11 is FlexRay's, but CRC11 is also how 5G writes its own.
    boolean ofTwoStandards = call.name().strip().equalsIgnoreCase("CRC11");
    List<String> candidates = new ArrayList<>();
    for (Entry entry : ENTRIES) {
      String name = entry.names.get(0);
      if (entry.alias(call.name()).isPresent() && !ofTwoStandards) {
        return entry;
      } else if (Stream.of(name.split("/", -1)).map(Call::key).anyMatch(call.key()::equals)) {
        int width = entry.generator.bitLength() - 1;
        candidates.add("%s (0x%X)".formatted(name, entry.generator.clearBit(width)));
      }
    }
    throw candidates.isEmpty()
        ? call.mistyped()
        : refusal("Which CRC is %s? Choose from %s", call.name(), String.join(", ", candidates));
  }
}
