package io.pullmark.style;

import io.pullmark.event.Span;
import io.pullmark.markup.TextEdit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place in a text where a rule of a {@link Linter} matched. Immutable. */
public final class LintFinding {
  private final StyleRule rule;
  private final String text;
  private final Span span;
  private final @Nullable String replacement;
  private final @Nullable TextEdit edit;

  LintFinding(
      StyleRule rule,
      String text,
      Span span,
      @Nullable String replacement,
      @Nullable TextEdit edit) {
    this.rule = rule;
    this.text = text;
    this.span = span;
    this.replacement = replacement;
    this.edit = edit;
  }

  /** {@return the rule, at the level that the linter gives it} */
  public StyleRule rule() {
    return rule;
  }

  /** {@return the words that it matched, without their markup} */
  public String text() {
    return text;
  }

  /** {@return where they stand in the source} */
  public Span span() {
    return span;
  }

  /** {@return the plain text that should stand in their place, if there is no doubt of it} */
  public Optional<String> replacement() {
    return Optional.ofNullable(replacement);
  }

  /** {@return the rule's message, with the replacement where that isn't obvious} */
  public String message() {
    if (replacement == null || rule.id().equals(StandardRules.REPEATED_WORD.id())) {
      return rule.message();
    }
    return rule.message()
        + (replacement.isEmpty() ? "; delete it" : "; write \"" + replacement + "\"");
  }

  @Nullable TextEdit edit() {
    return edit;
  }

  @Override
  public String toString() {
    return "\"" + text + "\": " + message() + " [" + rule.id() + "]";
  }
}
