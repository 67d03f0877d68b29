package io.pullmark.source;

import io.pullmark.options.LimitExceededException;
import io.pullmark.options.LimitExceededException.Limit;
import io.pullmark.options.UndecodableInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads chunks from a reader, and waits for no more than the end of one line. */
final class ChunkReader {
  private static final int MAX_READ = 32 * 1024;

  private final Reader reader;
  private final String name;
  private final int maxBuffered;
  private final int readSize;
  private final LineBuffer buffer = new LineBuffer();
  private boolean ended;

  /** A reader that failed isn't asked again: it might go on after what it lost. */
  private @Nullable RuntimeException failure;

  ChunkReader(Reader reader, String name, Settings settings) {
    this(reader, name, settings, MAX_READ);
  }

  ChunkReader(Reader reader, String name, Settings settings, int expectedChars) {
    this.reader = reader;
    this.name = name;
    this.maxBuffered = settings.limits().maxBufferedChars();
    // The limit is checked between reads, so a read is small beside it.
    this.readSize = Math.max(2, Math.min(Math.min(MAX_READ, expectedChars), maxBuffered / 8));
  }

  /** Returns the next lines, or null at the end. */
  @Nullable Chunk next() {
    if (failure == null) {
      try {
        return read();
      } catch (DecodingReader.BadBytes e) {
        failure = new UndecodableInputException(name, buffer.nextLine(), e);
      } catch (IOException e) {
        failure =
            new UncheckedIOException(
                name + ":" + buffer.nextLine() + ": cannot read: " + e.getMessage(), e);
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    throw failure;
  }

  private @Nullable Chunk read() throws IOException {
    while (!ended) {
      if (buffer.length() > maxBuffered) {
        throw new LimitExceededException(Limit.BUFFERED_CHARS, maxBuffered, buffer.nextLine());
      }
      int count = reader.read(buffer.reserve(readSize), buffer.length(), readSize);
      ended = count < 0;
      buffer.accept(Math.max(count, 0));
      Chunk lines = buffer.takeLines();
      if (lines != null) {
        return lines;
      }
    }
    return buffer.takeRest();
  }
}
