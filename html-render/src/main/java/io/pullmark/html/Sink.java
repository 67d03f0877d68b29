package io.pullmark.html;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Where an {@link Output} sends its chars. A surrogate pair is never split between two calls. */
@FunctionalInterface
interface Sink {
  void write(char[] chars, int length) throws IOException;

  static Sink of(Appendable target) {
    if (target instanceof StringBuilder builder) {
      return (chars, length) -> builder.append(chars, 0, length);
    }
    if (target instanceof Writer writer) {
      return (chars, length) -> writer.write(chars, 0, length);
    }
    return (chars, length) -> target.append(new String(chars, 0, length));
  }

  /** Encodes as UTF-8, with U+FFFD for half a surrogate pair. */
  static Sink utf8(OutputStream target) {
    CharsetEncoder encoder =
        StandardCharsets.UTF_8
            .newEncoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith("\uFFFD".getBytes(StandardCharsets.UTF_8));
    ByteBuffer bytes = ByteBuffer.allocate(8192);
    return (chars, length) -> {
      CharBuffer pending = CharBuffer.wrap(chars, 0, length);
      while (pending.hasRemaining()) {
        encoder.reset().encode(pending, bytes.clear(), true);
        target.write(bytes.array(), 0, bytes.position());
      }
    };
  }
}
