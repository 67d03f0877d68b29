package io.pullmark.grammar;

import io.pullmark.event.Span;
import io.pullmark.model.PosTag;
import io.pullmark.tagger.Sentence;
import io.pullmark.tagger.Word;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The words of a sentence, and what lies between them. Any index may be asked about. */
public final class SentenceWords {
  /** How far checks look for the start or the end of a clause. It keeps them linear. */
  static final int REACH = 40;

  /** The shortest source that a reader sees and a sentence leaves out is {@code <br>}. */
  private static final int SHORTEST_HIDDEN = 4;

  private static final Set<String> JOINERS = setOf("- ‐ ‑ / \\ _ @ # = + < > & $ % * ~ ^ | { }");

  private final List<Word> words;
  private final String[] plain;
  private final @Nullable String source;

  /**
   * Takes the source only if everything that a reader sees in it has become a word. Without it,
   * what lies between two words is judged by its length.
   */
  public SentenceWords(List<Word> words, @Nullable String source) {
    this.words = words;
    this.source = source;
    this.plain = new String[words.size()];
    for (int i = 0; i < plain.length; i++) {
      plain[i] = isProse(i) ? plain(words.get(i).text()) : "";
    }
  }

  /** Returns a word in lower case, with a straight apostrophe. */
  public static String plain(String word) {
    return word.replace('’', '\'').toLowerCase(Locale.ROOT);
  }

  static Set<String> setOf(String list) {
    return Set.copyOf(List.of(list.strip().split("\\s+", -1)));
  }

  public int size() {
    return plain.length;
  }

  public Word get(int at) {
    return words.get(at);
  }

  public boolean isProse(int at) {
    return has(at) && words.get(at).kind() == Word.Kind.PROSE;
  }

  boolean isCode(int at) {
    return has(at) && words.get(at).kind() == Word.Kind.CODE;
  }

  /** Returns the plain form of a word of prose, and for anything else the empty string. */
  public String plain(int at) {
    return has(at) ? plain[at] : "";
  }

  String text(int at) {
    return has(at) ? words.get(at).text() : "";
  }

  /** Returns some words, with one space where they are apart. */
  public String text(int from, int to) {
    return new Sentence(words.subList(from, to)).text();
  }

  PosTag tag(int at) {
    return has(at) ? words.get(at).tag() : PosTag.XX;
  }

  boolean is(int at, String word) {
    return plain(at).equals(word);
  }

  boolean is(int at, Set<String> choices) {
    return choices.contains(plain(at));
  }

  boolean isAlphabetic(int at) {
    return !plain(at).isEmpty() && Character.isLetter(plain[at].codePointAt(0));
  }

  boolean isNumber(int at) {
    return !plain(at).isEmpty() && (Character.isDigit(plain[at].charAt(0)) || tag(at) == PosTag.CD);
  }

  boolean isCapitalised(int at) {
    return isProse(at) && Character.isUpperCase(text(at).codePointAt(0));
  }

  /** Tells whether this is punctuation that parts clauses, or lies outside the sentence. */
  boolean isBoundary(int at) {
    return !has(at)
        || (isProse(at) && ".,;:!?()—–…".indexOf(plain[at].charAt(0)) >= 0)
        || (plain(at).startsWith("-") && words.get(at).spaceAfter());
  }

  boolean spaceAfter(int at) {
    return !has(at) || words.get(at).spaceAfter();
  }

  /** Tells whether a word is the end of a compound or a path, as "in" is in "opt-in". */
  boolean isJoinedToPrevious(int at) {
    return !spaceAfter(at - 1) && (is(at - 1, JOINERS) || is(at - 1, ".") || isCode(at - 1));
  }

  boolean isJoinedToNext(int at) {
    return !spaceAfter(at) && (is(at + 1, JOINERS) || isCode(at + 1));
  }

  /** Tells whether a word is used as itself: it is no part of another, and isn't being quoted. */
  boolean standsAlone(int at) {
    return !isJoinedToPrevious(at) && !isJoinedToNext(at) && !isEmphasisedAlone(at);
  }

  private boolean isEmphasisedAlone(int at) {
    Span span = words.get(at).span();
    return source != null
        && span.start() > 0
        && span.end() < source.length()
        && "*_".indexOf(source.charAt((int) span.start() - 1)) >= 0
        && "*_".indexOf(source.charAt((int) span.end())) >= 0;
  }

  /** Tells whether a formula, an address, an image or a break may lie between this and the next. */
  boolean mayHideAfter(int at) {
    return source == null && gapAfter(at) >= SHORTEST_HIDDEN;
  }

  /** Tells whether there is more than white space, and the markers of quotes, before the next. */
  public boolean hasMarkupAfter(int at) {
    if (source == null) {
      return gapAfter(at) > "\r\n".length();
    }
    int end = (int) words.get(at).span().end();
    for (int i = end; i < end + gapAfter(at); i++) {
      if (!Character.isWhitespace(source.charAt(i)) && source.charAt(i) != '>') {
        return true;
      }
    }
    return false;
  }

  boolean endsLine(int at) {
    int end = (int) words.get(at).span().end();
    return source != null
        && source.substring(end, end + (int) Math.max(0, gapAfter(at))).contains("\n");
  }

  private long gapAfter(int at) {
    return has(at) && has(at + 1)
        ? words.get(at + 1).span().start() - words.get(at).span().end()
        : 0;
  }

  /** Tells whether one of some words before this one, in the same clause, passes a test. */
  boolean anyBefore(int at, int count, IntPredicate test) {
    for (int i = at - 1; i >= at - count && !isBoundary(i); i--) {
      if (test.test(i)) {
        return true;
      }
    }
    return false;
  }

  boolean anyAfter(int at, int count, IntPredicate test) {
    for (int i = at + 1; i <= at + count && !isBoundary(i); i++) {
      if (test.test(i)) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #anyBefore}, but across punctuation. */
  boolean anyEarlier(int at, IntPredicate test) {
    for (int i = at - 1; i >= Math.max(0, at - REACH); i--) {
      if (test.test(i)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a match whose replacement has the capitals of the word that it starts at. */
  public Check.Match replace(int at, int end, String replacement) {
    String old = text(at);
    if (old.length() > 1 && old.equals(old.toUpperCase(Locale.ROOT)) && isCapitalised(at)) {
      return new Check.Match(end, replacement.toUpperCase(Locale.ROOT));
    }
    return new Check.Match(end, isCapitalised(at) ? capitalised(replacement) : replacement);
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private boolean has(int at) {
    return at >= 0 && at < plain.length;
  }
}
