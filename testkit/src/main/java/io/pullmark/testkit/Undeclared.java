package io.pullmark.testkit;

/** Throws a checked exception without declaring it, as code written in Kotlin can. */
public final class Undeclared {
  private Undeclared() {}

  @SuppressWarnings({"unchecked", "DoNotCallSuggester"}) // The cast is erased, which is the point.
  public static <T extends Throwable> void raise(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
