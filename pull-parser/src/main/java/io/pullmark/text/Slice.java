package io.pullmark.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A range of a string, from which a text event is made without copying.
 *
 * @param plain whether the range is known to hold no backslash, and nothing that HTML must escape
 * @param offsets the source offset of each index of the string and of its end, if spans are on and
 *     the string is not as it was written
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries arguments, and is never compared.
public record Slice(String source, int start, int end, boolean plain, long @Nullable [] offsets)
    implements CharSequence {
  public Slice(String source, int start, int end, boolean plain) {
    this(source, start, end, plain, null);
  }

  public static Slice of(String whole) {
    return new Slice(whole, 0, whole.length(), false);
  }

  @Override
  public int length() {
    return end - start;
  }

  @Override
  public char charAt(int index) {
    return source.charAt(start + Objects.checkIndex(index, length()));
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return toString().substring(from, to);
  }

  @Override
  public String toString() {
    return source.substring(start, end);
  }
}
