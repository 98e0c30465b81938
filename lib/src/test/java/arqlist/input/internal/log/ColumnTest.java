package arqlist.input.internal.log;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.input.FrameFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One short log for each rule on fields. In a log, ~ stands for a line end and ^ for a tab. */
class ColumnTest {
  @TempDir Path folder;

  private FrameFile read(String column, String log) throws IOException {
    String text = log.replace('~', '\n').replace('^', '\t') + "\n";
    return FrameFile.read(
        Files.writeString(folder.resolve("log"), text), column == null ? "" : column);
  }

  private static String hex(List<byte[]> frames) {
    return frames.stream().map(HexFormat.of()::formatHex).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1..        | 1 3 B3 D~1 3 C                         | 0103b30d 01030c
          2..3       | rx 0a 0b 0c~rx 0d                      | 0a0b 0d
          2..9       | rx 0a 0b~rx 0d 0e                      | 0a0b 0d0e
          3..:2      | 0.5,1,0a,0b~0.6,2,0d,0e                | 0a 0d0e
          1          | fa 0b~0d 0e                            | fa0b 0d0e
          hex        | Export~hex~fa 0b~0d 0e                 | fa0b 0d0e
          a+b: c     | t,a+b: c~0.5,fa0b~0.6,0d0e             | fa0b 0d0e
          Reply      | time reply~0.5 fa0b~0.6 0d0e           | fa0b 0d0e
          2          | Time Stamp Data~0.5 fa0b~0.6 0d0e      | fa0b 0d0e
          3          | base hex timestamps absolute~0.5 rx fa0b 1.5 x~0.6 rx 0d0e 2.5 x | fa0b 0d0e
                     | time data~0.5 fa0b~0.6 0d0e            | fa0b 0d0e
          Paket      | Zeit,Paket~s,hex~0.5,fa0b~0.6,0d0e     | fa0b 0d0e
          data       | time,data~logged by me,on Monday~0.5,fa0b~0.6,0d0e | fa0b 0d0e
          Daten      | Bitrate,9600~Zeit,Daten~0.5,fa0b~0.6,0d0e | fa0b 0d0e
          D1..D2     | D1,D2~fa,0b~0d,0e                      | fa0b 0d0e
                     | t,data~1,fa0b~2,0c~t,data~3,0d~4,0e    | fa0b 0c 0d 0e
                     | ,fa0b~0.6,0d0e~0.7,0c0d                | fa0b 0d0e 0c0d
                     | 0,5;fa,0b,0c~0,6;0d,0e,0f              | fa0b0c 0d0e0f
                     | t,data,note~0.5,fa,was 0a 0b 0c~0.6,0d,was 0a 0b 0c | fa 0d
                     | fa0b0c,1,25~0d0e0f,2,31                | fa0b0c 0d0e0f
                     | Bitrate,9600~dir,data~rx,fa0b~tx,0d0e  | fa0b 0d0e
                     | reply,src,dst~fa0b0c0d0e,1F,2A~0d0e0f0a0b,1F,2A | fa0b0c0d0e 0d0e0f0a0b
                     | t,reply,crc~0.5,fa0b,e1f2~0.6,0d0e,a3b4 | fa0b 0d0e
                     | 1000,2,fa0b0c,250~1020,1,0d0e0f,120    | fa0b0c 0d0e0f
                     | 0x00a0,fa0b0c~0x00b0,0d0e0f            | fa0b0c 0d0e0f
                     | len,data~10,fa0b~10,0d0e~9,0c          | fa0b 0d0e 0c
                     | t,data,note~1,fa0b,"sent~twice"~2,0d0e,ok | fa0b 0d0e
                     | note,t,data~"sent~once~more",1,fa0b~ok,2,0d0e~ok,3,0c | fa0b 0d0e 0c
                     | t,data~1,"fa 0b~0c"~2,0d0e~3,0c        | fa0b0c 0d0e 0c
                     | 0.5^fa22^"x~0.6^0d0e^yy~0.7^220c^"z    | fa22 0d0e 220c
          2..        | 0.5 fa 22 "x~0.6 0d~0.7 22 0c "z       | fa22 0d 220c
          3+4..      | 0.5 FD 1A0 0a~0.6 DT 1A0 0b~0.7 FD 1A0 0c~0.8 FD 1A0 0d | 000001a00a 000001a00b 000001a00c 000001a00d
          1+2..      | 1A0h 0a~7Bh 0b 0c~1A0h                 | 000001a00a 0000007b0b0c 000001a0
          id+data    | id,data,note~1A0,0a,Error~7B,0b,r      | 000001a00a 0000007b0b
                     | id,dlc,data~1A0,9,0a0b0c0d0e0f0a0b0c0d0e0f | 000001a00a0b0c0d0e0f0a0b0c0d0e0f
                     | id,dlc,data~1A0,A,0a0b0c0d0e0f0a0b0c0d0e0f01020304 | 000001a00a0b0c0d0e0f0a0b0c0d0e0f01020304
                     | id,size,dlc,data~1A0,1,2,0a0b~7B,1,2,0c0d | 000001a00a0b 0000007b0c0d
                     | id,len,d0,d1~1A0,1.0,0a,00~7B,2.0,0c,0d | 000001a00a 0000007b0c0d
                     | t,data~#N/A,fa0b~0.6,0d0e~0.7,0c0d     | fa0b 0d0e 0c0d
                     | id,length,data~1A0,32,0a0b~7B,32,0c0d  | 000001a00a0b 0000007b0c0d
                     | id;len;d0;d1~1A0;1,0;0a;00~7B;2,0;0c;0d | 000001a00a 0000007b0c0d
                     | id,type,data~1A0,0,0a~7B,1,0b          | 000001a00a 0000007b0b
                     | type,id,data~0,1A0,0a~1,7B,0b~0,7B,0c  | 000001a00a 0000007b0b 0000007b0c
                     | id,data~10B,0a~1A0,0b                  | 0000010b0a 000001a00b
                     | id,data~0100,0a~0100,0b~0200,0c        | 000001000a 000001000b 000002000c
                     | id len d0 d1 d2 d3~1A0 2 0a 0b~7B 2 0c 0d | 000001a00a0b 0000007b0c0d
          2+3..:1    | 2 1A0 0a 0b~1 7B 0c                    | 000001a00a0b 0000007b0c
          2+3..      | 1 1A0 0a~2 7B 0c                       | 000001a00a 0000007b0c
          1+3..      | 1A0 2 0a 0b~7B 2 0c 0d                 | 000001a00a0b 0000007b0c0d
                     | 0.5,02,fa0b~0.6,02,0d0e                | fa0b 0d0e
                     | t,data1~0.5,fa0b~0.6,0d0e              | fa0b 0d0e
                     | t,frame~0.5,0102~0.6,0304              | 0102 0304
                     | tick,reply~00f0,fa0b~00a0,0d0e         | fa0b 0d0e
                     | 000000000a00,fa0b~000000000b00,0d0e    | fa0b 0d0e
                     | 0.5,fa0b~0.6,0d0e~0.7,fa0b~0.8,0d0e    | fa0b 0d0e fa0b 0d0e
                     | data,note~fa0b,ok~0d0e,ok~fa0b,ok~0d0e,ok | fa0b 0d0e fa0b 0d0e
                     | 0d,ok~fa0b0c0d0e,ok~0d0e,ok~fa0b0c0d0e,ok~0d0e,ok~fa0b0c0d0e,ok | 0d fa0b0c0d0e 0d0e fa0b0c0d0e 0d0e fa0b0c0d0e
          """)
  void theseAreReadWithoutAWarning(String column, String log, String frames) throws IOException {
    FrameFile read = read(column, log);
    assertThat(hex(read.payloads())).isEqualTo(frames);
    assertThat(read.warnings()).isEmpty();
    assertThat(read.skipped()).doesNotContainKey("not a frame");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2+4..:3 | 0.5 1A0 1 0a~0.6 1A0 4 RTR~0.7 1A0 1 0b          | remote frame
          2+6..   | 0.5 1A0 Rx d 1 0a~0.6 1A0 Rx r~0.7 1A0 Rx d 1 0b | remote frame
          1+3:2   | 1A0,1,0a~1A0,8,~1A0,1,0b                         | remote frame
          1+3     | id,rtr,data~1A0,0,0a~1A0,1,~1A0,0,0b             | remote frame
          2+4..   | 0.5 1A0 1 0a~0.6 ErrorFrame~0.7 1A0 1 0b         | error frame
          2+4..:3 | Rx 1A0 1 0a~Error 0008 1 19~Rx 1A0 1 0b          | error frame
          1+3..   | 1A0 1 0a~1A0 X 1 0c~1A0 1 0b~1A0 1 0b~1A0 1 0b   | not a frame
          1+4..   | 1A0 X 1 0a~1A0 2 0c 0d~1A0 X 1 0b~1A0 X 1 0b     | not a frame
          1+4..   | 1A0 X 1 0a~1A0~1A0 X 1 0b~1A0 X 1 0b             | not a frame
          1+3:2   | 1A0,1,0a~1A0,2,0c~1A0,1,0b                       | not a frame
          1+2     | 1A0,0a~1A0~1A0,0b                                | not a frame
          1+2..   | 1A0,0a~Restart,,~1A0,0b,ok~1A0,0b,ok             | not a frame
          1+2     | 1A0,0a~none,0c~1A0,0b                            | not a frame
          1+2     | 1A0,"0a"~1A0,"0b"~1A0,"0c                        | cut last line
          2       | 0.5,0a~0.6,~0.7,0b                               | empty cell
          1+2     | 1A0,0a~123456789,0c~1A0,0b                       | not a frame
          """)
  void aLineWithoutAWholeFrameIsSkipped(String column, String log, String reason)
      throws IOException {
    FrameFile read = read(column, log);
    assertThat(read.skipped().get(reason)).hasSize(1);
    assertThat(hex(read.payloads())).matches("(000001a0)?0a( (000001a0)?0b)+");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2     | rx 01 0a~rx 01 0b                      | bytes after field 2 were left out
          2..   | Tx:000012-01 03 0a~Rx:000013-01 03 0b  | may end in the frame's first byte
          1+3.. | 1A0,2,0a,0b,0,0,0,0,0,0~7B,8,1,2,3,4,5,6,7,8 | More bytes were read than field 2 states
                | 03,01,fa0b0c~03,01,0d0e0f              | may be an identifier
                | t,id,function,d0,d1~0.5,1F,03,0a,0b    | Field 3 ('function') holds a byte
                | id,data~291,0a0b~256,0c0d              | as hex, not as decimal
                | id,data~1,0a0b~2,0c0d                  | may be an identifier
                | id,data~1A0,0a0b0c0d0e0f010203~7B,0c0d | may be an identifier
                | 1,021A,254~2,01A0,7~3,021A,9~4,01A0,200 | may hold only the identifiers
                | bus,id,data~0,1A0,0a~1,7B,0b           | 2 interfaces: 0, 1
          3+4.. | 0.5 2 1A0 0a~0.6 1 7B 0b               | 2 interfaces: 1, 2
          1+2.. | 1A0 0a on can0~7B 0b on vcan1          | 2 interfaces: can0, vcan1
          """)
  void aDoubtIsSaid(String column, String log, String warning) throws IOException {
    assertThat(read(column, log).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                | 10:00:01 1 0A 3B~10:00:02 1 0C 4D       | column is "3..", which reads that line as 0A 3B
                | 1 3 4 B3 D~1 3 4 25 7C                  | column is "1.."
                | rx 11 03 02 0A 0B~rx 11 03 02 0C 0D     | column is "2.."
                | time,reply~0.5,0a0b000a~0.6,0a0b000b    | column is "2"
                | 0.5,000001A0,01,02~0.6,0000007B,01,03   | column is "2+3.."
                | 0.5,FE,36,0d0e0f0a0b~0.6,0A,1B,0a0b0c0d0e | column is "2.."
                | payload,reply~fa0b,ee02~0c0d,1f0a       | Fields 1 ('payload'), 2 ('reply') all hold hex
                | t,id,d0,d1~0.5,1A0,254,12~0.6,7B,7,200  | is no frame
                | t,d1,d0~0.5,fa,0b~0.6,0d,0e             | is no frame
                | id,len,d0,d1~1A0,one,0a,00~7B,two,0c,0d | is no frame
                | t,d0,x,d1~0.5,fa,0b,0c~0.6,0d,0e,0f     | column is "2.."
                | id,rtr,err,dlc,data~0x1A0,0,0,1,BQ==~0x7B,0,0,1,Bg== | No field seems to hold bytes
                | Chn Identifier Flg DLC Data~0 1A0 3 0a 0b 0c~0 7B 3 0a 0b 0c | column is "2+4..:3"
          9     | 0.5,fa0b~0.6,0d0e                       | no column '9'. The fields of line 1 are 1 = '0.5', 2 = 'fa0b'.
          0     | 0.5,fa0b~0.6,0d0e                       | no column '0'
          +2    | ,data~0.5,fa0b~0.6,0d0e                 | no column ''
          1..D8 | 0.5,fa0b~0.6,0d0e                       | no column 'D8'
          2..1  | 0.5,fa0b~0.6,0d0e                       | run backwards
          1+1+2 | 0.5,fa0b~0.6,0d0e                       | one + at most
          1     | 1700000000,fa0b~1700000001,0d0e         | holds time stamps
          1     | 0.5,fa0b~0.6,0d0e                       | '0.5,fa0b', is no frame
                | id a len data~1A0 1 0a 0b 0c~7B 2 0a 0b 0c | is no frame
                | time stamp id data~0.5 1A0 2 0a 0b~0.6 7B 2 0c 0d | column is "2+4..:3"
                | time,data~0.5,fa0b~a,b~c,d~e,f~0.6,0d0e~0.7,0c0d~0.8,0c0d | does not say which of its fields
          dta   | t,data,sum~1,fa,0d0e0f~2,0c,0a0b0c~3,0d,0a0b0c | no column 'dta'
          dta   | id,data,crc~1A0,fa,0d0e0f~7B,0c,0a0b0c   | column is "1+2"
          """)
  void aRefusalSaysWhatToGive(String column, String log, String message) {
    assertRefused(() -> read(column, log), message);
  }

  @Test
  void theSummarySaysWhichFieldsWereRead() throws IOException {
    assertThat(read("", "ID,LEN,D1,D2~1A0,1,0a,00").toString())
        .contains("column \"1+3..4:2\"", "from 3 ('D1') to 4 ('D2'), as many as field 2 ('LEN')");
    // Between spaces, a header with another number of names may not line up with the fields.
    assertThat(read("", "ID LEN DATA~1A0 2 0a 0b").toString())
        .contains("column \"1+3..:2\"", "the fields from 3 on");
  }

  @Test
  void aFieldNamedFrameThatOnlyNumbersTheFramesIsNotRead() throws IOException {
    String log = "frame,reply~" + "1002,fa0b~1001,0d0e~".repeat(20);
    assertThat(hex(read("", log).payloads())).startsWith("fa0b 0d0e");
  }

  @Test
  void decimalBytesThatAreNamedGetAWarning() throws IOException {
    assertThat(read("2..", "rx 17 25 208~".repeat(30)).warnings())
        .singleElement()
        .asString()
        .contains("not as decimal");
    assertRefused(() -> read("", "rx 17 25 208~".repeat(30)), "No field seems to hold bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ID+Data | ID,Extended,Data~000001A0,false,0a~000001A0,true,0b
          1+2..   | 1A0 0a~1A0x 0b
          1+2..   | 01A0 0a~000001A0 0b
          1+3..   | 0x1A0 s 0a~0x1A0 x 0b
          """)
  void aSmallIdentifierKeepsFourBytesWhereTheLogShowsThatItHas29Bits(String column, String log)
      throws IOException {
    assertThat(hex(read(column, log).compactPayloads())).isEqualTo("01a00a 000001a00b");
  }

  @Test
  void anIdentifierOfMoreThanElevenBitsKeepsFourBytes() throws IOException {
    assertThat(hex(read("1+2..", "7FF 0a~800 0b").compactPayloads()))
        .isEqualTo("07ff0a 000008000b");
  }
}
