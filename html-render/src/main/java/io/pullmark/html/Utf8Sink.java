package io.pullmark.html;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Encodes as UTF-8, with U+FFFD for half a surrogate pair. Java's encoder leaves its fast loop for
 * good at the first char that isn't ASCII, and costs much to start for each small block.
 */
final class Utf8Sink implements Sink {
  /** How many chars are encoded for one write. */
  private static final int PART = 2048;

  private final OutputStream target;

  /** A char takes up to three bytes. A pair takes four, and may reach past the end of a part. */
  private final byte[] bytes = new byte[PART * 3 + 1];

  private int size;

  Utf8Sink(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(char[] chars, int length) throws IOException {
    for (int at = 0; at < length; ) {
      int end = at + Math.min(PART, length - at);
      size = 0;
      while (at < end) {
        at = chars[at] < 0x80 ? putAscii(chars, at, end) : putOthers(chars, at, end, length);
      }
      target.write(bytes, 0, size);
    }
  }

  /** Puts a run of ASCII, and returns its end. */
  private int putAscii(char[] chars, int start, int end) {
    int shift = size - start;
    int at = start;
    for (; at < end && chars[at] < 0x80; at++) {
      bytes[at + shift] = (byte) chars[at];
    }
    size = at + shift;
    return at;
  }

  /** Puts a run of other chars, and returns its end. */
  private int putOthers(char[] chars, int start, int end, int length) {
    int to = size;
    int at = start;
    while (at < end && chars[at] >= 0x80) {
      int c = Character.isSurrogate(chars[at]) ? pairAt(chars, at, length) : chars[at];
      if (c < 0x800) {
        bytes[to++] = (byte) (0xC0 | c >> 6);
      } else if (c < 0x10000) {
        bytes[to++] = (byte) (0xE0 | c >> 12);
        bytes[to++] = tail(c >> 6);
      } else {
        bytes[to++] = (byte) (0xF0 | c >> 18);
        bytes[to++] = tail(c >> 12);
        bytes[to++] = tail(c >> 6);
      }
      bytes[to++] = tail(c);
      at += Character.charCount(c);
    }
    size = to;
    return at;
  }

  private static int pairAt(char[] chars, int at, int length) {
    int codePoint = Character.codePointAt(chars, at, length);
    return Character.isSupplementaryCodePoint(codePoint) ? codePoint : 0xFFFD;
  }

  private static byte tail(int bits) {
    return (byte) (0x80 | (bits & 0x3F));
  }
}
