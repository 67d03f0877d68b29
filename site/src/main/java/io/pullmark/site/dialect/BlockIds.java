package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the {@code ^id} at the end of a block into an {@link Anchor}, and finds blocks by it. */
public final class BlockIds {
  private static final Pattern MARKER = Pattern.compile("(?:^|\\s)(\\^[A-Za-z0-9-]++)\\s*+$");

  private final List<Event> events;
  private final Map<Integer, List<Event>> insertions = new HashMap<>();
  private final Set<Integer> removed = new HashSet<>();

  /** For each end, the index of its start; for any other event, that of the element around it. */
  private final int[] owner;

  private BlockIds(List<Event> events) {
    this.events = events;
    this.owner = new int[events.size()];
    int open = -1;
    for (int i = 0; i < owner.length; i++) {
      owner[i] = open;
      Event event = events.get(i);
      open = event instanceof Event.Start ? i : event instanceof Event.End ? owner[open] : open;
    }
  }

  static List<Event> mark(List<Event> events, String source) {
    BlockIds ids = new BlockIds(events);
    for (int i = 1; i < events.size() - 1; i++) {
      if (events.get(i) instanceof Event.Text text
          && text.text().contains("^")
          && ids.endsBlock(i)) {
        Matcher marker = MARKER.matcher(text.text());
        if (marker.find() && !EventLists.isEscaped(source, text.span(), marker.group(1))) {
          ids.take(i, text, marker);
        }
      }
    }
    List<Event> marked = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      marked.addAll(ids.insertions.getOrDefault(i, List.of()));
      if (!ids.removed.contains(i)) {
        marked.add(events.get(i));
      }
    }
    return marked;
  }

  /** Returns the block that has an id, caret included; or nothing. An item comes in its list. */
  public static List<Event> find(List<Event> events, String id) {
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof Event.Start start
          && start.tag() instanceof Anchor anchor
          && anchor.id().equals(id)) {
        return new BlockIds(events).blockOf(i, anchor);
      }
    }
    return List.of();
  }

  private List<Event> blockOf(int at, Anchor anchor) {
    int start = anchor.namesNext() ? at : owner[at];
    while (tagAt(start) instanceof Anchor && start + 2 < events.size()) {
      start += 2;
    }
    if (tagAt(owner[start]) instanceof Tag.Item && owner[start] == start - 1) {
      start--;
    }
    List<Event> block = events.subList(start, EventLists.endOf(events, start) + 1);
    return tagAt(start) instanceof Tag.Item && tagAt(owner[start]) instanceof Tag.ListBlock list
        ? Filters.wrap(list, block.get(0).span(), block)
        : block;
  }

  private boolean endsBlock(int text) {
    Tag parent = tagAt(owner[text]);
    Event next = events.get(text + 1);
    return (parent instanceof Tag.Paragraph
            || parent instanceof Tag.Item
            || parent instanceof Tag.Heading
            || parent instanceof Tag.BlockQuoteTitle
            || (parent instanceof Tag.TableCell && isAloneInRow(text)))
        && (next instanceof Event.End
            || (next instanceof Event.Start start && start.tag().isBlock()));
  }

  /** A marker straight under a table is parsed as one more row. */
  private boolean isAloneInRow(int text) {
    int row = owner[owner[text]];
    if (text != row + 2
        || !(events.get(text) instanceof Event.Text cell)
        || !cell.text().startsWith("^")) {
      return false;
    }
    int end = EventLists.endOf(events, row);
    return events.get(end + 1) instanceof Event.End last
        && last.tag() instanceof Tag.TableBody
        && MARKER.matcher(cell.text()).matches()
        && events.subList(text + 1, end).stream()
            .allMatch(
                event ->
                    event instanceof Event.End
                        || (event instanceof Event.Start start
                            && start.tag() instanceof Tag.TableCell));
  }

  private void take(int at, Event.Text text, Matcher marker) {
    String id = marker.group(1);
    int block = owner[at];
    Event before = events.get(at - 1);
    boolean alone = marker.start(1) == 0;
    if (tagAt(block) instanceof Tag.TableCell) {
      remove(owner[block], EventLists.endOf(events, owner[block]));
      insert(owner[owner[owner[block]]], new Anchor(id, true));
    } else if (alone && at == block + 1 && tagAt(block) instanceof Tag.Paragraph) {
      if (block > 0 && events.get(block - 1) instanceof Event.End) {
        remove(block, at + 1);
        insert(owner[block - 1], new Anchor(id, true));
      }
    } else if (alone && EventLists.isBreak(before)) {
      remove(at - 1, at);
      int container = containerEndingAt(at + 1);
      insert(container < 0 ? block + 1 : container, new Anchor(id, container >= 0));
    } else if (!alone || (before instanceof Event.End end && end.tag() instanceof Tag.Image)) {
      events.set(
          at,
          new Event.Text(text.text().substring(0, marker.start()).stripTrailing(), text.span()));
      boolean namesCallout = tagAt(block) instanceof Tag.BlockQuoteTitle;
      insert(namesCallout ? owner[block] : block + 1, new Anchor(id, namesCallout));
    }
  }

  /** A marker on a line of its own at the end of a quote or a list names all of it. */
  private int containerEndingAt(int first) {
    int container = -1;
    for (int i = first; i < events.size() && events.get(i) instanceof Event.End end; i++) {
      if (end.tag() instanceof Tag.BlockQuote || end.tag() instanceof Tag.ListBlock) {
        container = owner[i];
      }
    }
    return container;
  }

  private void insert(int before, Anchor anchor) {
    insertions.computeIfAbsent(before, unused -> new ArrayList<>()).addAll(anchor.events());
  }

  private void remove(int first, int last) {
    for (int i = first; i <= last; i++) {
      removed.add(i);
    }
  }

  private @Nullable Tag tagAt(int index) {
    return index >= 0 && events.get(index) instanceof Event.Start start ? start.tag() : null;
  }
}
