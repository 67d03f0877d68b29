package io.pullmark.site.diagnostic;

import io.pullmark.event.LineIndex;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning. Its message names no flag, since the command is only one of the callers.
 *
 * @param line from 1, or 0 if there is none; so is the column
 * @param place what is printed before the message, such as {@code "a.md:3: "}; or nothing
 */
public record Diagnostic(
    DiagnosticKind kind,
    @Nullable NamedFile file,
    long line,
    long column,
    String place,
    String message,
    @Nullable Throwable cause) {

  /** For a message that names its file itself, or has none. */
  public static Diagnostic of(DiagnosticKind kind, @Nullable NamedFile file, String message) {
    return new Diagnostic(kind, file, 0, 0, "", message, null);
  }

  public static Diagnostic inFile(DiagnosticKind kind, NamedFile file, String message) {
    return new Diagnostic(kind, file, 0, 0, file.name() + ": ", message, null);
  }

  public static Diagnostic atLine(DiagnosticKind kind, NamedFile file, long line, String message) {
    return new Diagnostic(kind, file, line, 0, file.name() + ":" + line + ": ", message, null);
  }

  public static Diagnostic at(
      DiagnosticKind kind, NamedFile file, LineIndex.Position position, String message) {
    String place = file.name() + ":" + position + ": ";
    return new Diagnostic(kind, file, position.line(), position.column(), place, message, null);
  }

  public static Diagnostic cannotRead(NamedFile file, String reason) {
    return of(DiagnosticKind.FILE_ACCESS, file, "cannot read " + file.name() + ": " + reason);
  }

  public Diagnostic causedBy(Throwable thrown) {
    return new Diagnostic(kind, file, line, column, place, message, thrown);
  }

  public DiagnosticException toException() {
    return new DiagnosticException(this);
  }

  @Override
  public String toString() {
    return place + message;
  }
}
