package io.pullmark.convert.inlines;

import io.pullmark.convert.escapes.BareLinkChecker;
import io.pullmark.convert.escapes.Delimiter;
import io.pullmark.convert.escapes.InlineDraft;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.convert.syntax.RawHtmlTags;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Lays out the events of a leaf as a {@link InlineDraft}. */
final class InlineDraftBuilder {
  private final TargetDialect dialect;
  private final SpellingFallbacks spellings;
  private final List<Event> events;
  private final InlineContext place;
  private final InlineDraft draft;
  private final MathDraftBuilder maths;
  private final LinkDraftBuilder links;

  /** For each open element, what adds its end. */
  private final Deque<Runnable> endings = new ArrayDeque<>();

  InlineDraftBuilder(
      TargetDialect dialect,
      LinkDefinitionWriter definitions,
      SpellingFallbacks spellings,
      List<Event> events,
      InlineContext place) {
    this.dialect = dialect;
    this.spellings = spellings;
    this.events = events;
    this.place = place;
    this.draft = new InlineDraft(dialect);
    this.maths = new MathDraftBuilder(dialect, place, draft);
    this.links = new LinkDraftBuilder(dialect, definitions, draft);
  }

  InlineDraft draft() {
    int at = 0;
    while (at < events.size()) {
      Event event = events.get(at);
      if (links.tryAddWhole(events, at, spellings.isOriginal(at))) {
        at += LinkDraftBuilder.WHOLE_LINK_EVENTS;
        continue;
      } else if (event instanceof Event.Start start) {
        endings.push(start(start.tag(), at));
      } else if (event instanceof Event.End) {
        endings.pop().run();
      } else {
        addLeaf(event, at);
      }
      at++;
    }
    return draft;
  }

  private Runnable start(Tag tag, int element) {
    Delimiter.Syntax syntax = Delimiter.syntaxOf(tag);
    if (syntax != null) {
      return startDelimited(syntax, element);
    } else if (tag instanceof LinkAttributes list && dialect.mayHave(Extension.ATTRIBUTES)) {
      return () -> links.addAttributes(list);
    } else if (tag instanceof Tag.Custom custom) {
      return startHtml(RawHtmlTags.open(custom), RawHtmlTags.close(custom));
    }
    return links.start(tag, element);
  }

  private Runnable startDelimited(Delimiter.Syntax syntax, int element) {
    String delimiter = spellings.isOriginal(element) ? syntax.delimiter() : syntax.alternative();
    Extension extension = syntax.extension();
    if (delimiter.isEmpty()
        || spellings.isLastResort(element)
        || (extension != null && !dialect.mayHave(extension))) {
      return startHtml("<" + syntax.htmlElement() + ">", "</" + syntax.htmlElement() + ">");
    }
    addDelimiter(delimiter, true, element);
    return () -> addDelimiter(delimiter, false, element);
  }

  private Runnable startHtml(String openTag, String closingTag) {
    addTag(openTag);
    return () -> addTag(closingTag);
  }

  private void addTag(String tag) {
    draft.noteTag(tag);
    draft.addMarkup(tag);
  }

  private void addDelimiter(String delimiter, boolean opens, int element) {
    draft.delimiters.add(
        new Delimiter(draft.length(), delimiter.length(), opens, element, links.innermost()));
    draft.addMarkup(delimiter);
  }

  private void addLeaf(Event event, int at) {
    if (event instanceof Event.Text text) {
      addText(text.text(), at);
    } else if (event instanceof Event.Code code) {
      draft.addMarkup(draft.labels.codeSpan(code.code()));
    } else if (event instanceof Event.HardBreak) {
      draft.addMarkup(hardBreak(at));
    } else if (event instanceof Event.InlineMath math) {
      maths.add(math.tex(), false, firstChar(at + 1), events.size() == 1);
    } else if (event instanceof Event.DisplayMath math) {
      maths.add(math.tex(), true, firstChar(at + 1), events.size() == 1);
    } else if (event instanceof Event.FootnoteReference footnote) {
      draft.footnoteStarts.set(draft.length());
      draft.addLabel(LiteralSpelling.footnoteLabel(footnote.label()));
      draft.footnoteEnds.set(draft.length());
    } else if (event instanceof Event.TaskListMarker marker) {
      draft.addMarkup((marker.checked() ? "[x]" : "[ ]") + (at + 1 < events.size() ? " " : ""));
    } else {
      if (event instanceof Event.InlineHtml html) {
        draft.noteTag(html.html());
      }
      draft.addRaw(InlineEvents.literal(event), place.isOneLine());
    }
  }

  private void addText(String text, int at) {
    int start = draft.length();
    boolean afterMath =
        at > 0 && events.get(at - 1) instanceof Event.InlineMath && maths.mindsDigits();
    draft.addText(text);
    maths.noteText(text);
    if (afterMath && Chars.isDigit(text.charAt(0))) {
      draft.encode(start);
    }
  }

  /** Returns the char that an event may start with: a letter for a link, which may be bare. */
  private char firstChar(int at) {
    Event event = at < events.size() ? events.get(at) : null;
    if (event instanceof Event.Text text) {
      return text.text().charAt(0);
    }
    return event instanceof Event.Start start && start.tag() instanceof Tag.Link ? 'A' : ' ';
  }

  /** No line may end a leaf, and no closer can start one. */
  private String hardBreak(int at) {
    if (place.isOneLine()
        || at + 1 == events.size()
        || (events.get(at + 1) instanceof Event.End end && Delimiter.isDelimited(end.tag()))) {
      return "<br />";
    }
    return BareLinkChecker.wouldTakeBackslash(draft) ? "  \n" : "\\\n";
  }
}
