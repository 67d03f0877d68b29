package io.pullmark.text;

/**
 * A range of a string, from which a text event is made without copying.
 *
 * @param plain whether the range is known to hold nothing that HTML must escape
 */
public record Slice(String source, int start, int end, boolean plain) {}
