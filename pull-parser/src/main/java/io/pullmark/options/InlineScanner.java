package io.pullmark.options;

import io.pullmark.event.Tag;
import java.util.Objects;
import java.util.Optional;

/**
 * Inline syntax of your own that starts with one char, as {@code @mention} does. Add it with {@code
 * Parser.Builder.scanner} or {@code scannerFirst}. The scanner of a shared parser must be
 * thread-safe.
 */
@FunctionalInterface
public interface InlineScanner {
  /**
   * What a scanner found. It comes out as the start of the tag, the text, and the end of the tag.
   *
   * @param end the index after its last char
   * @param tag the element that it makes
   * @param text the content of the element, which isn't parsed; it may be empty
   */
  record Match(int end, Tag.Custom tag, String text) {
    /** Checks for null. */
    public Match {
      Objects.requireNonNull(tag, "tag");
      Objects.requireNonNull(text, "text");
    }
  }

  /**
   * Called at each trigger char that is not escaped or inside code, maths, HTML or a URL. To keep
   * parsing linear, give up at a bounded distance or at the next trigger.
   *
   * @param text the Markdown of the whole paragraph, heading or cell; lines end in {@code \n}
   * @param start the index of the trigger
   * @return what starts there, or empty to leave the char as text
   */
  Optional<Match> scan(String text, int start);
}
