package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import io.pullmark.filter.html.AllowList;
import io.pullmark.filter.html.RawHtmlReader;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Turns raw HTML into balanced {@link Element}s, which survive safe mode. It allows the elements
 * and attributes that GitHub does. Comments, other attributes and stray end tags are dropped, and
 * all else becomes text, so no raw HTML is left.
 *
 * <p>URLs and ids are judged by the renderer, so untrusted text still needs safe mode. The filter
 * holds back one HTML block at a time.
 */
public final class AllowedHtmlFilter implements EventFilter {
  /**
   * An element that was raw HTML. A void one, such as {@code br}, has a start and an end too.
   *
   * @param element the name, in lower case
   * @param attributes the allowed attributes in their order, with character references decoded
   * @param isBlock whether it stands among blocks, and not in a line of text
   */
  public record Element(String element, Map<String, String> attributes, boolean isBlock)
      implements Tag.Custom {
    /** Copies the attributes. */
    public Element {
      Objects.requireNonNull(element, "element");
      attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    /**
     * {@return this element with one attribute's value changed, if it has that attribute}
     *
     * @param name the attribute's name, in lower case
     * @param change is given the value, and gives the new one
     */
    public Element withChanged(String name, UnaryOperator<String> change) {
      Map<String, String> changed = new LinkedHashMap<>(attributes);
      changed.computeIfPresent(name, (key, value) -> change.apply(value));
      return new Element(element, changed, isBlock);
    }
  }

  private final AllowList allowed;

  /** Creates the filter with GitHub's list. */
  public AllowedHtmlFilter() {
    this(AllowList.GITHUB);
  }

  private AllowedHtmlFilter(AllowList allowed) {
    this.allowed = allowed;
  }

  /**
   * {@return a filter that also allows an element, and some attributes on it}
   *
   * @param element the element's name, or {@code *} to allow the attributes on all allowed elements
   * @param attributes the names of the attributes
   * @throws IllegalArgumentException if a name is malformed, or could run script, restyle the page
   *     or change how a browser reads what follows
   */
  public AllowedHtmlFilter allow(String element, String... attributes) {
    return new AllowedHtmlFilter(allowed.with(element, attributes));
  }

  /**
   * {@return a filter that shows an element's tags as text}
   *
   * @param element the element's name
   * @throws IllegalArgumentException if the name is malformed
   */
  public AllowedHtmlFilter withoutElement(String element) {
    return new AllowedHtmlFilter(allowed.withoutElement(element));
  }

  /**
   * {@return a filter that drops an attribute from all elements}
   *
   * @param attribute the attribute's name
   * @throws IllegalArgumentException if the name is malformed
   */
  public AllowedHtmlFilter withoutAttribute(String attribute) {
    return new AllowedHtmlFilter(allowed.withoutAttribute(attribute));
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    return EventFilter.of(() -> new AllowedHtmlStage(allowed)).apply(events);
  }

  private static final class AllowedHtmlStage extends Stage {
    private final RawHtmlReader reader;

    AllowedHtmlStage(AllowList allowed) {
      reader = new RawHtmlReader(allowed, Element::new, this::emit);
    }

    @Override
    protected void accept(Event event) {
      reader.accept(event);
    }

    @Override
    protected void endDocument() {
      reader.end();
    }
  }
}
