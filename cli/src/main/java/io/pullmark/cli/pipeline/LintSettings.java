package io.pullmark.cli.pipeline;

import io.pullmark.site.project.Exclusions;
import io.pullmark.style.Linter;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How the files under one config file are linted.
 *
 * @param folder that of the config file, which the exclusions start from
 */
public record LintSettings(
    Linter linter, @Nullable Charset encoding, Path folder, Exclusions exclusions) {

  /** Tells whether a file, or a folder that it is in, is left out. */
  public boolean excludes(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    if (exclusions.isEmpty() || !absolute.startsWith(folder) || absolute.equals(folder)) {
      return false;
    }
    Path relative = folder.relativize(absolute);
    for (int depth = 1; depth <= relative.getNameCount(); depth++) {
      String name = relative.subpath(0, depth).toString().replace(File.separatorChar, '/');
      if (exclusions.excludes(name, depth < relative.getNameCount())) {
        return true;
      }
    }
    return false;
  }
}
