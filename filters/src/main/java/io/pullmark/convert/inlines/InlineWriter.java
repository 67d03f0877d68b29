package io.pullmark.convert.inlines;

import io.pullmark.convert.escapes.BareLinkChecker;
import io.pullmark.convert.escapes.BlockEscapes;
import io.pullmark.convert.escapes.BracketEscapes;
import io.pullmark.convert.escapes.DelimiterEscapes;
import io.pullmark.convert.escapes.DelimiterRuns;
import io.pullmark.convert.escapes.InlineDraft;
import io.pullmark.convert.escapes.TextEscapes;
import io.pullmark.convert.escapes.WhitespaceEscapes;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import java.util.BitSet;
import java.util.List;

/**
 * Writes the content of a leaf. It is drafted in the author's style, the text that could be read as
 * markup is escaped, and the markup that depends on its surroundings is checked. What would be
 * misread gets a plainer spelling in the next draft.
 */
public final class InlineWriter {
  /** A change can upset a neighbour in turn. The bound keeps the time linear. */
  private static final int MAX_DRAFTS = 8;

  private final TargetDialect dialect;
  private final LinkDefinitionWriter definitions;
  private final PlainInlineWriter plainWriter;

  public InlineWriter(TargetDialect dialect, LinkDefinitionWriter definitions) {
    this.dialect = dialect;
    this.definitions = definitions;
    this.plainWriter = new PlainInlineWriter(dialect, definitions);
  }

  public String write(List<Event> content, InlineContext place) {
    String plain = plainWriter.write(content, place);
    return plain != null ? plain : writeWithEscapes(content, place);
  }

  String writeWithEscapes(List<Event> content, InlineContext place) {
    List<Event> events = InlineEvents.of(content);
    SpellingFallbacks spellings = new SpellingFallbacks();
    for (int drafts = 1; ; drafts++) {
      InlineDraft draft =
          new InlineDraftBuilder(dialect, definitions, spellings, events, place).draft();
      BitSet misread = escapeAndCheck(draft, place);
      if (misread.isEmpty()) {
        return new EscapedInlineWriter(draft, definitions).write();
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
  private BitSet escapeAndCheck(InlineDraft draft, InlineContext place) {
    WhitespaceEscapes.mark(draft, place);
    DelimiterRuns runs = new DelimiterRuns(draft, dialect);
    runs.makeFlanking();
    BlockEscapes.mark(draft, dialect, place);
    BracketEscapes.mark(draft, dialect, place);
    DelimiterEscapes.mark(draft, dialect, runs);
    TextEscapes.mark(draft, dialect);
    BitSet misread = runs.misread();
    misread.or(BareLinkChecker.misread(draft, dialect));
    return misread;
  }
}
