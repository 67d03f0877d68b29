package io.pullmark.site.watch;

import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Predicate;

/**
 * Lists a tree for directory-watcher, without folders such as the output and {@code .git}, which
 * would use up watches. Files are listed too: on macOS the library learns only that a folder has
 * changed, and finds what was deleted by comparing two such lists.
 */
final class WatchedFiles implements FileTreeVisitor {
  private final Path root;
  private final Predicate<Path> ignored;
  private volatile boolean failed;

  WatchedFiles(Path root, Predicate<Path> ignored) {
    this.root = root;
    this.ignored = ignored;
  }

  /** Tells whether the library couldn't take something, as when the system has no watches left. */
  boolean hasFailed() {
    return failed;
  }

  /** Asks about the folders around a path too, since macOS and Windows report the whole tree. */
  boolean includes(Path path) {
    for (Path each = path; each != null && !each.equals(root); each = each.getParent()) {
      if (ignored.test(each)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void recursiveVisitFiles(Path top, Callback onFolder, Callback onFile) throws IOException {
    if (!includes(top)) {
      return;
    }
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (ignored.test(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            offer(folder, onFolder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!ignored.test(file)) {
              offer(file, onFile);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE; // The build reports it.
          }
        });
  }

  private void offer(Path path, Callback callback) {
    try {
      callback.call(path);
    } catch (IOException e) {
      if (Files.exists(path)) { // Or it was just deleted again.
        failed = true;
      }
    }
  }
}
