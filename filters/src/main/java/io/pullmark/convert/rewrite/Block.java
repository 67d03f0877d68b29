package io.pullmark.convert.rewrite;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block among a document's events, or the document. Rewriting compares two trees of them. */
final class Block {
  /** How much of a filtered block is spelt anew. A misread block moves on to the next. */
  enum Grain {
    WORDS,
    ESCAPED_WORDS,
    CONTENT,
    WHOLE
  }

  /** All events of the document. */
  final List<Event> events;

  /** Null for the document, a rule, and a run of inlines that no paragraph holds. */
  final @Nullable Tag tag;

  final @Nullable Block parent;
  final List<Block> children = new ArrayList<>(0);

  /** Its place among its parent's children. */
  final int index;

  /** Its events, with its own start and end. */
  final int from;

  int to;
  Grain grain = Grain.WORDS;

  /** Whether it has been spelt anew together with its neighbours. */
  boolean tookNeighbours;

  /** Whether it has been written as a copy of the source. */
  boolean isCopied;

  private long fingerprint;

  private Block(List<Event> events, @Nullable Tag tag, @Nullable Block parent, int from) {
    this.events = events;
    this.tag = tag;
    this.parent = parent;
    this.from = from;
    this.to = from + 1;
    this.index = parent == null ? 0 : parent.children.size();
  }

  /** Returns the document of balanced events. */
  static Block treeOf(List<Event> events) {
    Block document = new Block(events, null, null, 0);
    document.to = events.size();
    Block open = document;
    int at = 0;
    while (at < events.size()) {
      Event event = events.get(at);
      if (event instanceof Event.End) {
        open.to = ++at;
        open = Objects.requireNonNull(open.parent);
        continue;
      }
      Tag tag = event instanceof Event.Start start && start.tag().isBlock() ? start.tag() : null;
      Block child = new Block(events, tag, open, at);
      open.children.add(child);
      if (event instanceof Event.Rule) {
        at++;
      } else if (tag == null) {
        at = child.to = contentEnd(events, at, true);
      } else if (child.isLeaf()) {
        at = child.to = contentEnd(events, at + 1, false) + 1;
      } else {
        open = child;
        at++;
      }
    }
    return document;
  }

  private static int contentEnd(List<Event> events, int from, boolean endsAtBlock) {
    int depth = 0;
    for (int at = from; at < events.size(); at++) {
      Event event = events.get(at);
      if (event instanceof Event.Start start) {
        if (depth++ == 0 && endsAtBlock && start.tag().isBlock()) {
          return at;
        }
      } else if (event instanceof Event.End
          ? depth-- == 0
          : event instanceof Event.Rule && depth == 0 && endsAtBlock) {
        return at;
      }
    }
    return events.size();
  }

  boolean isLeaf() {
    return tag == null
        ? parent != null
        : tag instanceof Tag.Paragraph
            || tag instanceof Tag.Heading
            || tag instanceof Tag.TableCell
            || tag instanceof Tag.DefinitionTerm
            || tag instanceof Tag.BlockQuoteTitle
            || isVerbatim();
  }

  /** Returns whether its content is no Markdown. A user's block is so if it holds bare lines. */
  boolean isVerbatim() {
    return tag instanceof Tag.CodeBlock
        || tag instanceof Tag.HtmlBlock
        || tag instanceof Tag.Metadata
        || (tag instanceof Tag.Custom
            && events.get(from + 1) instanceof Event.Text text
            && events.get(from + 2) instanceof Event.End
            && text.text().endsWith("\n"));
  }

  boolean isRule() {
    return parent != null && events.get(from) instanceof Event.Rule;
  }

  /** Returns what a block must share with another to be edited into it. */
  Class<?> kind() {
    return tag != null ? tag.getClass() : isRule() ? Event.Rule.class : Event.Text.class;
  }

  List<Event> whole() {
    return events.subList(from, to);
  }

  List<Event> content() {
    return tag == null ? whole() : events.subList(from + 1, to - 1);
  }

  /** Returns its offset in the source, or -1 if a filter made it without a span. */
  int start() {
    return (int) events.get(from).span().start();
  }

  int end() {
    return (int) events.get(to - 1).span().end();
  }

  /** Returns a hash of its events without their spans. Each event is read once for all blocks. */
  long fingerprint() {
    List<Block> unknown = new ArrayList<>(List.of(this));
    for (int i = 0; i < unknown.size() && fingerprint == 0; i++) {
      unknown.addAll(unknown.get(i).children);
    }
    for (int i = unknown.size() - 1; fingerprint == 0; i--) {
      Block block = unknown.get(i);
      long hash = 0;
      int ownEnd = block.isLeaf() ? block.to : block.from + 1;
      for (int at = block.from; at < ownEnd; at++) {
        hash = Alignment.mix(hash, EventComparison.key(events.get(at)));
      }
      for (Block child : block.children) {
        hash = Alignment.mix(hash, child.fingerprint);
      }
      block.fingerprint = hash | 1;
    }
    return fingerprint;
  }
}
