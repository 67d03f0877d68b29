package io.pullmark;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** A reader that gives its text in set pieces, as a pipe does. */
final class Trickle extends Reader {
  private final Deque<String> pieces;
  private boolean closed;

  Trickle(List<String> pieces) {
    this.pieces = new ArrayDeque<>(pieces);
  }

  /** Cuts a text at random places. */
  static List<String> cut(String text, long seed) {
    Random random = new Random(seed);
    int longest = 1 + random.nextInt(12);
    List<String> pieces = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = Math.min(text.length(), at + 1 + random.nextInt(longest));
      pieces.add(text.substring(at, end));
      at = end;
    }
    return pieces;
  }

  int unreadPieces() {
    return pieces.size();
  }

  boolean isClosed() {
    return closed;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    String piece = pieces.poll();
    if (piece == null) {
      return -1;
    }
    int count = Math.min(length, piece.length());
    piece.getChars(0, count, target, offset);
    if (count < piece.length()) {
      pieces.push(piece.substring(count));
    }
    return count;
  }

  @Override
  public void close() {
    closed = true;
  }
}
