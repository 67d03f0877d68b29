package io.pullmark.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/**
 * Decodes well-formed UTF-8, and leaves the rest to Java. Java's decoder leaves its fast loop for good at the first
 * byte that isn't ASCII; this goes back to it for each run.
 */
final class Utf8 {
  private static final int MALFORMED = -1;

  private Utf8() {}

  /**
   * Decodes between two array buffers without offsets. It stops at, or just before, the end of
   * either, and at any sequence that is malformed.
   */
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
      } else if (lead >= 0xC2 && lead < 0xE0 && isTail(bytes[at + 1])) {
        chars[size++] = (char) ((lead & 0x1F) << 6 | (bytes[at + 1] & 0x3F));
        at += 2;
      } else {
        int codePoint = decodeLong(lead, bytes[at + 1], bytes[at + 2], bytes[at + 3]);
        if (codePoint == MALFORMED) {
          break;
        }
        size += Character.toChars(codePoint, chars, size);
        at += Character.isBmpCodePoint(codePoint) ? 3 : 4;
      }
    }
    from.position(at);
    to.position(size);
  }

  /** Decodes a sequence of three or four bytes. */
  private static int decodeLong(int lead, byte second, byte third, byte fourth) {
    if (lead < 0xE0 || !isTail(second) || !isTail(third)) {
      return MALFORMED;
    }
    int start = (lead - 0xE0) << 12 | (second & 0x3F) << 6 | (third & 0x3F);
    if (lead < 0xF0) {
      return start < 0x800 || Character.isSurrogate((char) start) ? MALFORMED : start;
    }
    int whole = (start & 0xFFFF) << 6 | (fourth & 0x3F);
    return isTail(fourth) && Character.isSupplementaryCodePoint(whole) ? whole : MALFORMED;
  }

  private static int copyAscii(byte[] bytes, int from, char[] chars, int to, int max) {
    int count = 0;
    for (; count < max && bytes[from + count] >= 0; count++) {
      chars[to + count] = (char) bytes[from + count];
    }
    return count;
  }

  private static boolean isTail(byte b) {
    return (b & 0xC0) == 0x80;
  }
}
