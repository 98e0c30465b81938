/**
 * What users type. In comes a spec such as {@code BCH(63,45)} or {@code Modbus(6 bytes)}, which
 * {@code Call} splits into a name and arguments. Out comes a code, from {@code Family} or {@code
 * CrcSpec}. Nothing here reads a user's file.
 */
package arqlist.input.internal.spec;
