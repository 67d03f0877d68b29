package io.pullmark.cli.input;

import io.pullmark.options.UndecodableInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes a stream piece by piece, and waits for neither a full buffer nor a line's end. */
final class ArrivingText {
  private static final int BUFFER = 8192;

  private ArrivingText() {}

  static void read(InputStream in, String name, @Nullable Charset named, Consumer<String> pieces)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
    CharsetDecoder decoder = null;
    long line = 1;
    for (int count = 0; count >= 0; bytes.compact()) {
      count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
      decoder = decoder == null ? charsetOf(bytes, named).newDecoder() : decoder;
      CoderResult result = decoder.decode(bytes, chars.clear(), count < 0);
      String piece = chars.flip().toString();
      pieces.accept(piece);
      line += piece.chars().filter(c -> c == '\n').count();
      if (result.isError()) {
        throw new UndecodableInputException(
            name, line, new IOException("this is not valid " + decoder.charset()));
      }
    }
  }

  /** UTF-8 never has either byte of UTF-16's byte-order mark. */
  private static Charset charsetOf(ByteBuffer start, @Nullable Charset named) {
    if (named != null) {
      return named;
    }
    return start.hasRemaining() && (start.get(0) & 0xFE) == 0xFE
        ? StandardCharsets.UTF_16
        : StandardCharsets.UTF_8;
  }
}
