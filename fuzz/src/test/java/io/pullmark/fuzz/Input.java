package io.pullmark.fuzz;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A fuzzer's bytes: five of options, then the content. The options are in a fixed place, so a
 * change to the content leaves them alone, and zeros turn everything off.
 *
 * @param extensionBits one bit for each {@link Extension}, from the first three bytes; those after
 *     the 24th share the first bits
 * @param choices sixteen bits, whose meaning is up to the target
 */
@SuppressWarnings("ArrayRecordComponent") // Inputs are compared as bytes, never as records.
record Input(int extensionBits, int choices, byte[] content) {
  static final int HEADER = 5;
  private static final int EXTENSION_BITS = 24;

  static Optional<Input> of(byte[] data) {
    if (data.length < HEADER) {
      return Optional.empty();
    }
    return Optional.of(
        new Input(
            number(data, 0, 3),
            number(data, 3, HEADER),
            Arrays.copyOfRange(data, HEADER, data.length)));
  }

  byte[] toBytes() {
    return ByteBuffer.allocate(HEADER + content.length)
        .put((byte) (extensionBits >> 16))
        .putShort((short) extensionBits)
        .putShort((short) choices)
        .put(content)
        .array();
  }

  boolean isUtf8() {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  String text() {
    return new String(content, StandardCharsets.UTF_8);
  }

  boolean chooses(int bit) {
    return choice(bit, 1) == 1;
  }

  /** Returns the number that some bits of the choices make. */
  int choice(int firstBit, int bits) {
    return choices >> firstBit & (1 << bits) - 1;
  }

  List<Extension> extensions() {
    List<Extension> on = new ArrayList<>();
    Extension[] all = Extension.values();
    for (int i = 0; i < all.length; i++) {
      if ((extensionBits >> i % EXTENSION_BITS & 1) == 1) {
        on.add(all[i]);
      }
    }
    return on;
  }

  Parser.Builder parser() {
    return Parser.builder().enable(extensions()).sourceSpans(true);
  }

  @Override
  public String toString() {
    String shown =
        text().replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    StringBuilder visible = new StringBuilder();
    shown
        .chars()
        .forEach(
            c -> visible.append(Character.isISOControl(c) ? "\\u%04X".formatted(c) : (char) c));
    return extensions() + " choices=" + Integer.toBinaryString(choices) + " \"" + visible + '"';
  }

  private static int number(byte[] data, int from, int to) {
    int number = 0;
    for (int at = from; at < to; at++) {
      number = number << 8 | Byte.toUnsignedInt(data[at]);
    }
    return number;
  }
}
