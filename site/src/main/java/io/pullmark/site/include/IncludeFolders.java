package io.pullmark.site.include;

import io.pullmark.site.diagnostic.IoReasons;
import io.pullmark.site.files.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Where includes are looked for, and where they may be read.
 *
 * @param allowed the source folder and those that the user named; no other is ever read
 * @param snippetBases what the paths of MkDocs' snippets start from, in order
 * @param safe whether the pages are a stranger's, who may not read hidden files either
 */
public record IncludeFolders(List<Path> allowed, List<Path> snippetBases, boolean safe) {
  /** Returns the real path of the first candidate that is a file, and notes each one's stamp. */
  Path firstOf(List<Path> candidates, Map<Path, FileStamp> stamps) throws IncludeException {
    boolean looked = false;
    boolean passedOver = false;
    for (Path candidate : candidates) {
      // Asked before the disk is, so that a warning doesn't tell which files exist elsewhere.
      if (allows(candidate)) {
        stamps.computeIfAbsent(candidate, FileStamp::of);
        looked = true;
        if (Files.isRegularFile(candidate)) {
          return realPath(candidate);
        }
      } else if (allowed.stream().anyMatch(candidate::startsWith)) {
        throw new IncludeException("safe mode reads no hidden files");
      } else {
        passedOver = true;
      }
    }
    throw new IncludeException(
        !looked
            ? "it is outside the source folder"
            : passedOver ? "no such file in the source folder" : "no such file");
  }

  private Path realPath(Path file) throws IncludeException {
    try {
      Path real = file.toRealPath();
      if (!allows(real)) {
        throw new IncludeException("it is a symbolic link to a file that may not be read");
      }
      return real;
    } catch (IOException e) {
      throw new IncludeException(IoReasons.of(e));
    }
  }

  private boolean allows(Path file) {
    return allowed.stream()
        .anyMatch(
            folder -> file.startsWith(folder) && !(safe && isHidden(folder.relativize(file))));
  }

  private static boolean isHidden(Path relative) {
    for (Path part : relative) {
      if (part.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }
}
