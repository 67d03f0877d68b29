package io.pullmark.block;

import io.pullmark.event.LinkDefinition;
import io.pullmark.text.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The definitions found so far, by {@link Labels#key}. The first of a label wins, so scanning a
 * part of the source twice does no harm.
 */
public final class Definitions {
  /**
   * A definition.
   *
   * @param offset the source offset of a link's destination, or of a footnote's label
   * @param end the source offset after the link's definition, or after the label
   */
  public record Entry<T>(T value, long offset, long end) {}

  private final Map<String, Entry<LinkDefinition>> links = new HashMap<>();
  private final Map<String, Entry<String>> footnotes = new HashMap<>();
  private final List<String> keys = new ArrayList<>();

  public @Nullable Entry<LinkDefinition> link(String key) {
    return links.get(key);
  }

  /** Returns the label of a footnote as its definition spells it. */
  public @Nullable Entry<String> footnote(String key) {
    return footnotes.get(key);
  }

  /** Returns the keys of links and footnotes alike, in the order in which they were defined. */
  public List<String> keys() {
    return keys;
  }

  public List<LinkDefinition> links() {
    return links.values().stream()
        .sorted(Comparator.comparingLong(Entry::offset))
        .map(Entry::value)
        .collect(Collectors.toList());
  }

  public void clear() {
    if (!keys.isEmpty()) {
      links.clear();
      footnotes.clear();
      keys.clear();
    }
  }

  void addLink(LinkDefinition definition, long offset, long end) {
    add(links, definition.label(), new Entry<>(definition, offset, end));
  }

  void addFootnote(String label, long offset) {
    add(footnotes, label, new Entry<>(label, offset, offset + label.length()));
  }

  private <T> void add(Map<String, Entry<T>> entries, String label, Entry<T> entry) {
    String key = Labels.key(label);
    if (entries.putIfAbsent(key, entry) == null) {
      keys.add(key);
    }
  }
}
