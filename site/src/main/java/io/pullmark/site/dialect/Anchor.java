package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import java.util.List;
import java.util.Map;

/**
 * An empty element that links can lead to.
 *
 * @param namesNext whether it stands before the block that it names, and not at the start of it
 */
public record Anchor(String id, boolean namesNext) implements Tag.Custom {
  @Override
  public String element() {
    return "span";
  }

  @Override
  public Map<String, String> attributes() {
    return Map.of("id", id);
  }

  public List<Event> events() {
    return Filters.wrap(this, Span.NONE, List.of());
  }
}
