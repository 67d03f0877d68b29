package io.pullmark.engine;

import io.pullmark.block.Bookmark;
import io.pullmark.block.Kind;
import io.pullmark.block.Tape;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.inline.EventQueue;
import io.pullmark.inline.Outlet;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the events of a stretch of a live document. It is emitted as whole blocks, and the starts
 * and ends that belong to the stretches before and after it are then taken off.
 */
final class ExcerptEmitter {
  private final EventQueue queue = new EventQueue();
  private final Emitter emitter;
  private final Expansion expansion;

  ExcerptEmitter(Dialect dialect, DefinitionFinder finder, Expansion expansion) {
    this.emitter = new Emitter(dialect, finder, expansion, new Outlet(queue));
    this.expansion = expansion;
  }

  /** Returns the events of a tape of closed blocks. */
  List<Event> whole(Tape tape) {
    return emit(tape, Bookmark.START, null);
  }

  /** Returns the events from one place on a scanner's tape to another. */
  List<Event> between(Bookmark from, Bookmark to, Tape scanned) {
    List<Event> events = emit(from.copyUpTo(to, scanned), from, null);
    int ends = to.depth();
    if (to.innermost() == Kind.PARAGRAPH && !endsParagraph(events.get(events.size() - ends))) {
      ends--; // In a tight list it has no end.
    }
    events.subList(events.size() - ends, events.size()).clear();
    if (to.innermost() == Kind.PARAGRAPH) {
      addLineBreak(events);
    }
    return events;
  }

  /** Returns the events of a preview, which count against no limit once they are made. */
  List<Event> rest(Preview preview, Bookmark from) {
    long before = expansion.added();
    List<Event> events = emit(preview.tape(), from, preview);
    expansion.refund(expansion.added() - before);
    return events;
  }

  private List<Event> emit(Tape tape, Bookmark from, @Nullable Preview preview) {
    boolean inText = !from.innermost().isContainer() && from.innermost() != Kind.TABLE_ROW;
    int ownRecords = from.depth() - (inText ? 1 : 0);
    queue.clear();
    for (int record = 0; record < tape.size(); ) {
      boolean emittedBefore = record < ownRecords;
      record = emitter.emit(tape, record, preview == null ? Ending.FINAL : preview.ending(record));
      if (emittedBefore) {
        dropStarts();
      }
    }
    List<Event> events = new ArrayList<>(queue.toList());
    if (inText && events.get(0) instanceof Event.Start start && start.tag().isBlock()) {
      events.remove(0);
    }
    return events;
  }

  /** Drops the start of a container, or a table's up to that of its body, but not ends after it. */
  private void dropStarts() {
    Event event = queue.take();
    if (event instanceof Event.Start start && start.tag() instanceof Tag.Table) {
      do {
        event = queue.take();
      } while (!(event instanceof Event.Start inner && inner.tag() instanceof Tag.TableBody));
    }
  }

  private static boolean endsParagraph(Event event) {
    return event instanceof Event.End end && end.tag() instanceof Tag.Paragraph;
  }

  /** A line that was parsed as a paragraph's last still has the marks of a hard break. */
  private static void addLineBreak(List<Event> events) {
    int last = events.size() - 1;
    String text = last >= 0 && events.get(last) instanceof Event.Text tail ? tail.text() : "";
    boolean hard = text.endsWith("  ") || text.endsWith("\\");
    String kept =
        text.endsWith("\\") ? text.substring(0, text.length() - 1) : Strings.stripTrailing(text);
    if (kept.length() < text.length()) {
      events.remove(last);
      if (!kept.isEmpty()) {
        events.add(new Event.Text(kept));
      }
    }
    events.add(hard ? new Event.HardBreak() : new Event.SoftBreak());
  }
}
