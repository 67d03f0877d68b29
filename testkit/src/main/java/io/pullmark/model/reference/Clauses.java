package io.pullmark.model.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The attributes that see a whole sentence: verb, clause and casing. */
final class Clauses {
  static final int PIECE = 64;
  static final Set<String> MAIN_VERBS = Set.of("MD", "VB", "VBD", "VBP", "VBZ");
  private static final Set<String> PRESENT = Set.of("VB", "VBP", "VBZ");
  private static final Set<String> OPENERS = Set.of("WDT", "WP", "WRB", "TO");
  private static final Set<String> SEPARATORS = Set.of(",", ":", "CC");
  private static final Set<String> SUBORDINATORS =
      Set.of("although because if that though unless until whereas whether while".split(" ", -1));

  private final List<Map<String, String>> sentence;
  private String state = "first";
  private String verb = "NONE";

  Clauses(List<Map<String, String>> sentence) {
    this.sentence = sentence;
  }

  /** Adds the attributes to the next word. */
  void describe(int i) {
    int start = i - i % PIECE;
    List<Map<String, String>> piece =
        sentence.subList(start, Math.min(start + PIECE, sentence.size()));
    String end = get(piece.get(piece.size() - 1), "likely").equals(".") ? "stop" : "open";
    Map<String, String> word = sentence.get(i);
    word.put("verb", verb);
    word.put("clause", state + "/" + ahead(piece.subList(i - start + 1, piece.size())) + "/" + end);
    word.put("casing", casing(piece, i - start));
  }

  /** Moves past a word that has its tag. */
  void pass(int i) {
    String tag = get(sentence.get(i), "tag");
    boolean hadVerb = state.equals("done") || state.equals("more");
    if (MAIN_VERBS.contains(tag)) {
      state = state.equals("sub") ? "subdone" : "done";
    } else if (OPENERS.contains(tag)
        || (tag.equals("IN") && SUBORDINATORS.contains(get(sentence.get(i), "word")))) {
      state = hadVerb ? "more" : "sub";
    } else if (SEPARATORS.contains(tag)) {
      state = hadVerb ? "more" : "restart";
    } else if (state.equals("first") || state.equals("restart")) {
      state = "main";
    }
    if (tag.equals("MD") || tag.startsWith("VB")) {
      verb = tag;
    }
  }

  private static String ahead(List<Map<String, String>> words) {
    String ahead = "none";
    for (Map<String, String> word : words) {
      String likely = get(word, "likely");
      if (OPENERS.contains(likely)
          || SEPARATORS.contains(likely)
          || SUBORDINATORS.contains(get(word, "word"))) {
        break;
      } else if (MAIN_VERBS.contains(likely)) {
        return "likely";
      } else if (Stream.of(get(word, "seen"), get(word, "wordnet"))
          .flatMap(tags -> Arrays.stream(tags.split("\\|", -1)))
          .anyMatch(PRESENT::contains)) {
        ahead = "possible";
      }
    }
    return ahead;
  }

  private String casing(List<Map<String, String>> piece, int at) {
    long capitals = piece.stream().filter(word -> get(word, "shape").startsWith("X")).count();
    long lower = piece.stream().filter(word -> get(word, "shape").startsWith("x")).count();
    StringBuilder casing =
        new StringBuilder(capitals == 0 ? "lower" : capitals > lower ? "title" : "mixed");
    casing.append(state.equals("first") ? "/first/" : "/later/");
    for (int i = at - 1; i <= at + 1; i++) {
      casing.append(
          i >= 0 && i < piece.size() && get(piece.get(i), "shape").startsWith("X") ? 'X' : 'x');
    }
    return casing.toString();
  }

  private static String get(Map<String, String> word, String attribute) {
    return Objects.requireNonNull(word.get(attribute));
  }
}
