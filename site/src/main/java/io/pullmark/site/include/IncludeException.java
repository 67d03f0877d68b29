package io.pullmark.site.include;

/** Says why an include stays as it was written. */
final class IncludeException extends Exception {
  private static final long serialVersionUID = 1;

  IncludeException(String reason) {
    super(reason, null, false, false);
  }
}
