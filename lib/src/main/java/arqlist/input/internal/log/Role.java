package arqlist.input.internal.log;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a field holds, as far as its name in a header says. Each comment gives such names. */
enum Role {
  /** {@code Time Stamp}, {@code ts}, but not the German {@code Daten} */
  TIME(".*(time|stamp|date(?!n)|epoch|tick|clock).*|ts?|[mun]?s(ec\\w*)?"),
  /** {@code ID}, {@code arbitration_id}, {@code CAN ID (hex)} */
  CAN_ID("((can|msg|message|frame|cob|arb[a-z]*)[\\W_]?)?id(entifier)?(\\W.*)?"),
  /** {@code device_id} */
  OTHER_ID(".*[\\W_]id(entifier)?(\\W.*)?"),
  /** {@code DLC}, {@code DataLength} */
  LENGTH("len|size|.*(dlc|length).*"),
  /** One byte of the data: {@code D0}, {@code Byte 1}, {@code data[2]} */
  BYTE("(d|b|db|byte|data([ _]?byte)?)[ _\\[]?\\d+]?"),
  /** The data, which an identifier may go before: {@code payload}, {@code Data (hex)} */
  DATA("(data([ _]?byte)?|payload|bytes)s?([ _]?\\(?hex\\)?)?"),
  /** A whole frame: {@code packet}, {@code frame_hex} */
  FRAME("(frame|packet|message|hex)s?([ _]?hex)?"),
  /** {@code Bus}, {@code BusChannel} */
  INTERFACE("bus|(bus ?)?channel|chn?|interface"),
  /** The flag of a 29-bit identifier: {@code Extended}, {@code IDE} */
  EXTENDED("(is_)?ext(ended)?|ide"),
  /** The flag of a remote frame: {@code RTR} */
  REMOTE("rtr|remote"),
  /** Hex that is no frame: {@code src_addr}, {@code crc16} */
  OTHER(".*(addr|seq|index).*|crc\\d*"),
  UNKNOWN("(?s).*");

  private final Pattern names;

  Role(String names) {
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
  }

  static Role of(String name) {
    return Arrays.stream(values())
        .filter(role -> role.names.matcher(name).matches())
        .findFirst()
        .orElseThrow();
  }
}
