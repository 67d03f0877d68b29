package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;

/**
 * Turns GitHub's emoji names, such as {@code :rocket:}, into their characters. A name stays as it
 * is if it is unknown, touches an ASCII letter or digit, or is in code or a URL.
 */
public final class EmojiFilter implements EventFilter {
  /**
   * Wraps an emoji in a heading that has no id yet, because GitHub makes the id from the name.
   * Elsewhere an emoji is plain text.
   *
   * @param name the name, without its colons
   */
  public record Emoji(String name) implements Tag.Custom {
    /** Checks that there is a name. */
    public Emoji {
      Objects.requireNonNull(name, "name");
    }

    @Override
    public String element() {
      return "span";
    }

    @Override
    public Map<String, String> attributes() {
      return Map.of("title", ":" + name + ":");
    }
  }

  /** Creates the filter. */
  public EmojiFilter() {}

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    return EventFilter.of(EmojiStage::new).apply(events);
  }
}
