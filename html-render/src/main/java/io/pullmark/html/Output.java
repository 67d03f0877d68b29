package io.pullmark.html;

import io.pullmark.event.Event;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The HTML of one document as it is written: a buffer, and the escaping of text into it. */
final class Output implements AutoCloseable {
  /** The buffer grows up to this size before it is drained, and no larger one is pooled. */
  private static final int MAX_BUFFER = 512 * 1024;

  /** Long strings are written in parts of this size, so that the buffer needn't hold them. */
  private static final int PART = 16 * 1024;

  /** Up to this length, escaping char by char beats a bulk copy and a search. */
  private static final int SHORT = 32;

  private static final char[] NO_CHARS = {};

  private final BufferPool pool = new BufferPool();
  private char[] buffer = pool.borrow();
  private int size;
  private char[] unescaped = NO_CHARS;

  /** The char before the buffer's first. The start of the output counts as a fresh line. */
  private char lastDrained = '\n';

  /** Null when the result is to be a string. */
  private final @Nullable Sink sink;

  /** The start of such a string, if the buffer could not hold it all. */
  private @Nullable StringBuilder overflow;

  Output(@Nullable Sink sink) {
    this.sink = sink;
  }

  void write(char c) {
    reserve(1);
    buffer[size++] = c;
  }

  void write(String text) {
    write(text, 0, text.length());
  }

  void write(String text, int start, int end) {
    if (end - start <= buffer.length - size) {
      text.getChars(start, end, buffer, size);
      size += end - start;
    } else {
      writeInParts(text, start, end, false);
    }
  }

  void write(char[] text, int start, int end) {
    int length = end - start;
    if (length <= buffer.length - size) {
      System.arraycopy(text, start, buffer, size, length);
      size += length;
    } else {
      writeInParts(new String(text, start, length), 0, length, false);
    }
  }

  /** Writes a few chars, such as a tag. */
  void write(char[] few) {
    reserve(few.length);
    System.arraycopy(few, 0, buffer, size, few.length);
    size += few.length;
  }

  /** Writes a short literal, which the JIT turns into one store for each char. */
  void writeLiteral(String literal) {
    reserve(literal.length());
    char[] target = buffer;
    int start = size;
    for (int i = 0; i < literal.length(); i++) {
      target[start + i] = literal.charAt(i);
    }
    size = start + literal.length();
  }

  void writeAttribute(String name, String value) {
    write(' ');
    write(name);
    writeLiteral("=\"");
    writeEscaped(value);
    write('"');
  }

  void writeEscaped(String text) {
    if (text.length() <= SHORT) {
      reserve(SHORT * Escaping.MAX_GROWTH);
      size = Escaping.copy(text, buffer, size);
    } else {
      writeInParts(text, 0, text.length(), true);
    }
  }

  void writeEscaped(char[] text, int start, int end) {
    for (int at = start; at < end; at += PART) {
      int partEnd = at + Math.min(PART, end - at);
      reserve((partEnd - at) * Escaping.MAX_GROWTH);
      size = Escaping.copy(text, at, partEnd, buffer, size);
    }
  }

  void writeEscaped(Event.Text text) {
    int length = text.length();
    if (length > PART) {
      writeInParts(text.text(), 0, length, !text.isPlain());
      return;
    }
    reserve(length);
    text.copyTo(buffer, size);
    if (text.isPlain()) {
      size += length;
    } else {
      acceptEscaped(length);
    }
  }

  /**
   * Returns whether so many more chars can be written without a call of the sink, and makes sure.
   */
  boolean canKeep(long length) {
    if (sink == null || size + length <= buffer.length) {
      return true;
    } else if (size + length > MAX_BUFFER) {
      return false;
    }
    buffer = Arrays.copyOf(buffer, grownLength(size + (int) length));
    return true;
  }

  char lastChar() {
    return size > 0 ? buffer[size - 1] : lastDrained;
  }

  /** Hands what is written to the sink, if there is one. */
  void flush() {
    if (sink != null) {
      drain(size);
    }
  }

  /** Returns all that was written, if there is no sink. */
  String result() {
    return overflow == null
        ? new String(buffer, 0, size)
        : overflow.append(buffer, 0, size).toString();
  }

  @Override
  public void close() {
    if (buffer.length <= MAX_BUFFER) {
      pool.giveBack(buffer);
    }
    buffer = NO_CHARS;
    size = 0;
  }

  private void writeInParts(String text, int from, int to, boolean escape) {
    for (int start = from; start < to; ) {
      int length = Math.min(PART, to - start);
      reserve(length);
      text.getChars(start, start + length, buffer, size);
      if (escape) {
        acceptEscaped(length);
      } else {
        size += length;
      }
      start += length;
    }
  }

  /** Takes in chars that were copied to the end of the buffer. Most text is only read here. */
  private void acceptEscaped(int length) {
    int end = size + length;
    size = Escaping.find(buffer, size, end);
    if (size < end) {
      escapeRest(end - size);
    }
  }

  private void escapeRest(int length) {
    if (length > unescaped.length) {
      unescaped = new char[Math.max(length, unescaped.length * 2)];
    }
    System.arraycopy(buffer, size, unescaped, 0, length);
    writeEscaped(unescaped, 0, length);
  }

  private void reserve(int length) {
    if (length > buffer.length - size) {
      makeRoom(length);
    }
  }

  private void makeRoom(int length) {
    if (size > 0 && size + length > (sink == null ? MAX_BUFFER : PART)) {
      drain(Character.isHighSurrogate(buffer[size - 1]) ? size - 1 : size);
    }
    if (length > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, grownLength(size + length));
    }
  }

  private int grownLength(int needed) {
    return Math.max(needed, Math.min(buffer.length * 2, MAX_BUFFER));
  }

  private void drain(int length) {
    if (length == 0) {
      return;
    }
    if (sink == null) {
      overflow = (overflow == null ? new StringBuilder() : overflow).append(buffer, 0, length);
    } else {
      try {
        sink.write(buffer, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    lastDrained = buffer[length - 1];
    size -= length;
    System.arraycopy(buffer, length, buffer, 0, size);
  }
}
