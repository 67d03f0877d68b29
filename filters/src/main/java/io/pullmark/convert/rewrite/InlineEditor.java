package io.pullmark.convert.rewrite;

import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edits the content of one leaf: its words, its markers and its links' targets. */
final class InlineEditor {
  private final Draft draft;
  private final Block oldLeaf;
  private final Block newLeaf;
  private final InlineSpelling spelling;
  private final boolean inCell;
  private InlineTokens old;
  private InlineTokens fresh;
  private @Nullable String prefix;

  InlineEditor(Draft draft, Block oldLeaf, Block newLeaf) {
    this.draft = draft;
    this.oldLeaf = oldLeaf;
    this.newLeaf = newLeaf;
    this.inCell = oldLeaf.tag instanceof Tag.TableCell;
    this.spelling = new InlineSpelling(draft, newLeaf.grain == Block.Grain.ESCAPED_WORDS);
    this.old = new InlineTokens(oldLeaf.content(), false);
    this.fresh = new InlineTokens(newLeaf.content(), false);
  }

  void edit() {
    if (old.size() == 0) {
      fillCell();
    } else if (newLeaf.grain == Block.Grain.CONTENT) {
      replace(old.offset(0), old.offset(old.size()), draft.inlines(fresh.content, place()));
    } else if (old.hasShapeOf(fresh)) {
      for (int i = 0; i < old.size(); i++) {
        editPair(i, i);
      }
    } else {
      old = new InlineTokens(old.content, true);
      fresh = new InlineTokens(fresh.content, true);
      editTokens();
    }
  }

  /** A row may be shorter than its table, and then has no cell to fill yet. */
  private void fillCell() {
    int at = oldLeaf.start();
    String markdown = draft.inlines(fresh.content, InlineContext.LINE).replace("|", "\\|");
    boolean missing = draft.source.isLineEnd(at);
    boolean padded = draft.source.charAt(at - 1) == ' ';
    draft.edits.replace(at, at, (padded ? "" : " ") + markdown + (missing ? " |" : " "));
  }

  private InlineContext place() {
    if (inCell || oldLeaf.tag instanceof Tag.BlockQuoteTitle) {
      return InlineContext.LINE;
    } else if (oldLeaf.tag instanceof Tag.Heading) {
      return draft.source.lineEnd(oldLeaf.start()) >= oldLeaf.end()
          ? InlineContext.ATX_HEADING
          : InlineContext.SETEXT_HEADING;
    }
    Tag parent = oldLeaf.parent == null ? null : oldLeaf.parent.tag;
    return oldLeaf.index > 0
        ? InlineContext.AFTER_TERM
        : parent instanceof Tag.Item
            ? InlineContext.ITEM_START
            : parent instanceof Tag.BlockQuote
                ? InlineContext.QUOTE_START
                : InlineContext.PARAGRAPH;
  }

  private void editTokens() {
    int i = 0;
    int j = 0;
    List<Alignment.Gap> gaps = new ArrayList<>(Alignment.gaps(old.keys(), fresh.keys()));
    gaps.add(new Alignment.Gap(old.size(), old.size(), fresh.size(), fresh.size()));
    for (Alignment.Gap gap : gaps) {
      for (; i < gap.oldFrom(); i++, j++) {
        if (!(old.event(i) instanceof Event.Text)) {
          editPair(i, j);
        }
      }
      replaceTokens(i, gap.oldTo(), j, gap.newTo());
      i = gap.oldTo();
      j = gap.newTo();
    }
  }

  private void editPair(int i, int j) {
    Event was = old.event(i);
    Event now = fresh.event(j);
    if (!(was instanceof Event.Start || was instanceof Event.End)
        && EventComparison.same(was, now)) {
      return;
    }
    LinkParts oldLink = LinkParts.of(EventComparison.tagOf(was));
    LinkParts newLink = LinkParts.of(EventComparison.tagOf(now));
    if (oldLink != null && newLink != null && old.events(i).size() == 1) {
      editLinkMarker(i, j, oldLink, newLink);
    } else if (EventComparison.same(old.events(i), fresh.events(j))) {
      return;
    } else if (was instanceof Event.Text oldText && now instanceof Event.Text newText) {
      String text = newText.text();
      for (Alignment.Gap gap : EditUnits.differences(oldText.text(), text)) {
        replace(
            InlineTokens.offsetIn(oldText, gap.oldFrom()),
            InlineTokens.offsetIn(oldText, gap.oldTo()),
            spelling.text(text.substring(gap.newFrom(), gap.newTo())));
      }
    } else if (was instanceof Event.InlineHtml tag
        && now instanceof Event.InlineHtml newTag
        && !inCell) {
      VerbatimEditor.edit(
          draft, tag.html(), old.offset(i), (int) tag.span().end(), newTag.html(), prefix());
    } else {
      replaceTokens(i, i + 1, j, j + 1);
    }
  }

  /** A wikilink's target is in its opening marker, and any other link's in its closing one. */
  private void editLinkMarker(int i, int j, LinkParts was, LinkParts now) {
    boolean wasWiki = was.type() == Tag.LinkType.WIKILINK;
    boolean isWiki = spelling.isWikiLink(now);
    if (old.event(i) instanceof Event.Start) {
      if (wasWiki != isWiki || (wasWiki && !was.hasTargetOf(now))) {
        replaceTokens(i, i + 1, j, j + 1);
      }
    } else if (was.isSameAs(now) && !was.isReference()) {
      return;
    } else if (was.type() == Tag.LinkType.INLINE && now.type() == Tag.LinkType.INLINE) {
      new TargetEditor(draft.source, draft.edits, inCell).edit(was, now);
    } else if (!was.isReference() || !keepsLabel(i, j, was, now)) {
      replaceTokens(i, i + 1, j, j + 1);
    }
  }

  private boolean keepsLabel(int i, int j, LinkParts was, LinkParts now) {
    return was.type() == now.type()
        && was.label().equals(now.label())
        && (!was.isOwnLabel() || EventComparison.same(linkText(old, i), linkText(fresh, j)))
        // An unchanged link keeps its definition from changing, and may have none but a callback.
        && (was.hasTargetOf(now) || draft.definitions.writer().leadsTo(now.label(), now.target()));
  }

  private static List<Event> linkText(InlineTokens row, int end) {
    int event = row.tokens.get(end).event();
    return row.content.subList(row.starts[event] + 1, event);
  }

  private void replaceTokens(int oldFrom, int oldTo, int newFrom, int newTo) {
    replace(old.offset(oldFrom), old.offset(oldTo), spelling.tokens(fresh, newFrom, newTo));
  }

  private void replace(int start, int end, String markdown) {
    String text = inCell ? markdown.replace("|", "\\|") : markdown;
    draft.edits.replace(
        start, end, text.indexOf('\n') < 0 ? text : draft.source.prefixed(text, prefix()));
  }

  private String prefix() {
    if (prefix == null) {
      prefix = draft.source.prefixIn(oldLeaf);
    }
    return prefix;
  }
}
