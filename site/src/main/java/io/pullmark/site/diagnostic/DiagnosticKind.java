package io.pullmark.site.diagnostic;

/** The API shows each as the {@code SiteProblem.Kind} of its name, where it is described. */
public enum DiagnosticKind {
  BROKEN_LINK,
  UNDEFINED_REFERENCE,
  SKIPPED_FILE,
  LEFT_OUT_METADATA,
  UNREADABLE_IMAGE,
  NO_FILE_EVENTS,
  FILE_ACCESS,
  ENCODING,
  LIMIT,
  FRONT_MATTER,
  TEMPLATE,
  OUTPUT_CONFLICT,
  OUTPUT_IS_SOURCE,
  LOCALE,
  PORT,
  SETTINGS,
  UNEXPECTED,
  BROKEN_INCLUDE,
  UNKNOWN_DIRECTIVE
}
