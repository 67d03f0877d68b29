package io.pullmark.cli.input;

import io.pullmark.Parser;
import io.pullmark.TextFiles;
import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.console.Console;
import io.pullmark.event.Events;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.UndecodableInputException;
import java.io.FilterInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file, or standard input, to be parsed. Its failures name it.
 *
 * @param path the file, or {@code -}
 * @param name what messages call it
 * @param encoding null to detect it
 */
public record MarkdownSource(Path path, String name, @Nullable Charset encoding) {
  public static final Path STANDARD_INPUT = Path.of("-");

  /** Work on the source that may fail. */
  @FunctionalInterface
  public interface Reading {
    void run() throws IOException;
  }

  public MarkdownSource(Path path, @Nullable Charset encoding) {
    this(path, path.equals(STANDARD_INPUT) ? "standard input" : path.toString(), encoding);
  }

  /** Gives a job the events. If they come from a pipe, the output is flushed before each wait. */
  public void parse(Parser parser, Console console, Flushable output, Consumer<Events> job) {
    parse(parser, console, output, OutputStream.nullOutputStream(), job);
  }

  /** Also copies what a pipe gives, since that can't be read again. */
  public void parse(
      Parser parser, Console console, Flushable output, OutputStream copy, Consumer<Events> job) {
    withFailuresNamed(
        () -> {
          if (path.equals(STANDARD_INPUT)) {
            parsePipe(parser, console.in(), output, copy, job);
          } else if (Files.isRegularFile(path)) {
            try (Events events =
                encoding == null ? parser.parse(path) : parser.parse(path, encoding)) {
              job.accept(events);
            }
          } else {
            try (InputStream pipe = Files.newInputStream(path)) {
              parsePipe(parser, pipe, output, copy, job);
            }
          }
        });
  }

  /** Gives a job the whole text, which is what lines and columns are worked out from. */
  public void read(Console console, Consumer<String> job) {
    withFailuresNamed(
        () -> job.accept(path.equals(STANDARD_INPUT) ? read(console.in()) : readFile()));
  }

  public String text(Console console) {
    StringBuilder text = new StringBuilder();
    read(console, text::append);
    return text.toString();
  }

  /** Gives a job each piece of the text as soon as it arrives, and then runs another at the end. */
  public void follow(Console console, Consumer<String> job, Runnable atEnd) {
    withFailuresNamed(
        () -> {
          if (path.equals(STANDARD_INPUT)) {
            ArrivingText.read(console.in(), name, encoding, job);
          } else {
            try (InputStream in = Files.newInputStream(path)) {
              ArrivingText.read(in, name, encoding, job);
            }
          }
          atEnd.run();
        });
  }

  private String read(InputStream in) {
    return encoding == null ? TextFiles.read(in) : TextFiles.read(in, encoding);
  }

  private String readFile() {
    return encoding == null ? TextFiles.read(path) : TextFiles.read(path, encoding);
  }

  public void withFailuresNamed(Reading reading) {
    try {
      reading.run();
    } catch (UndecodableInputException e) {
      throw failure(e.line(), e.reason() + "; save it as UTF-8" + FlagHints.ENCODING, e);
    } catch (LimitExceededException e) {
      throw failure(e.line(), e.reason() + FlagHints.forLimit(e), e);
    } catch (UncheckedIOException e) {
      throw CommandException.reading(name(), Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw CommandException.reading(name(), e);
    }
  }

  private void parsePipe(
      Parser parser, InputStream pipe, Flushable output, OutputStream copy, Consumer<Events> job) {
    InputStream in =
        new FilterInputStream(pipe) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            output.flush();
            int count = super.read(bytes, offset, length);
            copy.write(bytes, offset, Math.max(0, count));
            return count;
          }
        };
    try (Events events = encoding == null ? parser.parse(in) : parser.parse(in, encoding)) {
      job.accept(events);
    }
  }

  private CommandException failure(long line, String message, RuntimeException cause) {
    return new CommandException(name() + ":" + line + ": " + message, cause);
  }
}
