package arqlist.code;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a code says of itself.
 *
 * @param remark empty, or a run of clauses that begin with commas
 * @param note empty, or why another code of this name may have other weights
 */
record Description(String name, String remark, String note, List<String> warnings) {
  private static final String ON_A_FIELD = "(\\w+\\()*(Extended)?(BCH|Hamming|Simplex)\\(.*";
  private static final String DEPENDS =
      ". Its weights depend on the primitive polynomial, here the least. For another, give the generator as CRC(POLYNOMIAL,k), or the matrix as H:FILE";

  Description(String name) {
    this(name, "", "", List.of());
  }

  /** That of a code made from this one, which the note and the warnings concern as well. */
  Description derived(String newName, String newRemark) {
    return new Description(newName, newRemark, note, warnings);
  }

  /** That of the code without so many positions. In a cyclic code any one is like any other. */
  Description cut(String how, int bits, String newRemark) {
    boolean depends = note.isEmpty() && bits > 1 && name.matches(ON_A_FIELD);
    String newName = how + "(" + name + "," + bits + ")";
    return new Description(newName, newRemark, depends ? DEPENDS : note, warnings);
  }

  Description withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new Description(name, remark, note, all);
  }

  String text(int length, int dimension) {
    return name
        + (" [n = " + length + ", k = " + dimension + remark + "]" + note)
        + warnings.stream().map(warning -> ". Warning: " + warning).collect(Collectors.joining());
  }
}
