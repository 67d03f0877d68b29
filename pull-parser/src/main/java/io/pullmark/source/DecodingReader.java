package io.pullmark.source;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes strictly. All the chars before a bad byte are returned before it fails, so that the
 * caller can tell its line, and it waits for bytes only when it has no char to give. Each read
 * needs room for at least two chars.
 */
final class DecodingReader extends Reader {
  /** The bytes are no text. */
  static final class BadBytes extends CharConversionException {
    private static final long serialVersionUID = 1;

    BadBytes(String reason) {
      super(reason);
    }
  }

  private static final int BUFFER_BYTES = 32 * 1024;
  private static final int LONGEST_MARK = 4;

  /**
   * A stray NUL is still text, as section 2.3 says. This many control chars, with one or close
   * together, are not.
   */
  private static final int BINARY_CHARS = 4;

  private static final char ESCAPE = 0x1B;

  private final InputStream in;
  private final @Nullable Charset named;
  private final ByteBuffer bytes;
  private @Nullable CharsetDecoder decoder;
  private boolean ended;

  private int sampled;
  private int binaryChars;
  private boolean sawNul;

  DecodingReader(InputStream in, @Nullable Charset named) {
    this(in, named, BUFFER_BYTES);
  }

  DecodingReader(InputStream in, @Nullable Charset named, int expectedBytes) {
    this.bytes = Buffers.flip(ByteBuffer.allocate(Math.min(BUFFER_BYTES, expectedBytes)));
    this.in = in;
    this.named = named;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (decoder == null) {
      decoder = detect().newDecoder();
    }
    CharBuffer chars = CharBuffer.wrap(target, offset, length);
    while (true) {
      if (isUtf8()) {
        Utf8.decode(bytes, chars);
      }
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (chars.position() > offset) {
        checkForBinary(target, offset, chars.position());
        return chars.position() - offset;
      } else if (result.isError()) {
        throw describe(result, decoder.charset());
      } else if (ended) {
        return -1;
      }
      fill();
    }
  }

  /** Returns whether the bytes have turned out to be UTF-8. */
  boolean isUtf8() {
    return decoder != null && decoder.charset().equals(StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Waits for no more than the longest byte-order mark, or a first line that is shorter. */
  private Charset detect() throws IOException {
    do {
      fill();
    } while (!ended && bytes.limit() < LONGEST_MARK && !isShortLine());
    return Encodings.detect(bytes, named);
  }

  private boolean isShortLine() {
    int last = bytes.limit() - 1;
    return last >= 0
        && bytes.get(last) == '\n'
        && bytes.get(0) > 0
        && (last < 2 || bytes.get(1) != 0);
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    Buffers.flip(Buffers.moveTo(bytes, bytes.position() + Math.max(count, 0)));
  }

  private void checkForBinary(char[] chars, int start, int end) throws BadBytes {
    for (int at = start; named == null && at < end && sampled < Encodings.SAMPLE_SIZE; at++) {
      sampled++;
      sawNul |= chars[at] == 0;
      binaryChars += Encodings.isBinary(chars[at]) ? 1 : 0;
      if (binaryChars >= BINARY_CHARS && (sawNul || binaryChars * 3 > sampled)) {
        throw new BadBytes("this is binary data, or text in an encoding that must be named");
      } else if (chars[at] == '$' && at > start && chars[at - 1] == ESCAPE) {
        throw new BadBytes("this looks like ISO-2022 text");
      }
    }
  }

  private BadBytes describe(CoderResult error, Charset charset) {
    StringJoiner hex = new StringJoiner(" ");
    for (int i = 0; i < error.length(); i++) {
      hex.add(String.format("%02X", bytes.get(bytes.position() + i)));
    }
    String what = error.length() == 1 ? "the byte " + hex + " is" : "the bytes " + hex + " are";
    boolean binary = charset.name().equals("UTF-8") && hasNul();
    return new BadBytes(
        what + " not valid " + charset + (binary ? ", and this looks like binary data" : ""));
  }

  private boolean hasNul() {
    for (int at = 0; at < bytes.limit(); at++) {
      if (bytes.get(at) == 0) {
        return true;
      }
    }
    return false;
  }
}
