package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.LinkAttributes;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.event.Tag.LinkType;
import io.pullmark.inline.Brackets.Opener;
import io.pullmark.options.Extension;
import io.pullmark.options.ParserCallbacks.BrokenLink;
import io.pullmark.options.ParserCallbacks.LinkTarget;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.AttributeLists;
import io.pullmark.text.Chars;
import io.pullmark.text.Escapes;
import io.pullmark.text.Labels;
import io.pullmark.text.LinkSyntax;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Links and images (sections 6.3 and 6.4). */
final class Links {
  private final LeafText text;
  private final Tokens tokens;
  private final Delimiters delimiters;
  private final Brackets brackets;
  private final References references;

  private final boolean reportsBrokenLinks;
  private final boolean takesAttributes;
  private final @Nullable FootnoteReferences footnotes;
  private final @Nullable WikiLinks wikiLinks;

  /** The label of the last broken {@code [text][label]}, which is then scanned as a shortcut. */
  private int reportedLabel = NO_MATCH;

  Links(
      Settings settings,
      LeafText text,
      Tokens tokens,
      Delimiters delimiters,
      Brackets brackets,
      References references) {
    this.text = text;
    this.tokens = tokens;
    this.delimiters = delimiters;
    this.brackets = brackets;
    this.references = references;
    this.reportsBrokenLinks = settings.hasUserCallbacks();
    this.takesAttributes = settings.has(Extension.ATTRIBUTES);
    this.footnotes =
        settings.hasFootnotes()
            ? new FootnoteReferences(text, tokens, delimiters, references)
            : null;
    this.wikiLinks =
        settings.has(Extension.WIKILINKS)
            ? new WikiLinks(text, tokens, delimiters, brackets)
            : null;
  }

  void reset() {
    brackets.reset();
    reportedLabel = NO_MATCH;
  }

  /** Scans a {@code [}. Looking back for the {@code !} saves stopping at every other one. */
  int open(int at) {
    Opener opener = brackets.push();
    opener.position = at;
    opener.image = at > tokens.lastEnd() && text.chars()[at - 1] == '!';
    opener.delimiters = delimiters.size();
    if (takesAttributes) {
      tokens.addLiteral(opener.start(), opener.start()); // For the start of any attributes.
    }
    opener.token = tokens.addLiteral(opener.start(), at + 1);
    return at + 1;
  }

  /** Scans a {@code ]}, and returns the end of the link that it closes, or else its own. */
  int close(int at) {
    if (brackets.isEmpty()) {
      return at + 1;
    }
    boolean active = brackets.isTopActive();
    Opener opener = brackets.pop();
    if (!active) {
      return at + 1;
    }
    int end = wikiLinks == null ? NO_MATCH : closeWikiLink(wikiLinks, opener, at);
    if (end == NO_MATCH && text.chars()[at + 1] == '(') {
      end = closeInline(opener, at);
    }
    if (end == NO_MATCH && footnotes != null && closeFootnote(footnotes, opener, at)) {
      brackets.deactivateLinks(); // It is rendered as a link, so none can hold it.
      end = at + 1;
    }
    if (end == NO_MATCH) {
      end = closeReference(opener, at);
    }
    return end == NO_MATCH ? at + 1 : end;
  }

  /** As on GitHub, {@code [^a][b]} is a link if {@code b} is defined. */
  private boolean closeFootnote(FootnoteReferences footnotes, Opener opener, int at) {
    return text.chars()[opener.position + 1] == '^'
        && !isDefinedLabel(at + 1)
        && footnotes.tryClose(opener, at);
  }

  private int closeWikiLink(WikiLinks wikiLinks, Opener inner, int at) {
    int targetEnd = wikiLinks.targetEnd(inner, at);
    if (targetEnd == NO_MATCH || isLinkText(at + 2)) {
      return NO_MATCH;
    }
    int content = targetEnd < at ? targetEnd + 1 : inner.position + 1;
    return finish(brackets.pop(), content, at, at + 2, wikiLinks.take(inner, targetEnd));
  }

  /** Returns whether brackets that end at a position are a link's text, as in {@code [[1]](u)}. */
  private boolean isLinkText(int end) {
    return text.chars()[end] == '('
        ? LinkSyntax.scanTarget(text.chars(), end + 1) != NO_MATCH
        : isDefinedLabel(end);
  }

  /** Returns whether a link's label stands at a position, and isn't the text of another link. */
  private boolean isDefinedLabel(int bracket) {
    char[] chars = text.chars();
    int end = Labels.scan(chars, bracket);
    return end != NO_MATCH
        && chars[end] != '('
        && (chars[end] != '[' || isFootnote(end))
        && !isFootnote(bracket)
        && references.link(text.substring(bracket + 1, end - 1)) != null;
  }

  private boolean isFootnote(int bracket) {
    return footnotes != null && footnotes.footnoteAt(bracket) != null;
  }

  private int closeInline(Opener opener, int at) {
    char[] chars = text.chars();
    int destination = Chars.skipWhitespace(chars, at + 2);
    int destinationEnd = LinkSyntax.scanDestination(chars, destination);
    if (destinationEnd == NO_MATCH) {
      return NO_MATCH;
    }
    int title = Chars.skipWhitespace(chars, destinationEnd);
    int titleEnd = title > destinationEnd ? LinkSyntax.scanTitle(chars, title) : NO_MATCH;
    boolean hasTitle = titleEnd != NO_MATCH;
    int parenthesis = hasTitle ? Chars.skipWhitespace(chars, titleEnd) : title;
    if (chars[parenthesis] != ')') {
      return NO_MATCH;
    }
    int bracket = chars[destination] == '<' ? 1 : 0;
    Tag.Link link =
        new Tag.Link(
            LinkType.INLINE,
            Escapes.resolve(chars, destination + bracket, destinationEnd - bracket),
            hasTitle ? Escapes.resolve(chars, title + 1, titleEnd - 1) : "",
            "",
            text.span(destination + bracket, destinationEnd - bracket),
            hasTitle ? text.span(title + 1, titleEnd - 1) : Span.NONE);
    return finish(opener, opener.position + 1, at, parenthesis + 1, link);
  }

  private int closeReference(Opener opener, int at) {
    char[] chars = text.chars();
    int after = at + 1;
    int labelEnd = Labels.scan(chars, after);
    boolean full = labelEnd != NO_MATCH && !isFootnote(after);
    // The scan stops at an inner bracket, so nested brackets aren't read again at every level.
    if (!full && Labels.scan(chars, opener.position) != after) {
      return NO_MATCH;
    }
    boolean collapsed = !full && Chars.startsWith(chars, after, "[]");
    // One call for all three forms, so that the JIT inlines it once.
    return resolve(
        opener,
        at,
        full ? labelEnd : collapsed ? after + 2 : after,
        full ? LinkType.REFERENCE : collapsed ? LinkType.COLLAPSED : LinkType.SHORTCUT,
        text.substring((full ? after : opener.position) + 1, full ? labelEnd - 1 : at));
  }

  private int resolve(Opener opener, int at, int end, LinkType type, String label) {
    LinkDefinition found = references.link(label);
    if (found == null) {
      return reportsBrokenLinks ? resolveBroken(opener, at, end, type, label) : NO_MATCH;
    }
    Tag.Link link =
        new Tag.Link(
            type,
            found.destination(),
            found.title(),
            label,
            found.destinationSpan(),
            found.titleSpan());
    return finish(opener, opener.position + 1, at, end, link);
  }

  private int resolveBroken(Opener opener, int at, int end, LinkType type, String label) {
    if (type != LinkType.REFERENCE && opener.position == reportedLabel) {
      return NO_MATCH;
    }
    reportedLabel = type == LinkType.REFERENCE ? at + 1 : NO_MATCH;
    Span span = text.sourceSpan(opener.start(), end);
    BrokenLink broken =
        new BrokenLink(label, type, opener.image, span, text.position(opener.start()));
    LinkTarget target = references.brokenLink(broken).orElse(null);
    if (target == null) {
      return NO_MATCH;
    }
    Tag.Link link =
        new Tag.Link(type, target.destination(), target.title(), label, Span.NONE, Span.NONE);
    return finish(opener, opener.position + 1, at, end, link);
  }

  /** Makes a link or an image of the text from {@code content} to {@code at}; returns its end. */
  private int finish(Opener opener, int content, int at, int end, Tag.Link link) {
    delimiters.pairFrom(opener.delimiters);
    delimiters.truncate(opener.delimiters);
    Element element =
        Element.of(opener.image ? asImage(link) : link, text.span(opener.start(), end));
    tokens.pair(opener.token, content, tokens.addLiteral(at, end), end, element);
    if (!opener.image) {
      brackets.deactivateLinks();
    }
    return takesAttributes && text.chars()[end] == '{' ? addAttributes(opener, end) : end;
  }

  /** Puts the attributes that follow a link around it, if any do, and returns the end of both. */
  private int addAttributes(Opener opener, int linkEnd) {
    Map<String, String> attributes = new LinkedHashMap<>();
    int end = AttributeLists.scan(text.chars(), linkEnd, attributes);
    if (end == NO_MATCH) {
      return linkEnd;
    }
    Element element = Element.of(new LinkAttributes(attributes), text.span(opener.start(), end));
    tokens.pair(opener.token - 1, opener.start(), tokens.addLiteral(linkEnd, end), end, element);
    return end;
  }

  private static Tag asImage(Tag.Link link) {
    return new Tag.Image(
        link.type(),
        link.destination(),
        link.title(),
        link.label(),
        link.destinationSpan(),
        link.titleSpan());
  }
}
