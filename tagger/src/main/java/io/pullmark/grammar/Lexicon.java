package io.pullmark.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a word can be, whatever its neighbours. A tagger has seen only good English, so beside a
 * mistake it gives the tag that would be right there; these facts don't bend.
 */
final class Lexicon {
  static final char NOUN = 'n';
  static final char VERB = 'v';
  static final char ADJECTIVE = 'a';
  static final char ADVERB = 'r';

  enum Ending {
    S,
    /** A past tense or a past participle, regular or not. */
    ED,
    ING
  }

  record Inflection(String base, Ending ending) {}

  private static final Map<String, String> CLASSES = new HashMap<>();
  private static final Map<String, String> BASE_OF_IRREGULAR = new HashMap<>();

  /** Each ending, and what the base has in its place. The first that gives a verb is taken. */
  private static final List<List<String>> REGULAR =
      List.of(
          List.of("s", ""),
          List.of("ies", "y"),
          List.of("es", ""),
          List.of("ed", "e"),
          List.of("ied", "y"),
          List.of("ed", ""),
          List.of("ing", "e"),
          List.of("ing", ""));

  static {
    try (InputStream in =
        Objects.requireNonNull(Lexicon.class.getResourceAsStream("lexicon.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] fields = line.split(" ", -1);
        CLASSES.put(fields[0], fields[1]);
        for (int i = 2; i < fields.length; i++) {
          BASE_OF_IRREGULAR.putIfAbsent(fields[i], fields[0]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Lexicon() {}

  static boolean knows(String word) {
    return CLASSES.containsKey(word) || inflection(word) != null || !singular(word).isEmpty();
  }

  static boolean canBe(String word, char wordClass) {
    return CLASSES.getOrDefault(word, "").toLowerCase(Locale.ROOT).indexOf(wordClass) >= 0;
  }

  static boolean isUsually(String word, char wordClass) {
    return CLASSES.getOrDefault(word, "").indexOf(Character.toUpperCase(wordClass)) >= 0;
  }

  static boolean canBeNoun(String word) {
    return canBe(word, NOUN) || !singular(word).isEmpty();
  }

  /** Returns the noun that a word is the regular plural of, or the empty string. */
  static String singular(String word) {
    return word.endsWith("s") && !word.endsWith("ss") ? regularBase(word, NOUN) : "";
  }

  /** Returns null unless a word is a form of a verb, and the base of none, as "found" is. */
  static @Nullable Inflection inflection(String word) {
    if (canBe(word, VERB)) {
      return null;
    }
    String base = BASE_OF_IRREGULAR.get(word);
    if (base == null) {
      base = word.equals("does") ? "do" : regularBase(word, VERB);
    } else if (base.endsWith("l") && word.startsWith(base + "l") && canBe(base + "l", VERB)) {
      base += "l"; // "Installed" is also a form of the rare "instal".
    }
    if (base.isEmpty()) {
      return null;
    }
    boolean present = (word.endsWith("s") && !word.equals("was")) || word.equals("are");
    return new Inflection(base, present ? Ending.S : word.endsWith("ing") ? Ending.ING : Ending.ED);
  }

  static String base(String word) {
    Inflection form = inflection(word);
    return form == null ? word : form.base();
  }

  /** Tells whether a word is an adjective with -er. */
  static boolean isComparative(String word) {
    if (!word.endsWith("er") || word.length() < "newer".length()) {
      return false;
    }
    String stem = word.substring(0, word.length() - "er".length());
    String shorter = stem.substring(0, stem.length() - 1);
    return canBe(stem, ADJECTIVE)
        || canBe(stem + "e", ADJECTIVE)
        || (stem.endsWith("i") && canBe(shorter + "y", ADJECTIVE))
        || (shorter.endsWith(stem.substring(shorter.length())) && canBe(shorter, ADJECTIVE));
  }

  static boolean hasEnding(String word, Ending ending) {
    Inflection form = inflection(word);
    return form != null && form.ending() == ending;
  }

  private static String regularBase(String word, char wordClass) {
    for (List<String> rule : REGULAR) {
      if (word.endsWith(rule.get(0))) {
        String base = word.substring(0, word.length() - rule.get(0).length()) + rule.get(1);
        if (canBe(base, wordClass)) {
          return base;
        }
      }
    }
    return "";
  }
}
