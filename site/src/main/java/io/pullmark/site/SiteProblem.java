package io.pullmark.site;

import io.pullmark.site.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.Optional;

/** An error or a warning, with its place. Immutable. */
public final class SiteProblem {
  /** What a problem is about. Later releases may add kinds, so give a switch a default. */
  public enum Kind {
    /** A link or an image leads to no file or anchor of the site. */
    BROKEN_LINK(false),
    /** A reference has no definition; see {@link Site.Builder#reportUndefinedReferences}. */
    UNDEFINED_REFERENCE(false),
    /** A source was left out, as a symbolic link that loops is. */
    SKIPPED_FILE(false),
    /** A metadata block below the top of a page was left out. It may have been meant as text. */
    LEFT_OUT_METADATA(false),
    /** An image couldn't be put inside a standalone page. */
    UNREADABLE_IMAGE(false),
    /** The system sends no file events, so a watch looks for changes itself. */
    NO_FILE_EVENTS(false),
    /** A file or a folder can't be read or written. */
    FILE_ACCESS(true),
    /** A page holds bytes that aren't text in its encoding. */
    ENCODING(true),
    /** A page passes one of the parser's limits. The cause is a {@code LimitExceededException}. */
    LIMIT(true),
    /** A page's front matter isn't valid, or is too large. */
    FRONT_MATTER(true),
    /** The template isn't valid, or filling it takes too much. */
    TEMPLATE(true),
    /** Two sources have one output, or something in the output folder is in the way. */
    OUTPUT_CONFLICT(true),
    /** The output folder is the source folder. */
    OUTPUT_IS_SOURCE(true),
    /** Java's locale can't express the name of the working folder. */
    LOCALE(true),
    /** The preview can't use its port. */
    PORT(true),
    /**
     * A {@code book.toml} or {@code mkdocs.yml} has a mistake, or the code that loads a watch's
     * settings threw the exception that is the cause.
     */
    SETTINGS(true),
    /** A filter, a writer or Pullmark itself threw the exception that is the cause. */
    UNEXPECTED(true),
    /** An include or an embedded note couldn't be put in its page, which shows what was written. */
    BROKEN_INCLUDE(false),
    /** A page shows another generator's directive as text. */
    UNKNOWN_DIRECTIVE(false);

    private final boolean error;

    Kind(boolean error) {
      this.error = error;
    }
  }

  private final Diagnostic diagnostic;
  private final Kind kind;

  SiteProblem(Diagnostic diagnostic) {
    this.diagnostic = diagnostic;
    this.kind = Kind.valueOf(diagnostic.kind().name());
  }

  /** {@return what it is about} */
  public Kind kind() {
    return kind;
  }

  /**
   * {@return whether something couldn't be done} Otherwise it is a warning, as a broken link is.
   */
  public boolean isError() {
    return kind.error;
  }

  /** {@return the absolute path of the file or folder that it concerns, if there is one} */
  public Optional<Path> file() {
    return Optional.ofNullable(diagnostic.file()).map(file -> file.path().toAbsolutePath());
  }

  /** {@return the line, from 1, or 0 if it has none} */
  public long line() {
    return diagnostic.line();
  }

  /** {@return the column in chars, from 1, or 0 if it has none} */
  public long column() {
    return diagnostic.column();
  }

  /** {@return what is wrong, for a person to read} The words may change between releases. */
  public String message() {
    return diagnostic.message();
  }

  /** {@return the exception behind it, if there is one} */
  public Optional<Throwable> cause() {
    return Optional.ofNullable(diagnostic.cause());
  }

  /** {@return whether another problem has the same kind, place and message} */
  @Override
  public boolean equals(Object other) {
    return other instanceof SiteProblem that
        && kind == that.kind
        && file().equals(that.file())
        && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** {@return the place and the message} An example is {@code a.md:3:1: no definition for [b]}. */
  @Override
  public String toString() {
    return diagnostic.toString();
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
