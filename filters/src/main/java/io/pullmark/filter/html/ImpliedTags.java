package io.pullmark.filter.html;

import io.pullmark.event.Span;
import java.util.Map;
import java.util.Set;

/**
 * Opens and closes what a browser would for a start tag (HTML, section 13.2.6.4), so that it finds
 * nothing left to mend. Where it would move content out of a table, the content gets a cell, and
 * where an item could end one of the page's, the item gets a list.
 */
final class ImpliedTags {
  private static final Set<String> LISTS = ElementKinds.names("ul ol menu dir");
  private static final Set<String> DEFINITION_LISTS = ElementKinds.names("dl");
  private static final Set<String> SECTIONS = ElementKinds.names("thead tbody tfoot");

  private final OpenElements open;

  /** Whether the tags come from an HTML block. */
  boolean fromBlock;

  ImpliedTags(OpenElements open) {
    this.open = open;
  }

  /** Returns false if there is no table for the part. */
  boolean beforeTablePart(String name, Span span) {
    OpenElement table = open.inScope(element -> element.name.equals("table"));
    if (table == null) {
      return false;
    }
    boolean cell = name.equals("td") || name.equals("th");
    if (!cell && !name.equals("tr")) {
      open.closeAbove(table);
      return true;
    }
    while (!ElementKinds.holdsOnlyTableParts(open.top().name)
        || (!cell && open.top().name.equals("tr"))) {
      open.closeTop();
    }
    descend(cell ? "tr" : "tbody", span);
    return true;
  }

  void beforeBlock(String name, Span span) {
    open.closeEach(element -> element.name.equals("p"));
    if (name.equals("li")) {
      enterList(LISTS, "ul", span);
    } else if (name.equals("dd") || name.equals("dt")) {
      enterList(DEFINITION_LISTS, "dl", span);
    } else if (ElementKinds.isHeading(name)) {
      open.closeEach(element -> ElementKinds.isHeading(element.name));
    }
    beforeContent(span);
  }

  /** Returns false if the annotation is not straight in a {@code ruby}. */
  boolean beforeAnnotation() {
    if (open.top().name.equals("rt") || open.top().name.equals("rp")) {
      open.closeTop();
    }
    return open.top().name.equals("ruby");
  }

  void beforeContent(Span span) {
    descend("td", span);
  }

  /** Opens the parts of a table from the top element down to the given one. */
  private void descend(String last, Span span) {
    if (open.top().name.equals("table")) {
      imply("tbody", span);
    }
    if (!last.equals("tbody") && SECTIONS.contains(open.top().name)) {
      imply("tr", span);
    }
    if (last.equals("td") && open.top().name.equals("tr")) {
      imply("td", span);
    }
  }

  private void enterList(Set<String> lists, String implied, Span span) {
    OpenElement list =
        open.inScope(element -> lists.contains(element.name) || element.name.equals("table"));
    if (list != null && lists.contains(list.name)) {
      open.closeAbove(list);
    } else {
      beforeContent(span);
      imply(implied, span);
    }
  }

  private void imply(String name, Span span) {
    open.openHtml(name, Map.of(), span, fromBlock || open.top().fromBlock);
  }
}
