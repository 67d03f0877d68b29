package io.pullmark.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the ids of a document's footnotes apart from those of its headings. What is written can't
 * be taken back, so whichever is mentioned first keeps its id. All ids here lack the id prefix.
 */
final class ElementIds {
  /** Most short texts have no id, and making these would be a fifth of what they allocate. */
  private static final class Known {
    /**
     * Those of headings and custom elements that were written, or that a table of contents names.
     */
    final Set<String> claimed = new HashSet<>();

    /** More of those, which aren't hashed until one is looked for. In most documents none is. */
    final List<String> newlyClaimed = new ArrayList<>();

    final Map<String, String> footnoteIdsByLabel = new HashMap<>();
    final Set<String> definedLabels = new HashSet<>();
    final Set<String> footnoteIds = new HashSet<>();
    final Map<String, Integer> footnoteNumbers = new HashMap<>();
  }

  private @Nullable Known known;

  private Known known() {
    if (known == null) {
      known = new Known();
    }
    return known;
  }

  void claim(String id) {
    known().newlyClaimed.add(id);
  }

  boolean isKnown(String id) {
    known().claimed.addAll(known().newlyClaimed);
    known().newlyClaimed.clear();
    return known().claimed.contains(id) || known().footnoteIds.contains(id);
  }

  /** Numbers footnotes from 1, in the order in which they are first asked for. */
  int footnoteNumber(String label) {
    Map<String, Integer> numbers = known().footnoteNumbers;
    Integer number = numbers.putIfAbsent(label, numbers.size() + 1);
    return number == null ? numbers.size() : number;
  }

  /** Returns the id to write for a heading that asks for one. */
  String ofHeading(String wanted) {
    String id = wanted;
    while (known().footnoteIds.contains(id)) {
      id += ":heading";
    }
    claim(id);
    return id;
  }

  /** Returns the id to write for a definition: none for a second one, which nothing refers to. */
  String ofDefinition(String label) {
    return known().definedLabels.add(label) ? ofFootnote(label) : "";
  }

  String ofFootnote(String label) {
    String id = known().footnoteIdsByLabel.get(label);
    if (id == null) {
      id = label;
      while (isKnown(id)) {
        id += ":footnote";
      }
      known().footnoteIdsByLabel.put(label, id);
      known().footnoteIds.add(id);
    }
    return id;
  }
}
