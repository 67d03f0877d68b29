package io.pullmark.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/**
 * Decodes well-formed UTF-8, and leaves the rest to Java. Java's decoder leaves its fast loop for
 * good at the first byte that isn't ASCII; this goes back to it for each run.
 */
final class Utf8 {
  private Utf8() {}

  /**
   * Decodes between two array buffers without offsets. It stops just before the end of either, or
   * at a sequence that is malformed.
   */
  @SuppressWarnings("ByteBufferBackingArray")
  static void decode(ByteBuffer from, CharBuffer to) {
    byte[] bytes = from.array();
    char[] chars = to.array();
    int at = from.position();
    int size = to.position();
    int end = at + Math.min(from.remaining(), to.remaining());
    while (at + 3 < end) {
      int lead = bytes[at] & 0xFF;
      if (lead < 0x80) {
        int run = copyAscii(bytes, at, chars, size, end - at);
        at += run;
        size += run;
        continue;
      }
      int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
      int two = (lead & (0xFF >> length)) << 6 | tail(bytes[at + 1]);
      int three = two << 6 | tail(bytes[at + 2]);
      int four = three << 6 | tail(bytes[at + 3]);
      if (length == 3 && three >= 0x800 && !Character.isSurrogate((char) three)) {
        chars[size++] = (char) three;
      } else if (length == 2 && lead >= 0xC2 && two >= 0) {
        chars[size++] = (char) two;
      } else if (length == 4 && Character.isSupplementaryCodePoint(four)) {
        size += Character.toChars(four, chars, size);
      } else {
        break;
      }
      at += length;
    }
    Buffers.moveTo(from, at);
    Buffers.moveTo(to, size);
  }

  private static int copyAscii(byte[] bytes, int from, char[] chars, int to, int max) {
    int count = 0;
    for (; count < max && bytes[from + count] >= 0; count++) {
      chars[to + count] = (char) bytes[from + count];
    }
    return count;
  }

  /** Returns the six bits of a later byte, or -1, which makes all that is built on it negative. */
  private static int tail(byte b) {
    return b < (byte) 0xC0 ? b & 0x3F : -1;
  }
}
