package io.pullmark;

import io.pullmark.event.LineIndex;
import io.pullmark.source.Sources;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Reads a whole text as {@link Parser#parse(Path)} would decode it, with the same offsets and the
 * same failures. Use it when you need the text too, for instance for a {@link LineIndex}. Each
 * method throws {@link java.io.UncheckedIOException} if the text can't be read or decoded.
 */
public final class TextFiles {
  private TextFiles() {}

  /**
   * {@return the text of a file in UTF-8, UTF-16 or UTF-32}
   *
   * @param file the file
   */
  public static String read(Path file) {
    return Sources.of(file, null, Parser.commonMark().settings()).readAll();
  }

  /**
   * {@return the text of a file in a known encoding}
   *
   * @param file the file
   * @param charset its encoding, unless a byte-order mark says otherwise
   */
  public static String read(Path file, Charset charset) {
    return Sources.of(
            file, Objects.requireNonNull(charset, "charset"), Parser.commonMark().settings())
        .readAll();
  }

  /**
   * {@return the text of a stream in UTF-8, UTF-16 or UTF-32}
   *
   * @param in the bytes; closing them is left to you
   */
  public static String read(InputStream in) {
    return Sources.of(in, null, Parser.commonMark().settings()).readAll();
  }

  /**
   * {@return the text of a stream in a known encoding}
   *
   * @param in the bytes; closing them is left to you
   * @param charset their encoding, unless a byte-order mark says otherwise
   */
  public static String read(InputStream in, Charset charset) {
    return Sources.of(
            in, Objects.requireNonNull(charset, "charset"), Parser.commonMark().settings())
        .readAll();
  }
}
