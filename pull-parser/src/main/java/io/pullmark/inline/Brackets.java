package io.pullmark.inline;

import io.pullmark.text.Capacity;
import java.util.Arrays;

/** The stack of {@code [} and {@code ![} that may still open a link or an image. */
final class Brackets {
  /** An opening bracket. The objects are reused, so a popped one is good until the next push. */
  static final class Opener {
    /** The position of the {@code [}. */
    int position;

    boolean image;
    int token;

    /** The size of the delimiter stack when it was pushed. */
    int delimiters;

    /** Returns where its markup starts, with the {@code !} of an image. */
    int start() {
      return image ? position - 1 : position;
    }
  }

  private static final Opener[] NO_OPENERS = {};

  private Opener[] openers = NO_OPENERS;
  private int size;

  /** Links can't contain links. One mark deactivates all the openers below it at no cost. */
  private int firstActive;

  void reset() {
    size = 0;
    firstActive = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  Opener push() {
    if (size == openers.length) {
      openers = Arrays.copyOf(openers, Capacity.after(size));
    }
    if (openers[size] == null) {
      openers[size] = new Opener();
    }
    return openers[size++];
  }

  Opener top() {
    return openers[size - 1];
  }

  boolean isTopActive() {
    return size > firstActive || top().image;
  }

  Opener pop() {
    firstActive = Math.min(firstActive, --size);
    return openers[size];
  }

  /** Keeps the brackets that are open now from becoming links; they can still be images. */
  void deactivateLinks() {
    firstActive = size;
  }
}
