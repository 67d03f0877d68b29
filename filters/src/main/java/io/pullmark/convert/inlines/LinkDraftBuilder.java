package io.pullmark.convert.inlines;

import io.pullmark.convert.escapes.InlineDraft;
import io.pullmark.convert.syntax.AttributeListSpelling;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.convert.syntax.ParserQueries;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Tag;
import io.pullmark.event.Tag.LinkType;
import io.pullmark.options.Extension;
import io.pullmark.text.Strings;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds links and images to a draft: in their own form if that still fits them, or else inline. */
final class LinkDraftBuilder {
  /** A start, a text and an end. */
  static final int WHOLE_LINK_EVENTS = 3;

  private static final Pattern WIKI_TARGET = Pattern.compile("[^\\[\\]|\r\n]+");

  private final TargetDialect dialect;
  private final LinkDefinitionWriter definitions;
  private final InlineDraft draft;
  private int innermost = -1;

  LinkDraftBuilder(TargetDialect dialect, LinkDefinitionWriter definitions, InlineDraft draft) {
    this.dialect = dialect;
    this.definitions = definitions;
    this.draft = draft;
  }

  /** Returns the index of the start event of the innermost open link or image, or -1. */
  int innermost() {
    return innermost;
  }

  /** Adds a link whose text is its destination, if one starts at an index and has such a form. */
  boolean tryAddWhole(List<Event> events, int at, boolean mayBeBare) {
    if (!(events.get(at) instanceof Event.Start start
        && events.get(at + 1) instanceof Event.Text content
        && events.get(at + 2) instanceof Event.End)) {
      return false;
    }
    Tag.Link link = asLink(start.tag());
    if (link == null || !link.title().isEmpty()) {
      return false;
    }
    String text = content.text();
    boolean image = start.tag() instanceof Tag.Image;
    if (isWikiLink(link) && text.equals(link.destination()) && (image || !draft.inLink)) {
      draft.addLabel((image ? "![[" : "[[") + text + "]]");
      draft.wikiLinkEnds.set(draft.length());
      draft.linkEnds.set(draft.length());
      return true;
    }
    return !image
        && switch (link.type()) {
          case BARE_URL, BARE_EMAIL ->
              (mayBeBare && tryAddBare(link, text, at))
                  || (!draft.labels.mayClose('>') && tryAddAutolink(link, text));
          case AUTOLINK, EMAIL -> tryAddAutolink(link, text);
          default -> false;
        };
  }

  /** Adds the start of a link or an image, and returns what adds its end. */
  Runnable start(Tag tag, int element) {
    Tag.Link link = asLink(tag);
    boolean image = tag instanceof Tag.Image;
    if (link == null || (draft.inLink && !image)) {
      return () -> {}; // A link can't hold another, so only the text of the inner one is kept.
    }
    int outer = innermost;
    boolean wasInLink = draft.inLink;
    innermost = element;
    draft.inLink |= !image;
    draft.addMarkup(image ? "!" : "");
    int opener = draft.length();
    draft.linkOpeners.set(opener);
    draft.addLabel(isWikiLink(link) ? "[[" + link.destination() + "|" : "[");
    return () -> {
      end(link, opener);
      draft.linkEnds.set(draft.length());
      innermost = outer;
      draft.inLink = wasInLink;
    };
  }

  /** Adds the attributes of the link that has just ended. Nothing else can have any. */
  void addAttributes(LinkAttributes list) {
    if (draft.linkEnds.get(draft.length())) {
      draft.addMarkup(AttributeListSpelling.of(list.attributes()));
    }
  }

  private void end(Tag.Link link, int opener) {
    draft.linkClosers.set(draft.length());
    String label = spelling(link.label());
    boolean startsLikeFootnote = draft.isMarkup(opener + 1, '^') && dialect.mayHaveFootnotes();
    if (isWikiLink(link)) {
      draft.addMarkup("]]");
      draft.wikiLinkEnds.set(draft.length());
    } else if (isReference(link.type())
        && !startsLikeFootnote
        && definitions.define(label, LiteralSpelling.target(link.destination(), link.title()))) {
      endReference(link.type(), label, opener);
    } else {
      draft.addMarkup(
          link.destination().isEmpty() && link.title().isEmpty()
              ? "]()"
              : "](" + draft.labels.target(link.destination(), link.title()) + ")");
    }
  }

  /** A space keeps a label with a caret from being a footnote's, where the author had to too. */
  private String spelling(String label) {
    String collapsed = LinkDefinitionWriter.collapse(label);
    boolean footnotes = dialect.has(Extension.FOOTNOTES) || dialect.has(Extension.OLD_FOOTNOTES);
    return collapsed.startsWith("^") && (footnotes || !collapsed.equals(label))
        ? " " + collapsed
        : collapsed;
  }

  private void endReference(LinkType type, String label, int opener) {
    if (draft.charAt(opener + 1) == '^'
        && dialect.mayHaveFootnotes()
        && !Strings.strip(label).startsWith("^")) {
      draft.escape(opener + 1);
    }
    if (type != LinkType.REFERENCE) {
      draft.spareLabels.put(
          draft.length(), new InlineDraft.SpareLabel(opener, label, type == LinkType.COLLAPSED));
    }
    draft.addMarkup("][" + label + "]");
  }

  private boolean tryAddBare(Tag.Link link, String text, int element) {
    if (innermost >= 0
        || draft.inRawAnchor
        || text.regionMatches(true, 0, "xmpp:", 0, "xmpp:".length())
        || !dialect.mayHave(Extension.AUTOLINKS)
        || !ParserQueries.isLink(text, text, link.destination())) {
      return false;
    }
    int start = draft.length();
    draft.addMarkup(text);
    draft.bareLinks.add(
        new InlineDraft.BareLink(
            start,
            draft.length(),
            element,
            link.destination().regionMatches(true, 0, "mailto:", 0, "mailto:".length())));
    return true;
  }

  private boolean tryAddAutolink(Tag.Link link, String text) {
    String autolink = "<" + text + ">";
    boolean fits = ParserQueries.isLink(autolink, text, link.destination());
    if (fits) {
      draft.addMarkup(autolink);
    }
    return fits;
  }

  private boolean isWikiLink(Tag.Link link) {
    return link.type() == LinkType.WIKILINK
        && dialect.mayHave(Extension.WIKILINKS)
        && link.title().isEmpty()
        && !escapesItsBracket(link.destination())
        && WIKI_TARGET.matcher(link.destination()).matches();
  }

  private static boolean escapesItsBracket(String target) {
    return target.replace("\\\\", "").endsWith("\\");
  }

  private static boolean isReference(LinkType type) {
    return type == LinkType.REFERENCE || type == LinkType.COLLAPSED || type == LinkType.SHORTCUT;
  }

  private static Tag.@Nullable Link asLink(Tag tag) {
    if (tag instanceof Tag.Image image) {
      return new Tag.Link(
          image.type(),
          image.destination(),
          image.title(),
          image.label(),
          image.destinationSpan(),
          image.titleSpan());
    }
    return tag instanceof Tag.Link link ? link : null;
  }
}
