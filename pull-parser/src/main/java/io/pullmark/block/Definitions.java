package io.pullmark.block;

import io.pullmark.event.LinkDefinition;
import io.pullmark.text.Labels;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The definitions found so far, by {@link Labels#key}. The first of a label wins, so scanning a
 * part of the source twice does no harm.
 */
public final class Definitions {
  /** A definition, and a source offset within it. */
  public record Entry<T>(T value, long offset) {}

  private final Map<String, Entry<LinkDefinition>> links = new LinkedHashMap<>();

  private final Map<String, Entry<String>> footnotes = new HashMap<>();

  /** Returns the label of a footnote as its definition spells it. */
  public @Nullable Entry<String> footnote(String key) {
    return footnotes.get(key);
  }

  public @Nullable Entry<LinkDefinition> link(String key) {
    return links.get(key);
  }

  public List<LinkDefinition> links() {
    return links.values().stream().map(Entry::value).toList();
  }

  void addFootnote(String label, long offset) {
    footnotes.putIfAbsent(Labels.key(label), new Entry<>(label, offset));
  }

  void addLink(LinkDefinition definition, long offset) {
    links.putIfAbsent(Labels.key(definition.label()), new Entry<>(definition, offset));
  }
}
