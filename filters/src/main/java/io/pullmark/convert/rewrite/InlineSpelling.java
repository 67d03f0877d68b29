package io.pullmark.convert.rewrite;

import io.pullmark.convert.escapes.Delimiter;
import io.pullmark.convert.syntax.AttributeListSpelling;
import io.pullmark.convert.syntax.CharacterReferences;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.RawHtmlTags;
import io.pullmark.event.Event;
import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;
import java.util.List;

/** Spells new words and markers without a look at their surroundings. */
final class InlineSpelling {
  /** The punctuation that is markup so often that it is worth asking the writer about. */
  private static final String MARKUP = "\\`*_[]<>&~$^=";

  private final Draft draft;
  private final boolean escapesAll;

  /** With {@code escapesAll}, no char of text can be markup wherever it stands. */
  InlineSpelling(Draft draft, boolean escapesAll) {
    this.draft = draft;
    this.escapesAll = escapesAll;
  }

  String tokens(InlineTokens row, int from, int to) {
    StringBuilder markdown = new StringBuilder();
    for (int at = from; at < to; at++) {
      InlineTokens.Token token = row.tokens.get(at);
      Event event = row.event(at);
      Tag tag = EventComparison.tagOf(event);
      if (event instanceof Event.Text text) {
        while (at + 1 < to && row.tokens.get(at + 1).event() == token.event()) {
          at++;
        }
        markdown.append(text(text.subText(token.from(), row.tokens.get(at).to()).text()));
      } else if (tag != null && token.events() == 1) {
        markdown.append(marker(tag, event instanceof Event.Start));
      } else if (event instanceof Event.SoftBreak) {
        markdown.append('\n');
      } else if (event instanceof Event.HardBreak) {
        markdown.append(escapesAll ? "  \n" : "\\\n");
      } else {
        markdown.append(draft.inlines(row.events(at), InlineContext.PARAGRAPH));
        markdown.append(event instanceof Event.TaskListMarker ? " " : "");
      }
    }
    return markdown.toString();
  }

  String text(String text) {
    StringBuilder spelt = new StringBuilder();
    boolean mayBeMarkup = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      mayBeMarkup |= MARKUP.indexOf(c) >= 0;
      if (c == '\r'
          || CharacterReferences.isInvisible(text, at)
          || (escapesAll && needsReference(c))) {
        spelt.append(CharacterReferences.named(c));
      } else {
        // A cell's pipes get their backslash later, and no other pipe is markup by itself.
        spelt.append(escapesAll && c != '|' && Chars.isAsciiPunctuation(c) ? "\\" : "").append(c);
      }
    }
    if (escapesAll || !mayBeMarkup) {
      return spelt.toString();
    }
    // The letters keep spaces at the edges from counting as a line's.
    String written = draft.inlines(List.of(new Event.Text("a " + text + " a")), InlineContext.LINE);
    return written.substring(2, written.length() - 2);
  }

  private boolean needsReference(char c) {
    return c == '\n' || (draft.dialect.has(Extension.LATEX_MATH) && (c == '[' || c == '('));
  }

  boolean isWikiLink(LinkParts link) {
    return link.type() == Tag.LinkType.WIKILINK
        && draft.dialect.has(Extension.WIKILINKS)
        && link.title().isEmpty();
  }

  private String marker(Tag tag, boolean opens) {
    Delimiter.Syntax delimited = Delimiter.syntaxOf(tag);
    LinkParts link = LinkParts.of(tag);
    if (delimited != null) {
      Extension needed = delimited.extension();
      return needed == null || draft.dialect.has(needed)
          ? delimited.delimiter()
          : (opens ? "<" : "</") + delimited.htmlElement() + ">";
    } else if (link != null) {
      return opens ? (tag instanceof Tag.Image ? "!" : "") + opening(link) : closing(link);
    } else if (tag instanceof LinkAttributes list && draft.dialect.has(Extension.ATTRIBUTES)) {
      return opens ? "" : AttributeListSpelling.of(list.attributes());
    } else if (tag instanceof Tag.Custom custom) {
      return opens ? RawHtmlTags.open(custom) : RawHtmlTags.close(custom);
    }
    return ""; // Of a block within a leaf, only the content can be written.
  }

  private String opening(LinkParts link) {
    return isWikiLink(link) ? "[[" + link.destination() + "|" : "[";
  }

  private String closing(LinkParts link) {
    String label = LinkDefinitionWriter.collapse(link.label());
    if (isWikiLink(link)) {
      return "]]";
    } else if (link.isReference()
        && !escapesAll
        && draft.definitions.writer().define(label, link.target())) {
      return "][" + label + "]";
    } else if (link.isReference() && draft.definitions.writer().leadsTo(label, link.target())) {
      return "][" + label + "]";
    }
    return "](" + link.target() + ")";
  }
}
