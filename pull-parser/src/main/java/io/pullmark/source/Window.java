package io.pullmark.source;

import io.pullmark.options.LimitExceededException;
import io.pullmark.options.LimitExceededException.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of the source that a block scanner can see: the chunks from the start of its unfinished
 * block on. If it has an input, it reads more when the scanner gets to its end.
 */
public final class Window {
  private final List<Chunk> chunks = new ArrayList<>(2);
  private final @Nullable Input input;
  private final boolean peeks;
  private final int maxBuffered;
  private final @Nullable String fileName;
  private long neededFrom;
  private long end;

  /** Creates a window that holds only what is added to it. */
  public Window() {
    this(null, false, Integer.MAX_VALUE, null);
  }

  Window(Input input, Settings settings, @Nullable String fileName) {
    this(input, false, settings.limits().maxBufferedChars(), fileName);
  }

  private Window(@Nullable Input input, boolean peeks, int maxBuffered, @Nullable String fileName) {
    this.input = input;
    this.peeks = peeks;
    this.maxBuffered = maxBuffered;
    this.fileName = fileName;
  }

  /**
   * Returns a window on the chunks from an offset on that can go further without moving this one.
   */
  public Window fork(long from) {
    Window fork = new Window(input, true, maxBuffered, fileName);
    fork.chunks.addAll(chunks.subList(indexOf(from), chunks.size()));
    fork.neededFrom = neededFrom;
    fork.end = end;
    return fork;
  }

  public void add(Chunk chunk) {
    chunks.add(chunk);
    end = chunk.end();
  }

  /** Returns the offset after the last char that is in memory. */
  public long end() {
    return end;
  }

  /** Returns whether scanning from an offset to the end of the source needs little more memory. */
  public boolean endsSoonAfter(long offset) {
    return input == null ? offset == end : input.isSmall();
  }

  /** Returns the chunk that holds an offset, or null at the end of the source. */
  public @Nullable Chunk chunkAt(long offset) {
    return offset < end ? chunks.get(indexOf(offset)) : read();
  }

  /** Returns false if it is known that no part of the source defines a label's key. */
  public boolean mayDefine(String key) {
    return input == null || input.mayDefine(key);
  }

  /** Lets go of the chunks that end at or before an offset. */
  public void release(long offset) {
    neededFrom = offset;
    int released = indexOf(offset);
    if (released > 0) {
      chunks.subList(0, released).clear();
    }
  }

  /** Returns a failure as it should reach the user: with the name of the file, if there is one. */
  public RuntimeException explain(RuntimeException failure) {
    return fileName != null && failure instanceof LimitExceededException limit
        ? limit.withFile(fileName)
        : failure;
  }

  /** Returns the whole source, and closes it. */
  public String readAll() {
    StringBuilder text = new StringBuilder();
    try {
      for (Chunk chunk = chunkAt(0); chunk != null; chunk = chunkAt(chunk.end())) {
        text.append(chunk.text());
        release(chunk.end());
      }
    } catch (RuntimeException e) {
      throw explain(e);
    } finally {
      close();
    }
    return text.toString();
  }

  public void close() {
    if (input != null) {
      input.close();
    }
  }

  private @Nullable Chunk read() {
    if (input == null) {
      return null;
    }
    if (end - neededFrom > maxBuffered) {
      long line = Objects.requireNonNull(chunkAt(neededFrom)).position(neededFrom).line();
      throw new LimitExceededException(Limit.BUFFERED_CHARS, maxBuffered, line);
    }
    Chunk chunk = peeks ? input.peek(end) : input.next();
    if (chunk != null) {
      add(chunk);
    }
    return chunk;
  }

  /** Returns the index of the first chunk that ends after an offset. */
  private int indexOf(long offset) {
    int low = 0;
    int high = chunks.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (chunks.get(middle).end() > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
