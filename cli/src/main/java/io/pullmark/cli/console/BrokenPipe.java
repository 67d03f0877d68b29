package io.pullmark.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a write to a pipe whose reader has gone. Java gives only the system's message for it,
 * in the user's language, so this breaks a pipe of its own to learn the words.
 */
final class BrokenPipe {
  /** The last two are from Windows, where Java's own pipes are sockets and fail in other words. */
  private static final Set<String> ENGLISH =
      Set.of("Broken pipe", "The pipe is being closed", "The pipe has been ended");

  private BrokenPipe() {}

  static boolean caused(IOException failure) {
    String message = failure.getMessage();
    return message != null && (ENGLISH.contains(message) || message.equals(localMessage()));
  }

  private static @Nullable String localMessage() {
    Pipe pipe;
    try {
      pipe = Pipe.open();
    } catch (IOException e) {
      return null;
    }
    try (Pipe.SinkChannel sink = pipe.sink()) {
      pipe.source().close();
      sink.write(ByteBuffer.allocate(1));
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
