package io.pullmark.style;

import io.pullmark.event.Span;

/**
 * A place where a rule matched.
 *
 * @param rule the rule
 * @param text the words that it matched
 * @param span where they stand in the source
 */
public record Finding(StyleRule rule, String text, Span span) {}
