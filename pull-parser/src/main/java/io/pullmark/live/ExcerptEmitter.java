package io.pullmark.live;

import io.pullmark.block.Bookmark;
import io.pullmark.block.Kind;
import io.pullmark.block.Tape;
import io.pullmark.engine.DefinitionFinder;
import io.pullmark.engine.Emitter;
import io.pullmark.engine.Ending;
import io.pullmark.engine.Expansion;
import io.pullmark.engine.ParserSetup;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.inline.EventQueue;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the events of a stretch of a live document. It is emitted as whole blocks, and the starts
 * and ends that belong to the stretches before and after it are then taken off.
 */
final class ExcerptEmitter {
  private final Emitter emitter;
  private final Expansion expansion;

  ExcerptEmitter(ParserSetup setup, DefinitionFinder finder, Expansion expansion) {
    this.emitter = new Emitter(setup, finder, expansion);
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
    EventQueue queue = emitter.queue();
    List<Event> events = new ArrayList<>();
    for (int record = 0; record < tape.size(); ) {
      boolean emittedBefore = record < ownRecords;
      Kind kind = tape.kind(record);
      queue.clear();
      record = emitter.emit(tape, record, preview == null ? Ending.FINAL : preview.ending(record));
      for (Event event = queue.poll(null); event != null; event = queue.poll(null)) {
        if (!emittedBefore) {
          events.add(event);
        }
        emittedBefore &= !opensContent(event, kind);
      }
    }
    if (inText && events.get(0) instanceof Event.Start start && start.tag().isBlock()) {
      events.remove(0);
    }
    return events;
  }

  /** Returns whether an event starts a container, or for a table its body. Ends may follow. */
  private static boolean opensContent(Event event, Kind record) {
    return record != Kind.TABLE
        || (event instanceof Event.Start start && start.tag() instanceof Tag.TableBody);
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
