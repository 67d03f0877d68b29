package io.pullmark.text;

/** How the arrays grow whose size follows the input. */
public final class Capacity {
  private Capacity() {}

  /** Grows by a half: with doubling, ten times the input could take sixteen times the memory. */
  public static int after(int capacity) {
    return capacity + (capacity >> 1) + 4;
  }
}
