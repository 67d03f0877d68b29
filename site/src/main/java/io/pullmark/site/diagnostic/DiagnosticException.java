package io.pullmark.site.diagnostic;

import java.io.IOException;

/** Stops the work on a file or a site. Callers of the API get a {@code SiteException} instead. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  DiagnosticException(Diagnostic diagnostic) {
    super(diagnostic.toString(), diagnostic.cause());
    this.diagnostic = diagnostic;
  }

  public static DiagnosticException reading(NamedFile file, IOException cause) {
    return Diagnostic.cannotRead(file, IoReasons.of(cause)).causedBy(cause).toException();
  }

  public static DiagnosticException writing(NamedFile file, IOException cause) {
    String message = "cannot write " + file.name() + ": " + IoReasons.of(cause);
    return Diagnostic.of(DiagnosticKind.FILE_ACCESS, file, message).causedBy(cause).toException();
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
