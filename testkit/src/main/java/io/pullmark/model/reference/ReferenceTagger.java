package io.pullmark.model.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The plain way to tag, with string features and hash maps. It shares no code with {@code Model},
 * whose JSON form it reads, so it says what that form means and checks the fast path.
 */
public final class ReferenceTagger {
  private static final String EDGE = "EDGE";
  private static final String UNLISTED = "NONE";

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
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String tag = words.get(i).isEmpty() ? "NN" : model.fixed.get(normalised.get(i));
      if (tag == null) {
        tag =
            best(
                model.limited.getOrDefault(normalised.get(i), model.unknown),
                features(attributes, i));
      }
      attributes.get(i).put("tag", tag);
      tags.add(tag);
    }
    return tags;
  }

  private Map<String, String> attributes(String cased) {
    String word = Words.lowerCase(cased);
    Map<String, String> attributes = new HashMap<>();
    attributes.put("cased", cased);
    attributes.put("word", word);
    attributes.put("shape", Words.shape(cased));
    attributes.put("seen", model.seen.getOrDefault(word, UNLISTED));
    attributes.put("wordnet", model.wordNet.getOrDefault(word, UNLISTED));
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
        window.feature("cased", 0, "seen", 1));
  }

  /** Returns the candidate with the highest score; of equals, the first in the model's tags. */
  private String best(List<String> candidates, List<String> features) {
    Map<String, Integer> scores = new HashMap<>();
    for (String feature : features) {
      model
          .weights
          .getOrDefault(feature, Map.of())
          .forEach((tag, weight) -> scores.merge(tag, weight, Integer::sum));
    }
    String best = candidates.get(0); // They are written in the order of the model's tags.
    for (String tag : candidates) {
      if (scores.getOrDefault(tag, 0) > scores.getOrDefault(best, 0)) {
        best = tag;
      }
    }
    return best;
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
