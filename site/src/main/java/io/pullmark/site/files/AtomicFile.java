package io.pullmark.site.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, by renaming a temporary one beside it. */
public final class AtomicFile {
  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MAX_LINKS = 40;
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    // Ctrl-C runs hooks, but no finally blocks.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFile::discard)));
  }

  private AtomicFile() {}

  /**
   * Creates or replaces a file, unless it is read-only. One that exists keeps its {@link
   * FileAccess}, and symbolic links to it hold.
   */
  public static void write(Path file, Content content) throws IOException {
    Path target = followLinks(file);
    FileAccess access = FileAccess.ofWritable(target);
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path temporary = target.resolveSibling(".pullmark-" + unique + ".tmp");
    UNFINISHED.add(temporary);
    try {
      try (OutputStream out = access.create(temporary)) {
        access.copyTo(temporary);
        content.writeTo(out);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      UNFINISHED.remove(temporary);
    } finally {
      if (UNFINISHED.contains(temporary)) {
        discard(temporary);
      }
    }
  }

  /** Deletes the temporary files that a killed process left in a folder. */
  public static void sweep(Path folder) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".pullmark-*.tmp")) {
      files.forEach(AtomicFile::discard);
    }
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that doesn't exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void discard(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
      UNFINISHED.remove(temporary);
    } catch (IOException e) {
      // It stays on the list, for one more try at exit.
    }
  }
}
