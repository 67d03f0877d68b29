package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Gathers footnotes at the end of the document, numbered in order of use, each with links back to
 * its references. Footnotes that are never used come last. Only the footnotes are held back.
 */
public final class FootnoteFilter implements EventFilter {
  /** Creates the filter. */
  public FootnoteFilter() {}

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    FootnoteStage stage = new FootnoteStage();
    EventFilter definitions =
        Filters.replaceElements(tag -> tag instanceof Tag.FootnoteDefinition, stage::take);
    return definitions.andThen(EventFilter.of(() -> stage)).apply(events);
  }

  /**
   * The {@code sup} around a link to a footnote.
   *
   * @param number the number of the footnote
   * @param use which of its references this is, from 1
   */
  public record Reference(int number, int use) implements Tag.Custom {
    /** {@return its id} It has a colon, so that no heading's id can be the same. */
    public String id() {
      return "fnref:" + number + (use == 1 ? "" : ":" + use);
    }

    @Override
    public String element() {
      return "sup";
    }

    @Override
    public Map<String, String> attributes() {
      return inOrder("class", "footnote-reference", "id", id());
    }
  }

  /** The {@code section} of class {@code footnotes}, which holds a list of {@link Note}s. */
  public record Section() implements Tag.Custom {
    @Override
    public String element() {
      return "section";
    }

    @Override
    public Map<String, String> attributes() {
      return Map.of("class", "footnotes");
    }

    @Override
    public boolean isBlock() {
      return true;
    }
  }

  /**
   * The {@code li} of one footnote.
   *
   * @param number its number
   * @param label its label in the document
   */
  public record Note(int number, String label) implements Tag.Custom {
    /** {@return its id} */
    public String id() {
      return "fn:" + number;
    }

    @Override
    public String element() {
      return "li";
    }

    @Override
    public Map<String, String> attributes() {
      return Map.of("id", id());
    }

    @Override
    public boolean isBlock() {
      return true;
    }
  }

  /**
   * The {@code a} that leads from a footnote back to a reference.
   *
   * @param reference where it leads
   */
  public record BackLink(Reference reference) implements Tag.Custom {
    @Override
    public String element() {
      return "a";
    }

    @Override
    public Map<String, String> attributes() {
      return inOrder("href", "#" + reference.id(), "class", "footnote-backref");
    }
  }

  /** {@code Map.of} has another order in each run, which would make the HTML differ. */
  private static Map<String, String> inOrder(
      String firstName, String first, String secondName, String second) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(firstName, first);
    attributes.put(secondName, second);
    return attributes;
  }
}
