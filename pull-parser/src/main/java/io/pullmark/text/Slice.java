package io.pullmark.text;

import org.jspecify.annotations.Nullable;

/**
 * A range of a string, from which a text event is made without copying.
 *
 * @param plain whether the range is known to hold no backslash, and nothing that HTML must escape
 * @param offsets the source offset of each index of the string and of its end, if spans are on and
 *     the string is not as it was written
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries arguments, and is never compared.
public record Slice(String source, int start, int end, boolean plain, long @Nullable [] offsets) {
  public Slice(String source, int start, int end, boolean plain) {
    this(source, start, end, plain, null);
  }
}
