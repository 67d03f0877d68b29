package io.pullmark.convert.blocks;

import io.pullmark.convert.inlines.InlineEvents;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element or leaf event among the events that are being written, as a view of their list. */
final class Subtree {
  private static final Tag PARAGRAPH = new Tag.Paragraph();

  private final List<Event> events;

  /** For each event, the index after the element that it starts, or after itself. */
  private final int[] after;

  private final @Nullable Tag tag;
  private final int contentStart;
  private final int contentEnd;

  private Subtree(
      List<Event> events, int[] after, @Nullable Tag tag, int contentStart, int contentEnd) {
    this.events = events;
    this.after = after;
    this.tag = tag;
    this.contentStart = contentStart;
    this.contentEnd = contentEnd;
  }

  /** Returns the top-level blocks. Throws {@link IllegalArgumentException} unless they balance. */
  static List<Subtree> blocksOf(List<Event> events) {
    int[] after = new int[events.size()];
    int open = -1; // Until its end comes, the entry of a start holds the index of its parent.
    for (int at = 0; at < after.length; at++) {
      after[at] = at + 1;
      if (events.get(at) instanceof Event.Start) {
        after[at] = open;
        open = at;
      } else if (events.get(at) instanceof Event.End end) {
        EventBalance.requireMatch(open < 0 ? null : (Event.Start) events.get(open), end);
        int parent = after[open];
        after[open] = at + 1;
        open = parent;
      }
    }
    EventBalance.requireClosed(open < 0 ? null : (Event.Start) events.get(open));
    return new Subtree(events, after, PARAGRAPH, 0, after.length).blocks();
  }

  /** Returns the tag of an element, or null for a leaf event. */
  @Nullable Tag tag() {
    return tag;
  }

  /** Returns the events between an element's start and its end, or a leaf event itself. */
  List<Event> content() {
    return events.subList(contentStart, contentEnd);
  }

  /** Returns the events with their start and end, if those are inline markup. */
  List<Event> asInlines() {
    boolean marked = tag != null && (!tag.isBlock() || tag instanceof Tag.Custom);
    return marked ? events.subList(contentStart - 1, contentEnd + 1) : content();
  }

  /** Returns the text in it as it stands, for blocks that hold no markup. */
  String literal() {
    if (contentEnd - contentStart == 1) {
      return InlineEvents.literal(events.get(contentStart));
    }
    StringBuilder literal = new StringBuilder();
    for (int at = contentStart; at < contentEnd; at++) {
      literal.append(InlineEvents.literal(events.get(at)));
    }
    return literal.toString();
  }

  List<Subtree> children() {
    List<Subtree> children = new ArrayList<>();
    for (int at = contentStart; tag != null && at < contentEnd; at = after[at]) {
      children.add(child(at));
    }
    return children;
  }

  /**
   * Returns the children as blocks, whatever a filter has left there. Each run of inlines is put in
   * a paragraph, and blocks that have no Markdown are left out.
   */
  List<Subtree> blocks() {
    List<Subtree> blocks = new ArrayList<>();
    int runStart = contentStart;
    for (int at = contentStart; at < contentEnd; at = after[at]) {
      Event event = events.get(at);
      if (event instanceof Event.Start start
          ? start.tag().isBlock()
          : event instanceof Event.Rule) {
        addRun(runStart, at, blocks);
        child(at).addUnlessVoid(blocks);
        runStart = after[at];
      }
    }
    addRun(runStart, contentEnd, blocks);
    return blocks;
  }

  private void addRun(int start, int end, List<Subtree> blocks) {
    if (start < end) {
      new Subtree(events, after, PARAGRAPH, start, end).addUnlessVoid(blocks);
    }
  }

  private Subtree child(int at) {
    return events.get(at) instanceof Event.Start start
        ? new Subtree(events, after, start.tag(), at + 1, after[at] - 1)
        : new Subtree(events, after, null, at, at + 1);
  }

  private void addUnlessVoid(List<Subtree> blocks) {
    if (!isVoid()) {
      blocks.add(this);
    }
  }

  private boolean isVoid() {
    if (tag instanceof Tag.Paragraph || tag instanceof Tag.DefinitionTerm) {
      return contentStart == contentEnd || InlineEvents.isEmpty(content());
    } else if (tag instanceof Tag.HtmlBlock) {
      return Strings.isBlank(literal());
    }
    return (tag instanceof Tag.ListBlock || tag instanceof Tag.DefinitionList)
        && contentStart == contentEnd;
  }
}
