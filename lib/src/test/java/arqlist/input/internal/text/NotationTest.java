package arqlist.input.internal.text;

import static arqlist.Fixtures.assertRefused;

import arqlist.internal.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  private static final String TEXT = Resources.read("input/notation.txt");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      PROMT  julia>          | no key 'PROMT'
      PROMPT julia>          | two spaces
      PROMPT julia>  Julia   | two spaces
      PROMPT  (julia>        | no regular expression
      PROMPT  <sise>:        | no key 'sise'
      PROMPT  <size>:        | <size> must have its lines above
      stated_shape  (\\d+)x  | needs 2 groups
      remedy  0o             | needs a text
      """)
  void aTypoNamesItsLine(String line, String cause) {
    assertRefused(
        () -> Notation.parse("# A remark\n\n" + line + "\n" + TEXT), "notation.txt, line 3", cause);
  }

  @Test
  void aKeyWithoutLinesIsNamed() {
    assertRefused(() -> Notation.parse(TEXT.replaceAll("(?m)^holder", "#")), "HOLDER");
  }
}
