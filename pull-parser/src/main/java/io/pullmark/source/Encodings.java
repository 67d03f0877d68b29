package io.pullmark.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text from its first bytes. It never guesses a legacy code page. */
final class Encodings {
  /** How much of a text is looked at. */
  static final int SAMPLE_SIZE = 4096;

  /** A line feed says more about byte order than other ASCII does: U+4E00 reversed is an N. */
  private static final int LINE_FEED_WEIGHT = 100;

  private Encodings() {}

  /**
   * Returns the charset to decode with, and skips a UTF-16 or UTF-32 byte-order mark. That of UTF-8
   * stays a char, so that offsets are those of {@code Files.readString}.
   */
  static Charset detect(ByteBuffer bytes, @Nullable Charset named) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (skip(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (skip(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (skip(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (skip(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    } else if (named != null && !named.equals(UTF_16)) {
      return named;
    }
    ByteBuffer sample = Buffers.limit(bytes.slice(), Math.min(bytes.remaining(), SAMPLE_SIZE));
    int littleEndian = asciiScore(sample, 0);
    int bigEndian = asciiScore(sample, 1);
    Charset utf16 = littleEndian > bigEndian ? UTF_16LE : UTF_16BE;
    return named != null || isUtf16(sample, utf16, Math.max(littleEndian, bigEndian))
        ? utf16
        : UTF_8;
  }

  /** Returns whether a char or byte is one that text files don't hold; colour codes are text. */
  static boolean isBinary(int c) {
    return c >= 0 && c < ' ' && "\t\n\u000B\f\r\u001B".indexOf(c) < 0;
  }

  /** Scores the UTF-16 units that are ASCII if their low byte is at an offset, 0 or 1. */
  private static int asciiScore(ByteBuffer sample, int low) {
    int score = 0;
    for (int at = 0; at + 1 < sample.limit(); at += 2) {
      byte b = sample.get(at + low);
      if (b > 0 && !isBinary(b) && sample.get(at + 1 - low) == 0) {
        score += b == '\n' ? LINE_FEED_WEIGHT : 1;
      }
    }
    return score;
  }

  private static boolean isUtf16(ByteBuffer sample, Charset utf16, int asciiScore) {
    CharBuffer decoded = asciiScore == 0 ? null : decode(sample, utf16);
    if (decoded == null || decoded.chars().anyMatch(c -> isBinary(c) || c >= 0xFFFE)) {
      return false;
    }
    CharBuffer asUtf8 = decode(sample, UTF_8);
    if (asUtf8 == null) {
      return true;
    }
    // Both readings are valid. UTF-8 with a stray NUL has few control bytes, and loses line feeds.
    long controls = asUtf8.chars().filter(Encodings::isBinary).count();
    long lineFeeds = count(decoded, '\n');
    return controls >= 2
        && (controls * 3 >= sample.limit() || (lineFeeds > 0 && lineFeeds == count(asUtf8, '\n')));
  }

  private static long count(CharBuffer text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }

  /** Returns null if the sample is malformed. It may end in the middle of a character. */
  private static @Nullable CharBuffer decode(ByteBuffer sample, Charset charset) {
    CharBuffer chars = CharBuffer.allocate(sample.limit());
    return charset.newDecoder().decode(sample.duplicate(), chars, false).isError()
        ? null
        : Buffers.flip(chars);
  }

  private static boolean skip(ByteBuffer bytes, int... mark) {
    boolean found = startsWith(bytes, mark);
    if (found) {
      Buffers.moveTo(bytes, mark.length);
    }
    return found;
  }

  private static boolean startsWith(ByteBuffer bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.limit() || bytes.get(i) != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
