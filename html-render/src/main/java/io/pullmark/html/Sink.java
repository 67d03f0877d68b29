package io.pullmark.html;

import java.io.IOException;
import java.io.Writer;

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
}
