package arqlist.code;

/** Which bit of each byte a CRC takes first. Catalogues call the low bit first "reflected". */
public enum BitOrder {
  HIGH_BIT_FIRST,
  LOW_BIT_FIRST
}
