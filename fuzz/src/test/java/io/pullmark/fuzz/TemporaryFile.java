package io.pullmark.fuzz;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one file through which a process feeds the methods that take a path. */
final class TemporaryFile {
  static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));

  private static Path file;

  private TemporaryFile() {}

  /** Replaces the file's content, and returns its path. */
  static Path write(byte[] bytes) {
    try {
      if (file == null) {
        file = Files.createTempFile(FOLDER, "pullmark-fuzz", "");
        file.toFile().deleteOnExit();
      }
      // Emptying the file first would make ext4 write it to the disk each time.
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.write(bytes);
        out.setLength(bytes.length);
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
