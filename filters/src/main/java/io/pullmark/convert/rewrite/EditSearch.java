package io.pullmark.convert.rewrite;

import io.pullmark.Parser;
import io.pullmark.convert.blocks.MarkdownDocumentWriter;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import java.util.ArrayList;
import java.util.List;

/**
 * Tries the finest edits first, parses the result, and widens those that were misread. So the
 * parser alone decides what is safe, whatever syntax it has been given.
 */
public final class EditSearch {
  /** Each attempt widens all misread edits at once. The bound keeps the time linear. */
  private static final int MAX_ATTEMPTS = 9;

  /** From this attempt on, a misread edit takes its whole top-level block. */
  private static final int HASTY_ATTEMPT = 6;

  private record Attempt(SourceEdits edits, Meaning meaning) {}

  private final Parser withSpans;
  private final Parser withoutSpans;
  private final TargetDialect dialect;

  public EditSearch(Parser parser) {
    this.withSpans = parser.toBuilder().sourceSpans(true).build();
    this.withoutSpans = parser.toBuilder().sourceSpans(false).build();
    this.dialect = TargetDialect.of(parser.extensions());
  }

  public SourceEdits run(String source, EventFilter filter) {
    List<Event> old = new ArrayList<>();
    withSpans.parse(source).forEachRemaining(old::add);
    List<Event> fresh = FilteredEvents.collect(filter.apply(Events.of(old)), old.size());
    return EventComparison.same(old, fresh)
        ? new SourceEdits(source)
        : search(new SourceLines(source), Block.treeOf(old), Block.treeOf(fresh));
  }

  private SourceEdits search(SourceLines source, Block old, Block fresh) {
    List<Attempt> failed = new ArrayList<>();
    Meaning wanted = null;
    while (true) {
      Draft draft = new Draft(source, dialect, withSpans, fresh.events);
      Widening widening = new Widening(fresh);
      new BlockEditor(draft, widening).edit(old, fresh);
      draft.definitions.finish();
      if (EventComparison.same(withoutSpans.parse(draft.edits.result()), fresh.events)) {
        return draft.edits;
      }
      wanted = wanted == null ? new Meaning(fresh.events, dialect) : wanted;
      Attempt attempt = read(draft.edits);
      List<Alignment.Gap> misread = wanted.differences(attempt.meaning);
      if (misread.isEmpty()) {
        return draft.edits;
      }
      failed.add(attempt);
      if (failed.size() == MAX_ATTEMPTS
          || !widening.widen(misread, failed.size() >= HASTY_ATTEMPT)) {
        return closest(wanted, failed, read(respell(source, fresh.events)));
      }
    }
  }

  private Attempt read(SourceEdits edits) {
    return new Attempt(edits, new Meaning(withoutSpans.parse(edits.result()).toList(), dialect));
  }

  private SourceEdits respell(SourceLines source, List<Event> events) {
    String markdown = MarkdownDocumentWriter.document(dialect, events);
    SourceEdits edits = new SourceEdits(source.text);
    edits.replace(source.origin, source.text.length(), source.prefixed(markdown, ""));
    return edits;
  }

  /**
   * Some events have no Markdown at all. The whole document is then spelt anew only if that comes
   * closer to them than every finer attempt.
   */
  private static SourceEdits closest(Meaning wanted, List<Attempt> failed, Attempt whole) {
    Attempt best = failed.get(failed.size() - 1);
    int least = wanted.distance(best.meaning);
    for (int i = failed.size() - 2; i >= 0; i--) {
      Attempt finer = failed.get(i);
      int distance = wanted.distance(finer.meaning);
      // Of two that are equally far off but differ, the wider has had more of its text escaped.
      if (distance < least || finer.meaning.distance(best.meaning) == 0) {
        best = finer;
        least = distance;
      }
    }
    return wanted.distance(whole.meaning) < least ? whole.edits : best.edits;
  }
}
