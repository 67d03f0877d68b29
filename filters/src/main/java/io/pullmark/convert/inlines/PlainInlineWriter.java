package io.pullmark.convert.inlines;

import io.pullmark.convert.syntax.CharacterReferences;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the content of a leaf that plainly needs no escape, as most do, at the cost of a copy. It
 * gives up at the first doubt. A property test holds it to what the full writer would write.
 */
final class PlainInlineWriter {
  private static final int MAX_DEPTH = 4;

  /** The ASCII chars of text that need a look at their neighbours, or are always a doubt. */
  private static final boolean[] SUSPECT = new boolean[0x80];

  static {
    for (char c : "\0\r\n\\`*[]<~^$&_=!{}#@:.-'\"".toCharArray()) {
      SUSPECT[c] = true;
    }
  }

  private final LinkDefinitionWriter definitions;
  private final boolean smart;
  private final boolean autolinks;
  private final StringBuilder out = new StringBuilder();
  private final int[] openers = new int[MAX_DEPTH];
  private final Tag[] open = new Tag[MAX_DEPTH];
  private int depth;
  private boolean inLink;
  private InlineContext place = InlineContext.PARAGRAPH;

  PlainInlineWriter(TargetDialect dialect, LinkDefinitionWriter definitions) {
    this.definitions = definitions;
    this.smart = dialect.has(Extension.SMART_PUNCTUATION);
    this.autolinks = dialect.has(Extension.AUTOLINKS);
  }

  /** Returns null if in doubt. The labels it has defined by then are those the full writer will. */
  @Nullable String write(List<Event> content, InlineContext context) {
    out.setLength(0);
    depth = 0;
    inLink = false;
    place = context;
    Event previous = null;
    for (int at = 0; at < content.size(); at++) {
      Event event = content.get(at);
      if (!add(event, previous, at + 1 < content.size() ? content.get(at + 1) : null)) {
        return null;
      }
      previous = event;
    }
    return out.length() > 0 && Chars.isSpaceTabOrNewline(last()) ? null : out.toString();
  }

  private boolean add(Event event, @Nullable Event previous, @Nullable Event next) {
    if (event instanceof Event.Text text) {
      return !(previous instanceof Event.Text) && addText(text.text());
    } else if (event instanceof Event.SoftBreak) {
      boolean fits = !place.isOneLine() && !Chars.isSpaceTabOrNewline(last());
      out.append('\n');
      return fits;
    } else if (event instanceof Event.Code code) {
      return !(previous instanceof Event.Code) && addCode(code.code());
    } else if (event instanceof Event.InlineHtml html) {
      String tag = html.html();
      // At the start of a later line it could open a block.
      boolean fits = (out.length() == 0 || last() != '\n') && isOneLine(tag) && tag.endsWith(">");
      out.append(tag);
      return fits;
    } else if (event instanceof Event.Start start) {
      return depth < MAX_DEPTH && start(start.tag(), next);
    }
    return event instanceof Event.End && depth > 0 && end(open[--depth], next);
  }

  private char last() {
    return out.length() == 0 ? '\n' : out.charAt(out.length() - 1);
  }

  private static boolean isOneLine(String text) {
    return text.indexOf('\n') < 0 && text.indexOf('\r') < 0 && text.indexOf('\0') < 0;
  }

  private boolean addText(String text) {
    if (text.isEmpty() || (last() == '\n' && !canStartLine(text))) {
      return false;
    }
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < 0x80 ? SUSPECT[c] && !isText(text, at) : CharacterReferences.isInvisible(text, at)) {
        return false;
      }
    }
    out.append(text);
    return true;
  }

  private boolean canStartLine(String text) {
    char first = text.charAt(0);
    if (first > ' ' && place.isOneLine()) {
      return true;
    }
    int at = 0;
    while (at < text.length() && Chars.isDigit(text.charAt(at))) {
      at++;
    }
    return at > 0
        ? at == text.length() || ".)".indexOf(text.charAt(at)) < 0
        : first >= 0x80 || Chars.isAsciiLetter(first) || "(\"',.;/".indexOf(first) >= 0;
  }

  /** Beyond a text's edges is markup, or the edge of a line. */
  private boolean isText(String text, int at) {
    char before = at > 0 ? text.charAt(at - 1) : '\n';
    char after = at + 1 < text.length() ? text.charAt(at + 1) : '\n';
    return switch (text.charAt(at)) {
      case '.' -> !(smart && after == '.') && !(autolinks && before == 'w');
      case '-' -> !(smart && after == '-');
      case '\'', '"' -> !smart;
      case ':' -> !(autolinks && after == '/');
      case '!' -> true; // The start of a link looks back for it.
      case '=' -> after != '=';
      case '&' -> after == ' ';
      case '_' -> Chars.isAsciiLetterOrDigit(before) && Chars.isAsciiLetterOrDigit(after);
      case '#', '}' -> place != InlineContext.ATX_HEADING && place != InlineContext.SETEXT_HEADING;
      case '{' -> at > 0;
      default -> false;
    };
  }

  private boolean addCode(String code) {
    out.append('`').append(code).append('`');
    return !code.isEmpty() && code.charAt(0) != ' ' && code.indexOf('`') < 0 && isOneLine(code);
  }

  private boolean start(Tag tag, @Nullable Event next) {
    boolean fits;
    String delimiter = delimiterOf(tag);
    if (!delimiter.isEmpty()) {
      // An opener that could also close is safe only where nothing is open for it to close.
      fits = flanks(last(), firstChar(next), delimiter.startsWith("*") && depth == 0);
      out.append(delimiter);
    } else if (tag instanceof Tag.Link link) {
      fits = !inLink && last() != '!' && hasBrackets(link.type());
      inLink = true;
      out.append('[');
    } else {
      fits = tag instanceof Tag.Image image && image.type() == Tag.LinkType.INLINE;
      out.append("![");
    }
    open[depth] = tag;
    openers[depth++] = out.length();
    return fits;
  }

  private boolean end(Tag tag, @Nullable Event next) {
    if (tag instanceof Tag.Image image) {
      return endInline(image.destination(), image.title());
    } else if (tag instanceof Tag.Link link) {
      inLink = false;
      return link.type() == Tag.LinkType.INLINE
          ? endInline(link.destination(), link.title())
          : endReference(link, firstChar(next));
    }
    String delimiter = delimiterOf(tag);
    boolean fits = flanks(firstChar(next), last(), delimiter.startsWith("*") && depth == 0);
    out.append(delimiter);
    return fits;
  }

  private boolean endInline(String destination, String title) {
    out.append("](").append(LiteralSpelling.target(destination, title)).append(')');
    return !destination.isEmpty();
  }

  private boolean endReference(Tag.Link link, char next) {
    String label = LinkDefinitionWriter.collapse(link.label());
    boolean repeats = link.type() != Tag.LinkType.REFERENCE;
    if (label.startsWith("^")
        || (repeats && !LinkDefinitionWriter.collapse(out.substring(openers[depth])).equals(label))
        || (link.type() == Tag.LinkType.SHORTCUT && "([:*".indexOf(next) >= 0)
        || !definitions.define(label, LiteralSpelling.target(link.destination(), link.title()))) {
      return false;
    }
    out.append(']');
    if (link.type() != Tag.LinkType.SHORTCUT) {
      out.append('[').append(repeats ? "" : label).append(']');
    }
    return true;
  }

  private static boolean hasBrackets(Tag.LinkType type) {
    return switch (type) {
      case INLINE, REFERENCE, COLLAPSED, SHORTCUT -> true;
      default -> false;
    };
  }

  private static String delimiterOf(Tag tag) {
    if (tag instanceof Tag.Emphasis emphasis) {
      return emphasis.marker() == '_' ? "_" : "*";
    }
    return tag instanceof Tag.Strong strong ? (strong.marker() == '_' ? "__" : "**") : "";
  }

  /** Returns the char that an event starts with: a star for any delimiter, or if it isn't known. */
  private static char firstChar(@Nullable Event event) {
    if (event instanceof Event.Text text && text.length() > 0) {
      return text.text().charAt(0);
    } else if (event instanceof Event.Code) {
      return '`';
    }
    return event == null || event instanceof Event.SoftBreak ? '\n' : '*';
  }

  /** Section 6.2, for a delimiter with one char outside its element and one inside. */
  private static boolean flanks(char outside, char inside, boolean mayFaceBothWays) {
    if ("*_".indexOf(outside) >= 0 || "*_".indexOf(inside) >= 0 || Chars.isWhitespace(inside)) {
      return false;
    }
    return outside == ' '
        || outside == '\n'
        || (Chars.isAsciiPunctuation(outside) && Chars.isAsciiLetterOrDigit(inside))
        || (mayFaceBothWays && Character.isLetterOrDigit(inside));
  }
}
