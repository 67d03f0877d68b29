package io.pullmark.site.diagnostic;

import java.nio.file.Path;

/** A file, and what messages call it. The name is apart since a locale may garble a path's text. */
public record NamedFile(Path path, String name) {
  public static NamedFile of(Path path) {
    return new NamedFile(path, path.toString());
  }
}
