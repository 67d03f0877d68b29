package io.pullmark.site.search;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Splits text into the words of the index. search.js splits a query by the same rules.
 *
 * <p>A script that is written without spaces has a word at each char, made of it and the next one.
 * So any part of such a text can be found, with no dictionary.
 */
final class IndexWords {
  private static final int MAX_LENGTH = 40;
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

  private IndexWords() {}

  static void forEach(String text, Consumer<String> action) {
    String folded = fold(text);
    for (int start = 0; start < folded.length(); ) {
      int first = folded.codePointAt(start);
      int next = start + Character.charCount(first);
      if (isUnspaced(first)) {
        int second = next < folded.length() ? folded.codePointAt(next) : ' ';
        action.accept(
            folded.substring(
                start, isUnspaced(second) ? next + Character.charCount(second) : next));
      } else if (isInWord(first)) {
        next = endOfWord(folded, next);
        action.accept(folded.substring(start, Math.min(next, start + MAX_LENGTH)));
      }
      start = next;
    }
  }

  /** Words that start alike share a file, so that one file answers a prefix. */
  static int fileOf(String word, int files) {
    int second = word.length() < 2 || isUnspaced(word.codePointAt(0)) ? 0 : word.charAt(1);
    return (word.charAt(0) * 37 + second) % files;
  }

  /** Drops the differences of case, accents and width. */
  private static String fold(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Form.NFKD)).replaceAll("");
        return Normalizer.normalize(bare, Form.NFC).toLowerCase(Locale.ROOT).replace('ς', 'σ');
      }
    }
    return text.toLowerCase(Locale.ROOT);
  }

  private static int endOfWord(String text, int from) {
    int at = from;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (!isInWord(c) || isUnspaced(c)) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  /** Unicode's letters, marks and numbers, which are the categories from 1 to 11. */
  private static boolean isInWord(int c) {
    int type = Character.getType(c);
    return type >= Character.UPPERCASE_LETTER && type <= Character.OTHER_NUMBER;
  }

  /** Thai and Lao, Myanmar, Khmer, kana, Han, and Hangul, whose words take their particles. */
  private static boolean isUnspaced(int c) {
    return c >= 0xe00
        && (c <= 0xeff
            || (c >= 0x1000 && c <= 0x109f)
            || (c >= 0x1780 && c <= 0x17ff)
            || (c >= 0x3005 && c <= 0x9fff)
            || (c >= 0xac00 && c <= 0xd7af)
            || (c >= 0x20000 && c <= 0x3ffff))
        && isInWord(c);
  }
}
