package io.pullmark.source;

import java.nio.Buffer;

/**
 * Calls the methods of {@link Buffer} itself. Those that its subclasses override with narrower
 * results don't exist on Android 8.
 */
final class Buffers {
  private Buffers() {}

  static <B extends Buffer> B moveTo(B buffer, int position) {
    buffer.position(position);
    return buffer;
  }

  static <B extends Buffer> B limit(B buffer, int limit) {
    buffer.limit(limit);
    return buffer;
  }

  static <B extends Buffer> B flip(B buffer) {
    buffer.flip();
    return buffer;
  }
}
