package io.pullmark.convert.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Pairs the equal keys of two sequences, in order and in linear time. It takes the nearest pair
 * after each difference, which may miss the longest common subsequence. That costs a larger edit,
 * never a wrong one, and so does a collision of keys, since every result is checked.
 */
final class Alignment {
  /** The key of a space. Spaces are everywhere, so they pair only beside another pair. */
  static final long SPACE = hash(" ", 0, 1);

  /** The ranges that are left without partners, one of which may be empty. */
  record Gap(int oldFrom, int oldTo, int newFrom, int newTo) {}

  private Alignment() {}

  static long mix(long hash, long value) {
    long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  static long hash(String text, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (hash + text.charAt(at) + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  static long hash(String text) {
    return hash(text, 0, text.length());
  }

  static List<Gap> gaps(long[] old, long[] fresh) {
    int oldEnd = old.length;
    int newEnd = fresh.length;
    int i = 0;
    while (i < oldEnd && i < newEnd && old[i] == fresh[i]) {
      i++;
    }
    while (oldEnd > i && newEnd > i && old[oldEnd - 1] == fresh[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    List<Gap> gaps = new ArrayList<>();
    int j = i;
    while (i < oldEnd || j < newEnd) {
      if (i < oldEnd && j < newEnd && old[i] == fresh[j]) {
        i++;
        j++;
        continue;
      }
      Gap gap = upToNextPair(old, fresh, new Gap(i, oldEnd, j, newEnd));
      int oldTo = gap.oldTo;
      int newTo = gap.newTo;
      while (oldTo > i && newTo > j && old[oldTo - 1] == fresh[newTo - 1]) {
        oldTo--;
        newTo--;
      }
      gaps.add(new Gap(i, oldTo, j, newTo));
      i = gap.oldTo;
      j = gap.newTo;
    }
    return gaps;
  }

  /** Both sides are read in step, and one of them is passed as far as it was read. */
  private static Gap upToNextPair(long[] old, long[] fresh, Gap rest) {
    Map<Long, Integer> oldSeen = new HashMap<>();
    Map<Long, Integer> newSeen = new HashMap<>();
    for (int i = rest.oldFrom, j = rest.newFrom; i < rest.oldTo || j < rest.newTo; i++, j++) {
      boolean hasOld = i < rest.oldTo && old[i] != SPACE;
      boolean hasNew = j < rest.newTo && fresh[j] != SPACE;
      if (hasOld && hasNew && old[i] == fresh[j]) {
        return new Gap(rest.oldFrom, i, rest.newFrom, j);
      }
      Integer partner = hasOld ? newSeen.get(old[i]) : null;
      if (partner != null) {
        return new Gap(rest.oldFrom, i, rest.newFrom, partner);
      }
      partner = hasNew ? oldSeen.get(fresh[j]) : null;
      if (partner != null) {
        return new Gap(rest.oldFrom, partner, rest.newFrom, j);
      }
      if (hasOld) {
        oldSeen.putIfAbsent(old[i], i);
      }
      if (hasNew) {
        newSeen.putIfAbsent(fresh[j], j);
      }
    }
    return rest;
  }
}
