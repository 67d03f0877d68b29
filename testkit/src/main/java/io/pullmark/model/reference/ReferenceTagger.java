package io.pullmark.model.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The plain way to tag, with string features and hash maps. It shares no code with {@code Model},
 * whose JSON form it reads, so it says what that form means and checks the fast path.
 */
public final class ReferenceTagger {
  private static final String EDGE = "EDGE";
  private static final String UNLISTED = "NONE";
  private static final int GUESSES = 8;
  private static final Pattern OWN_FEATURE = Pattern.compile("^\\w+\\[0] ");

  private final JsonModel model;

  private ReferenceTagger(JsonModel model) {
    this.model = model;
  }

  /** Returns a tagger that gives the same tags as the model with this JSON form. */
  public static ReferenceTagger of(String json) {
    return new ReferenceTagger(JsonModel.parse(json));
  }

  /** Returns the code of the tag of each word of one sentence. */
  public List<String> tag(List<String> words) {
    List<String> normalised = words.stream().map(Words::normalise).toList();
    List<Map<String, String>> attributes = normalised.stream().map(this::attributes).toList();
    List<Map<String, Integer>> scores = new ArrayList<>();
    List<String> tags = tag(words, attributes, Map.of(), scores);
    if (words.isEmpty()
        || words.size() > Clauses.PIECE
        || !".".equals(attributes.get(words.size() - 1).get("likely"))
        || tags.stream().anyMatch(Clauses.MAIN_VERBS::contains)) {
      return tags;
    }
    return tag(words, attributes, nearestVerb(scores), new ArrayList<>());
  }

  /** Tags the words whose tags aren't given, and adds the scores of each word to a list. */
  private List<String> tag(
      List<String> words,
      List<Map<String, String>> attributes,
      Map<Integer, String> given,
      List<Map<String, Integer>> allScores) {
    List<String> tags = new ArrayList<>();
    Clauses clauses = new Clauses(attributes);
    for (int i = 0; i < words.size(); i++) {
      String cased = Objects.requireNonNull(attributes.get(i).get("cased"));
      String fixed = words.get(i).isEmpty() ? "NN" : model.fixed.get(cased);
      Map<String, Integer> scores;
      if (fixed == null) {
        clauses.describe(i);
        List<String> features = features(attributes, i);
        List<String> limited = model.limited.get(cased);
        scores = scores(limited == null ? guesses(features) : limited, features);
      } else {
        scores = Map.of(fixed, 0);
      }
      tags.add(given.getOrDefault(i, best(scores)));
      allScores.add(scores);
      attributes.get(i).put("tag", tags.get(i));
      clauses.pass(i);
    }
    return tags;
  }

  /** Returns the place and the tag of the verb that lost by least, if within the margin. */
  private Map<Integer, String> nearestVerb(List<Map<String, Integer>> scores) {
    Map<Integer, String> verb = Map.of();
    int smallestLoss = model.verbMargin;
    for (int i = 0; i < scores.size(); i++) {
      int highest = Collections.max(scores.get(i).values());
      for (Map.Entry<String, Integer> score : scores.get(i).entrySet()) {
        int loss = highest - score.getValue();
        if (Clauses.MAIN_VERBS.contains(score.getKey()) && loss < smallestLoss) {
          smallestLoss = loss;
          verb = Map.of(i, score.getKey());
        }
      }
    }
    return verb;
  }

  /** Returns the candidates of an unknown word. */
  private List<String> guesses(List<String> features) {
    if (model.version == 1) {
      return model.unknown;
    }
    List<String> own = features.stream().filter(OWN_FEATURE.asPredicate()).toList();
    List<String> likeliest =
        scores(model.unknown, own).entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(GUESSES)
            .map(Map.Entry::getKey)
            .toList();
    return model.unknown.stream().filter(likeliest::contains).toList();
  }

  private Map<String, String> attributes(String cased) {
    String word = Words.lowerCase(cased);
    Map<String, String> attributes = new HashMap<>();
    attributes.put("cased", cased);
    attributes.put("word", word);
    attributes.put("shape", Words.shape(cased));
    attributes.put("seen", model.seen.getOrDefault(word, UNLISTED));
    attributes.put("wordnet", model.wordNet.getOrDefault(word, UNLISTED));
    attributes.put("written", model.written.getOrDefault(cased, UNLISTED));
    String classes = model.seen.getOrDefault(word, model.wordNet.getOrDefault(word, UNLISTED));
    attributes.put("likely", classes.split("\\|", -1)[0]);
    for (int length = 1; length <= 4; length++) {
      attributes.put("prefix" + length, word.substring(0, Math.min(length, word.length())));
      attributes.put("suffix" + length, word.substring(Math.max(0, word.length() - length)));
    }
    return attributes;
  }

  private static List<String> features(List<Map<String, String>> sentence, int i) {
    Window window = new Window(sentence, i);
    return List.of(
        "bias",
        window.feature("tag", -1),
        window.feature("tag", -1, "tag", -2),
        window.feature("word", 0),
        window.feature("cased", 0),
        window.feature("shape", 0),
        window.feature("prefix1", 0),
        window.feature("prefix2", 0),
        window.feature("prefix3", 0),
        window.feature("prefix4", 0),
        window.feature("suffix1", 0),
        window.feature("suffix2", 0),
        window.feature("suffix3", 0),
        window.feature("suffix4", 0),
        window.feature("seen", 0),
        window.feature("wordnet", 0),
        window.feature("word", -2),
        window.feature("word", -1),
        window.feature("shape", -1),
        window.feature("suffix3", -1),
        window.feature("seen", -1),
        window.feature("word", 1),
        window.feature("shape", 1),
        window.feature("suffix3", 1),
        window.feature("seen", 1),
        window.feature("wordnet", 1),
        window.feature("word", 2),
        window.feature("seen", 2),
        window.feature("cased", 0, "tag", -1),
        window.feature("cased", 0, "word", -1),
        window.feature("cased", 0, "word", 1),
        window.feature("cased", 0, "seen", 1),
        window.feature("written", -1),
        window.feature("written", 0),
        window.feature("written", 1),
        window.feature("tag", -1, "likely", 1),
        window.feature("tag", -1, "clause", 0),
        window.feature("seen", 0, "likely", 1),
        window.feature("seen", 0, "verb", 0),
        window.feature("wordnet", 0, "tag", -1),
        window.feature("wordnet", 0, "clause", 0),
        window.feature("written", 0, "tag", -1),
        window.feature("written", 0, "casing", 0));
  }

  /** Keeps the order of the candidates, which is that of the model's tags. */
  private Map<String, Integer> scores(List<String> candidates, List<String> features) {
    Map<String, Integer> scores = new LinkedHashMap<>();
    candidates.forEach(tag -> scores.put(tag, 0));
    for (String feature : features) {
      Map<String, Integer> weights = model.weights.getOrDefault(feature, Map.of());
      scores.replaceAll((tag, score) -> score + weights.getOrDefault(tag, 0));
    }
    return scores;
  }

  /** Returns the candidate with the highest score; of equals, the first. */
  private static String best(Map<String, Integer> scores) {
    int highest = Collections.max(scores.values());
    return scores.entrySet().stream()
        .filter(score -> score.getValue() == highest)
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  private record Window(List<Map<String, String>> sentence, int centre) {
    String feature(String name, int offset) {
      return name + "[" + offset + "] " + value(name, offset);
    }

    String feature(String name, int offset, String otherName, int otherOffset) {
      String template = name + "[" + offset + "]+" + otherName + "[" + otherOffset + "]";
      return template + " " + value(name, offset) + " " + value(otherName, otherOffset);
    }

    private String value(String name, int offset) {
      int i = centre + offset;
      return i < 0 || i >= sentence.size()
          ? EDGE
          : Objects.requireNonNull(sentence.get(i).get(name));
    }
  }
}
