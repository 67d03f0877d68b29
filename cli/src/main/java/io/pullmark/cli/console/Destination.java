package io.pullmark.cli.console;

import io.pullmark.site.files.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Standard output or a file, buffered. Its failures are unchecked and name it. */
public final class Destination extends OutputStream {
  /** The reader of the pipe has what it wants, as {@code head} does. That is no error. */
  public static final class PipeClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int BUFFER_BYTES = 64 * 1024;

  private final String name;
  private final OutputStream out;

  private Destination(String name, OutputStream out) {
    this.name = name;
    this.out = new BufferedOutputStream(out, BUFFER_BYTES);
  }

  /** Lets a job write to a file, which is replaced only if the job succeeds, or to the console. */
  public static void write(@Nullable Path file, Console console, Consumer<Destination> job) {
    if (file == null || file.toString().equals("-")) {
      new Destination("standard output", console.out()).run(job);
      return;
    }
    try {
      if (Files.exists(file) && (!Files.isRegularFile(file) || namesADescriptor(file))) {
        // A device, a FIFO or a file that the shell has opened must not be replaced.
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
          new Destination(file.toString(), out).run(job);
        }
      } else {
        AtomicFile.write(file, out -> new Destination(file.toString(), out).run(job));
      }
    } catch (IOException e) {
      throw CommandException.writing(file, e);
    }
  }

  private static boolean namesADescriptor(Path file) {
    return file.toAbsolutePath()
        .normalize()
        .toString()
        .matches("/dev/(stdout|stderr|fd/.*)|/proc/.*");
  }

  private void run(Consumer<Destination> job) {
    try {
      job.accept(this);
    } catch (CommandException failure) {
      flush(); // What came before the failure is still good.
      throw failure;
    }
    flush();
  }

  public void print(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(bytes, 0, bytes.length);
  }

  /** Returns a view that encodes as UTF-8, and has no buffer of its own to hold a block back in. */
  public Appendable asText() {
    return new PrintStream(this, false, StandardCharsets.UTF_8);
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(IOException e) {
    return BrokenPipe.caused(e) ? new PipeClosed() : CommandException.writing(name, e);
  }
}
