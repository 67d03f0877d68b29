package io.pullmark.cli.edit;

import io.pullmark.cli.console.CommandException;
import io.pullmark.site.files.SitePaths;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists the files below a folder, but not what is hidden or in {@code node_modules}. */
public final class FileTree {
  private FileTree() {}

  /** Returns the files in order. Symbolic links below the folder are listed, and not followed. */
  public static List<Path> filesBelow(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      Path real = folder.toRealPath();
      Files.walkFileTree(
          real,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              return !inner.equals(real) && isLeftOut(inner)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (!isLeftOut(file)) {
                files.add(asGiven(file));
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              if (isLeftOut(file)) {
                return FileVisitResult.CONTINUE;
              }
              throw CommandException.reading(asGiven(file), e);
            }

            private Path asGiven(Path file) {
              Path below = real.relativize(file);
              return folder.toString().equals(".") ? below : folder.resolve(below);
            }
          });
    } catch (IOException e) {
      throw CommandException.reading(folder, e);
    }
    Collections.sort(files);
    return files;
  }

  public static boolean isMarkdownFile(Path file) {
    return SitePaths.isMarkdown(file.toString())
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  private static boolean isLeftOut(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.equals("node_modules");
  }
}
