package io.pullmark.site.files;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder whose files go by names such as {@code guide/intro.md}.
 *
 * <p>Java converts between paths and strings in the locale's charset, which loses all but ASCII
 * under {@code LANG=C}. Its file URIs keep the bytes, so other names take that way, as UTF-8.
 */
public final class Folder {
  private final Path given;
  private final Path path;
  private final String uri;

  private Folder(Path given, Path path) {
    this.given = given;
    this.path = path;
    this.uri = path.toUri().toASCIIString().replaceFirst("/?$", "/");
  }

  /** Returns the folder at a path, which need not exist yet. */
  public static Folder at(Path given) {
    String workingFolder = System.getProperty("user.dir");
    if (!given.isAbsolute() && workingFolder.contains("\uFFFD")) {
      String message =
          "cannot use the name " + workingFolder + " in this locale; set LC_ALL=C.UTF-8";
      throw Diagnostic.of(DiagnosticKind.LOCALE, null, message).toException();
    }
    Path absolute = given.toAbsolutePath();
    Path existing = absolute;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    try {
      Path real = existing.toRealPath().resolve(existing.relativize(absolute));
      return new Folder(given, real.normalize());
    } catch (IOException e) {
      throw DiagnosticException.reading(NamedFile.of(given), e);
    }
  }

  /** Returns the absolute path, without symbolic links. */
  public Path path() {
    return path;
  }

  /** Returns a folder below this one, by its real path. */
  public Folder inner(Path real) {
    return new Folder(given.resolve(path.relativize(real)), real);
  }

  public Path resolve(String name) {
    return isAscii(name) ? path.resolve(name) : Path.of(URI.create(uri + UrlPaths.encode(name)));
  }

  /** Returns the name of a file below this folder. */
  public String nameOf(Path file) {
    String name = path.relativize(file).toString().replace(File.separatorChar, '/');
    if (isAscii(name)) {
      return name;
    }
    String encoded = file.toUri().toASCIIString().substring(uri.length());
    return UrlPaths.decode(encoded.replaceFirst("/$", ""));
  }

  /** Tells whether a file that exists is really in this folder, whatever links lead to it. */
  public boolean holds(Path file) throws IOException {
    return file.toRealPath().startsWith(path);
  }

  /** Returns a file's path as the user would write it, for messages. */
  public String describe(String name) {
    String folder = given.toString();
    return folder.isEmpty() || folder.equals(".") ? name : folder + "/" + name;
  }

  /** Returns a file of this folder, for a diagnostic. */
  public NamedFile file(String name) {
    return new NamedFile(resolve(name), describe(name));
  }

  /** Returns this folder itself, for a diagnostic. */
  public NamedFile named() {
    return new NamedFile(path, given.toString());
  }

  @Override
  public String toString() {
    return given.toString();
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
