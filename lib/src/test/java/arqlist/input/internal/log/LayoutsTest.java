package arqlist.input.internal.log;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.input.FrameFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same traffic, as various tools save it. In a title, ~ stands for a line end. */
class LayoutsTest {
  private static final int[] IDENTIFIERS = {0x123, 0x7, 0x1A0, 0x7E8, 0x2B4};
  private static final int[] SIZES = {1, 8, 8, 0, 8, 5, 8};

  @TempDir Path folder;
  private final List<String> sent = new ArrayList<>();

  /**
   * A log of 30 frames. The layout's arguments are the number of the frame, its time, its
   * identifier, its length, and its data: in one run, with spaces, with commas, and padded.
   */
  private Path log(String titles, String layout) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(titles == null ? "" : titles.replace('~', '\n') + "\n");
    for (int i = 0; i < 30; i++) {
      int id = IDENTIFIERS[i % IDENTIFIERS.length];
      byte[] data = new byte[SIZES[i % SIZES.length]];
      random.nextBytes(data);
      String run = HexFormat.of().formatHex(data);
      String spaced = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(data);
      String padded = (spaced + " 00".repeat(8 - data.length)).strip().replace(' ', ',');
      text.append(
          layout.formatted(
              i + 1, i + ".25", id, data.length, run, spaced, spaced.replace(' ', ','), padded));
      text.append('\n');
      sent.add("%08x".formatted(id) + run);
    }
    return Files.writeString(folder.resolve("log"), text);
  }

  private static List<String> hex(FrameFile log) {
    return log.payloads().stream().map(HexFormat.of()::formatHex).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Time Stamp,ID,Extended,Bus,LEN,D1,D2,D3,D4,D5,D6,D7,D8 | %1$d000,%3$08X,false,0,%4$d,%8$s,
          Export of Monday,,~Time,ID,DLC,B0,B1,B2,B3,B4,B5,B6,B7,~s,hex,,,,,,,,, | %2$s,%3$X,%4$d,%7$s
          Timestamp;Type;ID;Data                      | 11T0825%1$05d;0;%3$x;%5$s
          Time;Chn;ID;Name;Dir;DLC;Data length;Data   | %2$s;CAN 1;%3$X;;Rx;%4$d;%4$d;%6$s
          time,id,dlc,data                            | %2$s,%3$x,%4$d,%7$s
          time,can_id,dlc,data                        | %2$s,0x%3$x,%4$d,"%8$s"
          time,flags,id,payload                       | %2$s,00a%4$d,%3$x,%5$s
          time id dlc d0 d1 d2 d3 d4 d5 d6 d7         | %2$s %3$X %4$d %6$s
          ------- CAN Read -------~ID  DLC   DATA     | %3$X %4$d %6$s
          """)
  void aHeaderThatNamesTheFieldsIsUsed(String titles, String layout) throws IOException {
    FrameFile log = FrameFile.read(log(titles, layout));
    assertThat(hex(log)).isEqualTo(sent);
    assertThat(log.warnings()).isEmpty();
    assertThat(log.skipped()).containsOnlyKeys("header");
  }

  /** PCAN 1.1 and 2.1, Vector, BusMaster, Kvaser, CANHacker, python-can, Wireshark and others. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4+6..:5 | ;$FILEVERSION=1.1~;   Message Number | %1$6d)  %2$s  Rx  %3$04X  %4$d  %6$s
          5+9..:8 | ;$FILEVERSION=2.1 | %1$d %2$s DT 1 %3$04X Rx - %4$d  %6$s
          3+7..:6 | date Mon Dec 21 10:00:00 2026~base hex  timestamps absolute | %2$s 1 %3$X Rx d %4$d %6$s  Length = 228
          4+7..:6 | ***BUSMASTER Ver 3.2.2***~***HEX*** | 11:49:%1$02d:9420 Rx 1 0x%3$03X s %4$d %6$s
          2+4..:3 | Chn Identifier Flg DLC D0...1..D7 Time Dir | 0 %3$08X %4$d %6$s %2$s R
          2+4..:3 | Time ID DLC Data Comment | %1$d,345 %3$03X %4$d %6$s
          2+4..:3 | Time Stamp ID Len Data | %2$s %3$03X %4$d %6$s
          4+9..:8 | | Timestamp: %2$s  ID: %3$x  S Rx  DL: %4$d  %6$s  Channel: can0
          2+3..   | "No.","Time","Length","Info" | "%1$d","%2$s","32","STD: 0x%3$08x   %6$s"
          3+7..:5 | MCP2515 Initialized! | Standard ID: 0x%3$03X  DLC: %4$d  Data: %6$s
          3+5..   | | %2$s ID: %3$X, Data: %6$s
          3+5..:4 | | (%2$s) RX0 %3$X [%4$d] %6$s
          2+4..:3 | | %2$s,%3$04x,%4$d,%7$s,R
          2+6..:5 | | %1$d000,%3$08X,false,0,%4$d,%8$s,
          2+3..   | | %2$s,%3$08X,%7$s
          2+3     | | %2$s,%3$08X,%5$s
          2+4:3   | Zeit;Kennung;Anzahl;Daten | %2$s;%3$08x;%4$d;%6$s
          2+3..   | Zeit,Kennung,Erstes,Zweites,Drittes | %2$s,%3$08x,%7$s
          id+0..  | time,id,0,1,2,3,4,5,6,7 | %2$s,%3$x,%7$s
          """)
  void anyOtherLogIsRefusedWithAColumnThatReadsIt(String column, String titles, String layout)
      throws IOException {
    Path file = log(titles, layout);
    assertRefused(
        () -> FrameFile.read(file), "The fields of line", "likeliest column is \"" + column + "\"");
    FrameFile log = FrameFile.read(file, column);
    assertThat(hex(log)).isEqualTo(sent);
    assertThat(log.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2+3 |                      | %2$s,%3$03x,%5$s
          3+2 |                      | %2$s,%5$s,%3$03x
          3+5 |                      | %2$s;00000004;%3$03x;%4$d;%6$s;00000000
          2+3 | time,id,packet       | %2$s,%3$x,%5$s
          3+2 | time,data,device_id  | %2$s,%5$s,%3$x
          """)
  void anIdentifierThatIsLeftOutGetsAWarningWithItsColumn(
      String column, String titles, String layout) throws IOException {
    Path file = log(titles, layout);
    assertThat(FrameFile.read(file).warnings())
        .singleElement()
        .asString()
        .contains("may be an identifier", "The fields of line", "column is \"" + column + "\"");
    assertThat(hex(FrameFile.read(file, column))).isEqualTo(sent);
  }

  @Test
  @Tag("reference")
  void theReferenceLayouts() throws IOException {
    Path layouts = Path.of(System.getProperty("reference"), "layouts");
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (Reader table = Files.newBufferedReader(layouts.resolve("expected.csv"))) {
      List<CSVRecord> cases = format.parse(table).getRecords();
      assertThat(cases).hasSize(12);
      for (CSVRecord row : cases) {
        Path file = layouts.resolve(row.get("file"));
        List<String> payloads = List.of(row.get("payloads").split(" ", -1));
        assertThat(hex(FrameFile.read(file, row.get("column")))).isEqualTo(payloads);
        String suggested = suggestedColumn(file);
        assertThat(suggested.isEmpty() || row.get("may_refuse_without_column").equals("true"))
            .isTrue();
        assertThat(hex(FrameFile.read(file, suggested))).isEqualTo(payloads);
      }
    }
  }

  /** The column in a file's refusal or warning, or empty if it has neither. */
  private static String suggestedColumn(Path file) {
    String message;
    try {
      message = String.join(" ", FrameFile.read(file).warnings());
    } catch (IllegalArgumentException e) {
      message = e.getMessage();
    }
    return message.replaceFirst(".*likeliest column is \"(.*?)\".*", "$1");
  }

  @Test
  @Tag("reference")
  void savvyCansOwnExample() throws IOException {
    Path file = Path.of(System.getProperty("reference"), "logs", "GVRET_Log.csv");
    List<String> expected = new ArrayList<>();
    for (String line : Files.readString(file).lines().skip(1).toList()) {
      List<String> cells = List.of(line.split(",", -1));
      expected.add(
          cells.get(1) + String.join("", cells.subList(5, 5 + Integer.parseInt(cells.get(4)))));
    }
    for (String column : List.of("", "ID+D1..D8:LEN")) {
      FrameFile log = FrameFile.read(file, column);
      assertThat(log.payloads().stream().map(HexFormat.of().withUpperCase()::formatHex).toList())
          .hasSize(12_974)
          .isEqualTo(expected);
      assertThat(log.compactPayloads().get(0)).hasSize(10);
      assertThat(log.warnings()).isEmpty();
    }
  }
}
