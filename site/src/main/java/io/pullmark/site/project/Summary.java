package io.pullmark.site.project;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.site.dialect.EventLists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads the outline in the SUMMARY.md of an mdBook or a GitBook. */
public final class Summary {
  public static final String NAME = "SUMMARY.md";

  private Summary() {}

  public static List<OutlineEntry> outlineOf(List<Event> events) {
    List<OutlineEntry> top = new ArrayList<>();
    Deque<List<OutlineEntry>> open = new ArrayDeque<>(List.of(top));
    boolean titled = false;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      Tag tag = event instanceof Event.Start start ? start.tag() : null;
      if (tag instanceof Tag.Item) {
        int end = endOfLabel(events, i);
        List<OutlineEntry> entries = linksIn(events.subList(i + 1, end));
        if (entries.isEmpty()) {
          entries.add(OutlineEntry.of(EventLists.textOf(events.subList(i + 1, end)), ""));
        }
        open.getFirst().addAll(entries);
        open.push(entries.get(0).children());
        i = end - 1;
      } else if (event instanceof Event.End end && end.tag() instanceof Tag.Item) {
        open.pop();
      } else if (tag instanceof Tag.Heading || tag instanceof Tag.Paragraph) {
        List<Event> content = events.subList(i, EventLists.endOf(events, i));
        List<OutlineEntry> links = linksIn(content);
        open.getFirst().addAll(links);
        if (tag instanceof Tag.Heading heading && links.isEmpty()) {
          String text = EventLists.textOf(content);
          boolean namesFile =
              !titled
                  && top.isEmpty()
                  && (heading.level() == 1 || text.equalsIgnoreCase("summary"));
          if (!namesFile) {
            top.add(OutlineEntry.part(text));
          }
          titled = true;
        }
        i += content.size();
      } else if (event instanceof Event.Rule) {
        top.add(OutlineEntry.part(""));
      }
    }
    return top;
  }

  /** An item's label runs to its first inner list. */
  private static int endOfLabel(List<Event> events, int item) {
    int at = item + 1;
    while (!(events.get(at) instanceof Event.Start start && start.tag() instanceof Tag.ListBlock)
        && !(events.get(at) instanceof Event.End end && end.tag() instanceof Tag.Item)) {
      at++;
    }
    return at;
  }

  private static List<OutlineEntry> linksIn(List<Event> events) {
    List<OutlineEntry> links = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof Event.Start start && start.tag() instanceof Tag.Link link) {
        String label = EventLists.textOf(events.subList(i, EventLists.endOf(events, i)));
        boolean wiki = link.type() == Tag.LinkType.WIKILINK;
        boolean named = !wiki || !label.equals(link.destination());
        links.add(
            new OutlineEntry(
                named ? label : "", link.destination(), wiki, false, new ArrayList<>()));
      }
    }
    return links;
  }
}
