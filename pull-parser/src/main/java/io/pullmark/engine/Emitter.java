package io.pullmark.engine;

import io.pullmark.block.Kind;
import io.pullmark.block.Tape;
import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.inline.EventQueue;
import io.pullmark.inline.InlineParser;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import java.util.Arrays;

/** Walks finished blocks on a tape and makes their events, one record at a time. */
public final class Emitter {
  private static final int INITIAL_DEPTH = 4;
  private static final Tag TABLE_BODY = new Tag.TableBody();

  private final Settings settings;
  private final EventQueue out;
  private final Resolver resolver;
  private final LeafEmitter leaves;
  private final TableEmitter tables;

  /** For each container that has started: its end event, and the record before which it is due. */
  private Event.End[] ends = new Event.End[INITIAL_DEPTH];

  private int[] endsBefore = new int[INITIAL_DEPTH];
  private int depth;

  /** Whether the last events were bare text in a tight item, which more text must not touch. */
  private boolean afterProse;

  public Emitter(ParserSetup setup, DefinitionFinder finder, Expansion expansion) {
    this.settings = setup.settings();
    LeafText text = new LeafText(settings);
    this.out = new EventQueue(text);
    this.resolver = new Resolver(settings, finder, expansion, text);
    InlineParser inlines = new InlineParser(settings, setup.inlineSyntax(), text, resolver, out);
    this.leaves = new LeafEmitter(settings, out, text, inlines, resolver);
    this.tables = new TableEmitter(settings, out, text, inlines, expansion);
  }

  public EventQueue queue() {
    return out;
  }

  /**
   * Adds a leaf, a table's cell or the start of a container to the empty queue, then the ends of
   * all containers that end there. Returns the record to go on with.
   */
  public int emit(Tape tape, int record, Ending ending) {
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
      next = emitTableHead(tape, record, ending);
    } else if (tape.kind(record) == Kind.TABLE_ROW) {
      next = tables.emitBodyCell(tape, record, ending) ? tape.after(record) : record;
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

  /** Emits a table up to the start of its body, a cell at a time. Its other rows are records. */
  private int emitTableHead(Tape tape, int table, Ending ending) {
    int body = table + 2;
    int after = tape.after(table);
    long end = tape.end(table);
    if (!tables.isInRow()) {
      start(tape.tag(table), settings.span(tape.start(table), end), after);
    }
    if (!tables.emitHeadCell(tape, table, ending)) {
      return table;
    }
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
