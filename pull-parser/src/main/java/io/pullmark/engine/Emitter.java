package io.pullmark.engine;

import io.pullmark.block.Kind;
import io.pullmark.block.Tape;
import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.inline.Outlet;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import java.util.Arrays;

/** Walks finished blocks on a tape and makes their events, one record at a time. */
final class Emitter {
  private static final int INITIAL_DEPTH = 4;
  private static final Tag TABLE_BODY = new Tag.TableBody();

  private final Settings settings;
  private final Outlet out;
  private final Expansion expansion;
  private final Resolver resolver;
  private final LeafEmitter leaves;

  /** For each container that has started: its end event, and the record before which it is due. */
  private Event.End[] ends = new Event.End[INITIAL_DEPTH];

  private int[] endsBefore = new int[INITIAL_DEPTH];
  private int depth;

  /** Whether the last events were bare text in a tight item, which more text must not touch. */
  private boolean afterProse;

  // As they were before the last record.
  private int earlierDepth;
  private long earlierExpansion;

  Emitter(Dialect dialect, DefinitionFinder finder, Expansion expansion, Outlet out) {
    this.settings = dialect.settings();
    this.out = out;
    this.expansion = expansion;
    LeafText text = new LeafText(settings);
    this.resolver = new Resolver(settings, finder, expansion, text);
    this.leaves = new LeafEmitter(dialect, text, resolver, expansion, out);
  }

  /**
   * Adds the events of a leaf or the start of a container, then the ends of all containers that end
   * there. Returns the record to go on with.
   */
  int emit(Tape tape, int record, Ending ending) {
    earlierDepth = depth;
    earlierExpansion = expansion.added();
    if (depth == 0) {
      resolver.enterBlock(tape.end(record));
    }
    int next;
    boolean prose = false;
    if (tape.kind(record).isContainer()) {
      start(
          tape.tag(record),
          settings.span(tape.start(record), tape.end(record)),
          tape.after(record));
      next = record + 1;
    } else if (tape.kind(record) == Kind.TABLE) {
      next = startTable(tape, record, ending);
    } else {
      boolean tight = inTightList();
      prose = tight && leaves.isProse(tape, record);
      if (prose && afterProse) {
        out.add(new Event.SoftBreak(settings.span(tape.start(record), tape.start(record))));
      }
      leaves.emit(tape, record, tight, ending);
      next = tape.after(record);
    }
    while (depth > 0 && endsBefore[depth - 1] == next) {
      out.add(ends[--depth]);
      prose = false;
    }
    afterProse = prose;
    return next;
  }

  /** Gets ready to emit a record again, after a call that is being given up halfway. */
  void rewind() {
    depth = earlierDepth;
    expansion.refund(expansion.added() - earlierExpansion);
  }

  /** Emits a table up to the start of its body. Its other rows then come as leaves do. */
  private int startTable(Tape tape, int table, Ending ending) {
    int body = table + 2;
    int after = tape.after(table);
    long end = tape.end(table);
    start(tape.tag(table), settings.span(tape.start(table), end), after);
    leaves.emit(tape, table, false, ending);
    start(TABLE_BODY, settings.span(body < after ? tape.start(body) : end, end), after);
    return body;
  }

  private void start(Tag tag, Span span, int endBefore) {
    if (depth == ends.length) {
      ends = Arrays.copyOf(ends, depth * 2);
      endsBefore = Arrays.copyOf(endsBefore, depth * 2);
    }
    out.add(new Event.Start(tag, span));
    ends[depth] = new Event.End(tag, span);
    endsBefore[depth++] = endBefore;
  }

  /** A list holds only items, so it is the grandparent of the leaves that it makes tight. */
  private boolean inTightList() {
    Tag grandparent = depth >= 2 ? ends[depth - 2].tag() : null;
    return (grandparent instanceof Tag.ListBlock list && list.tight())
        || (grandparent instanceof Tag.DefinitionList definitions && definitions.tight());
  }
}
