package io.pullmark.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens a {@link Window} on each kind of source. A null charset means that it is detected. */
public final class Sources {
  private static final String UNNAMED = "input";

  private Sources() {}

  public static Window of(String text) {
    Window window = new Window();
    window.add(new Chunk(text, 0, 1));
    return window;
  }

  public static Window of(Reader reader, Settings settings) {
    return new Window(streamed(reader, UNNAMED, settings, null), settings, null);
  }

  public static Window of(InputStream in, @Nullable Charset charset, Settings settings) {
    return of(new DecodingReader(in, charset), settings);
  }

  public static Window of(Path file, @Nullable Charset charset, Settings settings) {
    String name = file.toString();
    try {
      if (Files.isRegularFile(file)) {
        return new Window(new FileInput(file, charset, settings), settings, name);
      }
      Reader pipe = new DecodingReader(Files.newInputStream(file), charset);
      return new Window(streamed(pipe, name, settings, pipe), settings, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Input streamed(
      Reader reader, String name, Settings settings, @Nullable Closeable owned) {
    return new StreamInput(new ChunkReader(reader, name, settings), settings, owned);
  }
}
