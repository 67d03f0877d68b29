package io.pullmark.model.features;

import org.jspecify.annotations.Nullable;

/**
 * A word as a model sees it: normalised, in lower case, and as a shape. Training and tagging both
 * read words through this class. One instance is reused for many words.
 */
public final class Spelling {
  /** Stands in for the empty word, which is an opaque singular noun. */
  public static final String NOUN = "<noun>";

  /** A long word keeps this many chars of each end, around an ellipsis. */
  private static final int KEPT = 15;

  private static final int MAX_LENGTH = 2 * KEPT + 1;
  private static final int LOWER = MAX_LENGTH;
  private static final int SHAPE = 2 * MAX_LENGTH;

  /**
   * The normalised word, then its lower case from {@link #LOWER}, its shape from {@link #SHAPE}.
   */
  private final char[] forms = new char[3 * MAX_LENGTH];

  private int length;
  private int shapeLength;

  /** Returns why a stored model can't list a word, or null if it is normalised, as it must be. */
  public @Nullable String faultOfStored(String word) {
    if (isPlain(word)) {
      return null;
    }
    String normal = read(word).text(Attribute.CASED);
    return normal.equals(word)
        ? null
        : "the word \"" + word + "\" must be written \"" + normal + "\"";
  }

  /** Tells cheaply that a word is normal, as most are: it is a few ASCII letters. */
  private static boolean isPlain(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if ((c | 0x20) < 'a' || (c | 0x20) > 'z') {
        return false;
      }
    }
    return !word.isEmpty() && word.length() <= MAX_LENGTH;
  }

  public Spelling read(String word) {
    return read(word.toCharArray(), 0, word.length());
  }

  public Spelling read(char[] chars, int start, int end) {
    length = 0;
    shapeLength = 0;
    String standIn = start == end ? NOUN : AddressStandIns.standIn(chars, start, end);
    if (standIn != null) {
      for (int i = 0; i < standIn.length(); i++) {
        append(standIn.charAt(i));
      }
    } else if (end - start <= MAX_LENGTH) {
      append(chars, start, end);
    } else {
      append(chars, start, start + KEPT);
      append('…');
      append(chars, end - KEPT, end);
    }
    return this;
  }

  /** Returns the number of a part of the word among some symbols, or {@link SymbolTable#ABSENT}. */
  public int find(Attribute part, SymbolTable symbols) {
    return symbols.find(forms, start(part), end(part));
  }

  public String text(Attribute part) {
    return new String(forms, start(part), end(part) - start(part));
  }

  private int start(Attribute part) {
    if (part == Attribute.CASED) {
      return 0;
    }
    return part == Attribute.SHAPE ? SHAPE : LOWER + Math.max(0, length - part.lastChars);
  }

  private int end(Attribute part) {
    if (part == Attribute.CASED) {
      return length;
    }
    return part == Attribute.SHAPE
        ? SHAPE + shapeLength
        : LOWER + Math.min(length, part.firstChars);
  }

  private void append(char[] chars, int start, int end) {
    for (int i = start; i < end; i++) {
      append(normalise(chars[i]));
    }
  }

  private void append(char c) {
    char lower = Character.toLowerCase(c);
    forms[length] = c;
    forms[LOWER + length++] = lower;
    char kind = lower != c ? 'X' : Character.isLetter(c) ? 'x' : c;
    if (shapeLength == 0 || forms[SHAPE + shapeLength - 1] != kind) {
      forms[SHAPE + shapeLength++] = kind;
    }
  }

  private static char normalise(char c) {
    if (c <= ' ') {
      return '_'; // A space separates the values of a feature.
    }
    if (c < 0x80) {
      return c >= '0' && c <= '9' ? '0' : c;
    }
    return switch (c) {
      case '‘', '’' -> '\'';
      case '“', '”' -> '"';
      // An affix could split a pair, and half of one can't be written as UTF-8.
      default -> Character.isSurrogate(c) ? '\uFFFD' : c;
    };
  }
}
