package io.pullmark.html;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the ids of a document's footnotes apart from those of its headings. What is written can't
 * be taken back, so whichever is mentioned first keeps its id. All ids here lack the id prefix.
 */
final class ElementIds {
  /** Those of headings and custom elements that were written, or that a table of contents names. */
  private final Set<String> claimed = new HashSet<>();

  private final Map<String, String> footnoteIdsByLabel = new HashMap<>();
  private final Set<String> definedLabels = new HashSet<>();
  private final Set<String> footnoteIds = new HashSet<>();

  void claim(String id) {
    claimed.add(id);
  }

  boolean isKnown(String id) {
    return claimed.contains(id) || footnoteIds.contains(id);
  }

  /** Returns the id to write for a heading that asks for one. */
  String ofHeading(String wanted) {
    String id = wanted;
    while (footnoteIds.contains(id)) {
      id += ":heading";
    }
    claim(id);
    return id;
  }

  /** Returns the id to write for a definition: none for a second one, which nothing refers to. */
  String ofDefinition(String label) {
    return definedLabels.add(label) ? ofFootnote(label) : "";
  }

  String ofFootnote(String label) {
    String id = footnoteIdsByLabel.get(label);
    if (id == null) {
      id = label;
      while (isKnown(id)) {
        id += ":footnote";
      }
      footnoteIdsByLabel.put(label, id);
      footnoteIds.add(id);
    }
    return id;
  }
}
