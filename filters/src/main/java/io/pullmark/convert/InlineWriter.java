package io.pullmark.convert;

import io.pullmark.event.Event;
import java.util.BitSet;
import java.util.List;

/**
 * Writes the content of a leaf. It is drafted in the author's style, the text that could be read as
 * markup is escaped, and the markup that depends on its surroundings is checked. What would be
 * misread gets a plainer spelling in the next draft.
 */
final class InlineWriter {
  /** A change can upset a neighbour in turn. The bound keeps the time linear. */
  private static final int MAX_DRAFTS = 8;

  private final Dialect dialect;
  private final Definitions definitions;

  InlineWriter(Dialect dialect, Definitions definitions) {
    this.dialect = dialect;
    this.definitions = definitions;
  }

  String write(List<Node> content, Place place) {
    List<Event> events = InlineEvents.of(content);
    Spellings spellings = new Spellings();
    for (int drafts = 1; ; drafts++) {
      Draft draft = new Drafter(dialect, definitions, spellings, events, place).draft();
      BitSet misread = escapeAndCheck(draft, place);
      if (misread.isEmpty()) {
        return new FairCopy(draft, definitions).write();
      } else if (drafts < MAX_DRAFTS) {
        spellings.demote(misread);
      } else {
        spellings.demoteAll(events.size());
      }
    }
  }

  /**
   * Returns the elements that would be misread. Character references come first, since they change
   * what a char's neighbours see; backslashes come last, since any escape can follow one.
   */
  private BitSet escapeAndCheck(Draft draft, Place place) {
    WhitespaceEscapes.mark(draft, place);
    DelimiterRuns runs = new DelimiterRuns(draft, dialect);
    runs.makeFlanking();
    BlockEscapes.mark(draft, dialect, place);
    BracketEscapes.mark(draft, dialect, place);
    DelimiterEscapes.mark(draft, dialect, runs);
    TextEscapes.mark(draft, dialect);
    BitSet misread = runs.misread();
    misread.or(BareLinks.misread(draft, dialect));
    return misread;
  }
}
