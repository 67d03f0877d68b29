package io.pullmark.fuzz;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.event.Tag.LinkType;
import java.util.ArrayList;
import java.util.List;

/** The limits of docs/markdown-output.md that a parsed document can meet. */
final class RoundTripLimits {
  private RoundTripLimits() {}

  /**
   * A tab before an HTML block is as wide as the markers to its left allow, and those are
   * normalised. Where it would start code, the indentation is written as three spaces. This returns
   * the source's events with that one change, in the blocks where the written ones have it.
   */
  static List<Event> withTabsAsWritten(List<Event> source, List<Event> written) {
    List<Event> events = new ArrayList<>(source);
    List<Integer> ours = firstLinesOfHtml(source);
    List<Integer> theirs = firstLinesOfHtml(written);
    for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
      if (source.get(ours.get(i)) instanceof Event.Html before
          && written.get(theirs.get(i)) instanceof Event.Html after
          && after.html().equals(before.html().replaceFirst("^ *\t[ \t]*", "   "))) {
        events.set(ours.get(i), after);
      }
    }
    return events;
  }

  /**
   * A dollar in a footnote's label or a wikilink's target can't be escaped, and nor can a later one
   * of such a label, maths, code or HTML. Whether the two pair depends on spellings that events
   * don't carry.
   */
  static boolean hasDollarsThatMayPair(List<Event> events) {
    boolean open = false;
    for (Event event : events) {
      boolean inLabel = label(event).contains("$");
      if (open && (inLabel || hasVerbatimDollar(event))) {
        return true;
      }
      open = inLabel || (open && !(event instanceof Event.End end && end.tag().isBlock()));
    }
    return false;
  }

  private static boolean hasVerbatimDollar(Event event) {
    return event instanceof Event.InlineMath
        || event instanceof Event.DisplayMath
        || (event instanceof Event.Code code && code.code().contains("$"))
        || (event instanceof Event.InlineHtml html && html.html().contains("$"));
  }

  private static String label(Event event) {
    Tag tag = event instanceof Event.Start start ? start.tag() : null;
    if (tag instanceof Tag.Link link && link.type() == LinkType.WIKILINK) {
      return link.destination();
    } else if (tag instanceof Tag.Image image && image.type() == LinkType.WIKILINK) {
      return image.destination();
    }
    return event instanceof Event.FootnoteReference footnote ? footnote.label() : "";
  }

  private static List<Integer> firstLinesOfHtml(List<Event> events) {
    List<Integer> indexes = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof Event.Start start && start.tag() instanceof Tag.HtmlBlock) {
        indexes.add(i + 1);
      }
    }
    return indexes;
  }
}
