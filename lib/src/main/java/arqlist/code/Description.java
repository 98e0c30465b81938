package arqlist.code;

import java.util.ArrayList;
import java.util.List;

/**
 * What a code says of itself. Its notes and warnings pass to every code that is made from it.
 *
 * @param remarks what follows n and k in the brackets, such as the generator polynomial
 * @param notes sentences on what the name leaves open, or on what was read from a file
 * @param warnings the reasons to think that another code was meant
 * @param cutNotes notes that apply only once the code has lost several positions
 * @param positionsCut how many it has lost, by shortening and puncturing
 */
record Description(
    String name,
    List<String> remarks,
    List<String> notes,
    List<String> warnings,
    List<String> cutNotes,
    int positionsCut) {

  Description(String name, String... remarks) {
    this(name, List.of(remarks), List.of(), List.of(), List.of(), 0);
  }

  Description named(String newName) {
    return new Description(newName, remarks, notes, warnings, cutNotes, positionsCut);
  }

  Description withRemark(String remark) {
    return withRemarks(plus(remarks, remark));
  }

  Description withNote(String note) {
    return new Description(name, remarks, plus(notes, note), warnings, cutNotes, positionsCut);
  }

  Description withWarning(String warning) {
    return new Description(name, remarks, notes, plus(warnings, warning), cutNotes, positionsCut);
  }

  Description withCutNote(String note) {
    return new Description(name, remarks, notes, warnings, plus(cutNotes, note), positionsCut);
  }

  Description dual() {
    return named("Dual(" + name + ")").withRemarks(List.of());
  }

  Description extended() {
    Description longer = named("Extended(" + name + ")");
    return remarks.isEmpty() ? longer : longer.withRemark("and a parity bit");
  }

  Description shortened(int bits) {
    return named("Shortened(" + name + "," + bits + ")").cut(bits);
  }

  Description punctured(int bits) {
    return named("Punctured(" + name + "," + bits + ")").withRemarks(List.of()).cut(bits);
  }

  /** In a cyclic code any one position is like any other, so a cut note waits for the second. */
  List<String> notesThatApply() {
    List<String> all = new ArrayList<>(notes);
    if (positionsCut > 1) {
      all.addAll(cutNotes);
    }
    return List.copyOf(all);
  }

  String summary(int length, int dimension) {
    List<String> facts = new ArrayList<>(List.of("n = " + length, "k = " + dimension));
    facts.addAll(remarks);
    return name + " [" + String.join(", ", facts) + "]";
  }

  String summaryAndWarnings(int length, int dimension) {
    StringBuilder text = new StringBuilder(summary(length, dimension));
    warnings.forEach(warning -> text.append(". Warning: ").append(warning));
    return text.toString();
  }

  private Description withRemarks(List<String> newRemarks) {
    return new Description(name, newRemarks, notes, warnings, cutNotes, positionsCut);
  }

  private Description cut(int bits) {
    return new Description(name, remarks, notes, warnings, cutNotes, positionsCut + bits);
  }

  /** The list with one more text, unless that is empty. */
  private static List<String> plus(List<String> texts, String text) {
    List<String> all = new ArrayList<>(texts);
    if (!text.isEmpty()) {
      all.add(text);
    }
    return List.copyOf(all);
  }
}
