package io.pullmark.site.serve;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes of a body from {@code start} up to {@code end}. */
record ByteRange(long start, long end) {
  private static final Pattern SINGLE = Pattern.compile("(?i)bytes=(?=.*[0-9])([0-9]*)-([0-9]*)");

  /**
   * Reads a Range header (RFC 9110, section 14.1.2). It returns nothing for one that is malformed
   * or has several ranges, which a server may ignore, and an empty range for one beyond the body.
   */
  static Optional<ByteRange> parse(String header, long size) {
    Matcher range = SINGLE.matcher(header);
    if (!range.matches()) {
      return Optional.empty();
    }
    long last = range.group(2).isEmpty() ? Long.MAX_VALUE : number(range.group(2));
    if (range.group(1).isEmpty()) {
      return Optional.of(new ByteRange(Math.max(size - last, 0), size));
    }
    long first = number(range.group(1));
    return first > last
        ? Optional.empty()
        : Optional.of(new ByteRange(Math.min(first, size), Math.min(last, size - 1) + 1));
  }

  long length() {
    return end - start;
  }

  private static long number(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException tooLarge) {
      return Long.MAX_VALUE;
    }
  }
}
