package arqlist.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DescriptionTest {
  @Test
  void notesAndWarningsPassToDerivedCodes() {
    LinearCode code = Codes.golay(23).withWarning("look again").withNote("Read from a file.");
    LinearCode made = code.dual().extended().shortened(1).punctured(1).withEffort(2);
    assertThat(made.notes()).containsExactly("Read from a file.");
    assertThat(made.warnings()).containsExactly("look again");
    assertThat(made)
        .hasToString(
            "Punctured(Shortened(Extended(Dual(Golay(23))),1),1) [n = 22, k = 10]. Warning: look again");
  }

  @Test
  void aFamilyOnAFieldNotesItsPolynomialOnceSeveralPositionsAreCut() {
    for (LinearCode code :
        List.of(Codes.hamming(5), Codes.simplex(5), Codes.bch(31, 21), Codes.extendedBch(32, 21))) {
      assertThat(code.notes()).isEmpty();
      assertThat(code.shortened(1).notes()).isEmpty();
      for (LinearCode cut :
          List.of(
              code.shortened(2),
              code.described("mine", "").punctured(3),
              code.shortened(1).punctured(1).shortened(2))) {
        assertThat(cut.notes()).singleElement().asString().contains("primitive polynomial");
        assertThat(cut.toString()).endsWith("]");
      }
    }
    assertThat(Codes.bch(40, 28).notes()).hasSize(1);
    assertThat(Codes.hamming(72, 64).notes()).singleElement().asString().contains("Hsiao");
  }

  @Test
  void aNameAloneBringsNoNote() {
    List<Word> rows = Codes.hamming(3).generator();
    assertThat(LinearCode.generatedBy("Hamming(7,4)", rows).shortened(2).notes()).isEmpty();
  }

  @Test
  void aMessageQuotesACodeWithoutItsNotesAndWarnings() {
    LinearCode code = Codes.repetition(3).withNote("A note.").withWarning("a warning");
    assertThatThrownBy(() -> code.message(Word.of("100")))
        .hasMessage("The 3-bit word 100 is not a codeword of Repetition(3) [n = 3, k = 1]");
  }
}
