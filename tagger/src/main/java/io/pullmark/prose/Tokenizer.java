package io.pullmark.prose;

import java.util.Arrays;

/** Cuts a text into tokens as the English Web Treebank does, and those into sentences. Reusable. */
public final class Tokenizer {
  private static final String CLOSERS = "\"')]”’»";

  private char[] chars = {};
  private int length;

  /** The start and the end of each token. */
  private int[] bounds = new int[128];

  private int count;

  public int count() {
    return count;
  }

  public int start(int token) {
    return bounds[2 * token];
  }

  public int end(int token) {
    return bounds[2 * token + 1];
  }

  public String text(int token) {
    return new String(chars, start(token), end(token) - start(token));
  }

  public boolean isForeign(int token) {
    return chars[start(token)] >= 0x80
        && Letters.isForeign(Character.codePointAt(chars, start(token)));
  }

  public boolean hasSpaceAfter(int token) {
    return token + 1 == count || start(token + 1) > end(token);
  }

  public void cut(Prose prose) {
    chars = prose.chars();
    length = prose.length();
    count = 0;
    int at = 0;
    while (at < length) {
      char c = chars[at];
      if (Letters.isSpace(c)) {
        at++;
      } else {
        at = Letters.isWordPart(c) ? addWord(at) : add(at, Marks.end(chars, at));
      }
    }
  }

  /** Returns the token after the sentence that starts with a token. */
  public int sentenceEnd(int first) {
    for (int token = first; token < count; token++) {
      char last = chars[end(token) - 1];
      if (Marks.isFullwidthStop(last)) {
        return token + 1;
      }
      if (Marks.isStop(last) && Marks.isStop(chars[start(token)])) {
        while (!hasSpaceAfter(token) && CLOSERS.indexOf(chars[start(token + 1)]) >= 0) {
          token++;
        }
        if (token + 1 < count
            && hasSpaceAfter(token)
            && SentenceStarts.mayStart(chars, start(token + 1), end(token + 1))) {
          return token + 1;
        }
      }
    }
    return count;
  }

  private int addWord(int start) {
    int run = start;
    while (Letters.isAsciiLetter(chars[run])) {
      run++;
    }
    if (chars[run] <= ' ') { // Most words are letters and a space.
      add(start, Contractions.cutInLetters(chars, start, run), run);
      return run + 1;
    }
    int address = Addresses.end(chars, start, run);
    if (address >= 0) {
      return add(start, address);
    }
    int end = Compounds.end(chars, start);
    // At the end of the text, the treebank gives an abbreviation's period to the sentence.
    if (chars[end] == '.'
        && !isBlankFrom(end + 1)
        && Compounds.takesPeriod(chars, start, end)
        && !SentenceStarts.followsAbbreviation(chars, start, end, length)) {
      return add(start, end + 1);
    }
    add(start, Contractions.cut(chars, start, end), end);
    return end;
  }

  private boolean isBlankFrom(int from) {
    int at = from;
    while (at < length && Letters.isSpace(chars[at])) {
      at++;
    }
    return at == length;
  }

  private void add(int start, int cut, int end) {
    add(start, cut);
    if (cut < end) {
      add(cut, end);
    }
  }

  private int add(int start, int end) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, bounds.length * 2);
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = end;
    return end;
  }
}
