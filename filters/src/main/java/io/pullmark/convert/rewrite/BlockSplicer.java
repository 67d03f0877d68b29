package io.pullmark.convert.rewrite;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Inserts, removes and replaces the children of one block, with the prefixes of its containers. */
final class BlockSplicer {
  private static final String PREFIX_CHARS = " \t>";

  private final Draft draft;
  private final SourceLines source;
  private final Block oldParent;
  private final Block newParent;
  private final ChildPairing pairing;
  private final String separator;

  BlockSplicer(Draft draft, Block oldParent, Block newParent, ChildPairing pairing) {
    this.draft = draft;
    this.source = draft.source;
    this.oldParent = oldParent;
    this.newParent = newParent;
    this.pairing = pairing;
    this.separator = isTight(newParent) ? "\n" : "\n\n";
  }

  private static boolean isTight(Block block) {
    boolean inList = block.tag instanceof Tag.Item || block.tag instanceof Tag.DefinitionDetails;
    Tag tag = inList && block.parent != null ? block.parent.tag : block.tag;
    return (tag instanceof Tag.ListBlock list && list.tight())
        || (tag instanceof Tag.DefinitionList terms && terms.tight())
        || tag instanceof Tag.TableBody;
  }

  void splice(Alignment.Gap gap) {
    List<Block> siblings = oldParent.children;
    String markdown = spell(newParent.children.subList(gap.newFrom(), gap.newTo()));
    int removedFrom = gap.oldFrom();
    if (!markdown.isEmpty()) {
      place(markdown, gap);
      removedFrom++;
    }
    for (int i = removedFrom; i < gap.oldTo(); i++) {
      remove(siblings.get(i), gap.oldTo() == siblings.size() && removedFrom > 0);
    }
  }

  /** New blocks take the place of the first old one, or else stand beside a sibling. */
  private void place(String markdown, Alignment.Gap gap) {
    List<Block> siblings = oldParent.children;
    if (gap.oldFrom() < gap.oldTo()) {
      Block first = siblings.get(gap.oldFrom());
      draft.definitions.displace(first.start(), first.end());
      insert(source.startOf(first), first.end(), markdown, first);
    } else if (gap.oldFrom() > 0) {
      Block previous = siblings.get(gap.oldFrom() - 1);
      int end = source.lineEnd(previous.end());
      insert(end, end, separator + markdown, previous);
    } else if (!siblings.isEmpty()) {
      int start = source.startOf(siblings.get(0));
      insert(start, start, markdown + separator, siblings.get(0));
    } else {
      String rest = Strings.isBlank(source.text.substring(source.origin)) ? "\n" : "\n\n";
      draft.edits.replace(source.origin, source.origin, source.prefixed(markdown + rest, ""));
    }
  }

  private void insert(int start, int end, String markdown, Block sibling) {
    // Items line up with each other, however far their list is indented.
    String prefix =
        sibling.tag instanceof Tag.Item
            ? source.prefixAt(sibling.start())
            : source.prefixIn(oldParent);
    draft.edits.replace(start, end, source.prefixed(markdown, prefix));
  }

  /** A block takes the blank lines after it along, or those before it if no sibling follows. */
  private void remove(Block block, boolean isTail) {
    draft.definitions.displace(block.start(), block.end());
    int lineStart = source.lineStart(block.start());
    int next = source.nextLine(block.end());
    if (isTail) {
      int start = source.previousLineEnd(lineStart);
      while (start > oldParent.children.get(0).end() && isBlank(source.lineStart(start))) {
        start = source.previousLineEnd(source.lineStart(start));
      }
      draft.edits.replace(start, source.lineEnd(block.end()), "");
      return;
    }
    boolean hasNext = block.index + 1 < oldParent.children.size();
    int limit =
        hasNext
            ? source.lineStart(oldParent.children.get(block.index + 1).start())
            : oldParent.parent == null ? source.text.length() : next;
    while (next < limit && isBlank(next)) {
      next = source.nextLine(next);
    }
    boolean opensParent = oldParent.parent != null && oldParent.start() >= lineStart;
    if (hasNext && next == limit && oldParent.parent != null) {
      // The next sibling moves up behind this one's markers.
      draft.edits.replace(
          source.startOf(block), source.startOf(oldParent.children.get(block.index + 1)), "");
    } else if (opensParent || (oldParent.parent != null && block.index > 0)) {
      draft.edits.replace(source.startOf(block), block.end(), "");
    } else {
      draft.edits.replace(lineStart, next, "");
    }
  }

  private boolean isBlank(int lineStart) {
    return source.isLineEnd(source.skip(lineStart, PREFIX_CHARS));
  }

  private String spell(List<Block> blocks) {
    StringJoiner markdown = new StringJoiner(separator);
    int from = 0;
    for (int i = 0; i <= blocks.size(); i++) {
      String copy = i < blocks.size() ? copyOf(blocks.get(i)) : "";
      if (copy != null) {
        String written = from < i ? write(blocks.subList(from, i)) : "";
        for (String part : List.of(written, copy)) {
          if (!part.isEmpty()) {
            markdown.add(part);
          }
        }
        from = i + 1;
      }
    }
    return markdown.toString();
  }

  /** Returns the source of a block that has only moved, without its containers' prefixes. */
  private @Nullable String copyOf(Block block) {
    Block twin = block.grain == Block.Grain.WHOLE ? null : pairing.twinOf(block);
    if (twin == null) {
      return null;
    }
    block.isCopied = true;
    int start = source.startOf(twin);
    String prefix =
        twin.tag instanceof Tag.Item ? source.prefixAt(start) : source.prefixIn(oldParent);
    StringJoiner lines = new StringJoiner("\n");
    boolean first = true;
    for (String line : Strings.lines(source.text.substring(start, twin.end()))) {
      int shared = 0;
      while (!first
          && shared < Math.min(line.length(), prefix.length())
          && line.charAt(shared) == prefix.charAt(shared)) {
        shared++;
      }
      lines.add(line.substring(shared));
      first = false;
    }
    return lines.toString();
  }

  /** Items and rows are written within a parent of their own, which gives them their markers. */
  private String write(List<Block> blocks) {
    Block first = blocks.get(0);
    List<Event> events = first.events.subList(first.from, blocks.get(blocks.size() - 1).to);
    if (newParent.tag instanceof Tag.ListBlock list) {
      int number = list.isOrdered() ? list.start() + first.index : list.start();
      boolean tight = list.tight() || (blocks.size() == 1 && first.children.size() == 1);
      return draft.blocks(wrapped(new Tag.ListBlock(number, list.marker(), tight), events));
    } else if (newParent.tag instanceof Tag.TableBody body) {
      String table = draft.blocks(wrapped(new Tag.Table(List.of()), wrapped(body, events)));
      return table.substring(table.indexOf('\n', table.indexOf('\n') + 1) + 1);
    } else if (newParent.tag instanceof Tag.Item && isTight(newParent)) {
      StringJoiner lines = new StringJoiner(separator);
      blocks.forEach(block -> lines.add(draft.blocks(block.whole())));
      return lines.toString();
    }
    return draft.blocks(
        newParent.tag instanceof Tag.DefinitionList terms ? wrapped(terms, events) : events);
  }

  private static List<Event> wrapped(Tag tag, List<Event> content) {
    List<Event> events = new ArrayList<>(content.size() + 2);
    events.add(new Event.Start(tag));
    events.addAll(content);
    events.add(new Event.End(tag));
    return events;
  }
}
