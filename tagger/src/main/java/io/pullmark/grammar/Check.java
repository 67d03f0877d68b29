package io.pullmark.grammar;

import org.jspecify.annotations.Nullable;

/** Looks for something that starts at one word. It looks a bounded way to either side. */
@FunctionalInterface
public interface Check {
  /**
   * What a check found.
   *
   * @param end the index after its last word
   * @param replacement what should stand in place of those words, if there is no doubt of it
   */
  record Match(int end, @Nullable String replacement) {}

  @Nullable Match at(SentenceWords words, int at);
}
