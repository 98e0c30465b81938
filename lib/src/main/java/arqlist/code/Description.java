package arqlist.code;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a code says of itself. The remark is empty, or a run of clauses that begin with commas. */
record Description(String name, String remark, List<String> warnings) {
  Description(String name) {
    this(name, "", List.of());
  }

  /** That of a code made from this one, which the warnings concern as well. */
  Description derived(String newName, String newRemark) {
    return new Description(newName, newRemark, warnings);
  }

  Description withWarning(String warning) {
    return new Description(
        name, remark, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  String text(int length, int dimension) {
    return name
        + (" [n = " + length + ", k = " + dimension + remark + "]")
        + warnings.stream().map(warning -> ". Warning: " + warning).collect(Collectors.joining());
  }
}
