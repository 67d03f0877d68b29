package io.pullmark.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that wait for the next tag, in order. Lists of words add up; of others the first
 * stays.
 */
final class PendingAttributes {
  /** Up to this many, names are searched one by one, which is faster than hashing them. */
  private static final int FEW = 8;

  /** Each name, followed by its value. */
  private String[] pairs = new String[4];

  private int size;

  /** Where each name after the first few is. It keeps a heading with very many linear. */
  private @Nullable Map<String, Integer> later;

  boolean isEmpty() {
    return size == 0;
  }

  void add(String name, String value) {
    int known = indexOf(name);
    if (known < 0) {
      append(name, value);
    } else if (name.equals("class") || name.equals("rel")) {
      pairs[known + 1] += " " + value;
    }
  }

  void clear() {
    size = 0;
    later = null;
  }

  /** Writes them, and forgets them. */
  void moveTo(Output out) {
    for (int at = 0; at < size; at += 2) {
      out.writeAttribute(pairs[at], pairs[at + 1]);
    }
    clear();
  }

  private int indexOf(String name) {
    for (int at = 0; at < Math.min(size, 2 * FEW); at += 2) {
      if (pairs[at].equals(name)) {
        return at;
      }
    }
    return later == null ? -1 : later.getOrDefault(name, -1);
  }

  private void append(String name, String value) {
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, size * 2);
    }
    if (size >= 2 * FEW) {
      later = later == null ? new HashMap<>() : later;
      later.put(name, size);
    }
    pairs[size++] = name;
    pairs[size++] = value;
  }
}
