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
import io.pullmark.text.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes the content of a leaf that plainly needs no escape, as most do, at the cost of a copy. It
 * gives up at the first doubt. A property test holds it to what the full writer would write.
 */
final class PlainInlineWriter {
  private static final int MAX_DEPTH = 4;

  /** From here on, an extension may have other rules for punctuation. */
  private static final char FIRST_CJK = 0x2E80;

  /** The last char that may be invisible, but for the byte-order mark. */
  private static final char LAST_INVISIBLE = 0x206F;

  private static final Pattern PHRASING_TAG = Pattern.compile("</?(?:a|span|code|kbd|img|br)[ />]");

  private final TargetDialect dialect;
  private final LinkDefinitionWriter definitions;

  /** The ASCII chars of text that need a look at their neighbours, or are always a doubt. */
  private final boolean[] suspect = new boolean[0x80];

  private final List<String> bracketed = new ArrayList<>();
  private final int[] openers = new int[MAX_DEPTH];
  private final Tag[] open = new Tag[MAX_DEPTH];
  private char[] out = new char[256];
  private int length;
  private int depth;
  private boolean inLink;
  private InlineContext place = InlineContext.PARAGRAPH;

  PlainInlineWriter(TargetDialect dialect, LinkDefinitionWriter definitions) {
    this.dialect = dialect;
    this.definitions = definitions;
    suspectIf(true, "\0\r\n\\`*[]<&_{}#");
    suspectIf(dialect.mayHave(Extension.MATH) || dialect.mayHave(Extension.STRICT_MATH), "$");
    suspectIf(dialect.mayHave(Extension.SUPERSCRIPT) || dialect.mayHaveFootnotes(), "^");
    suspectIf(
        dialect.mayHave(Extension.STRIKETHROUGH) || dialect.mayHave(Extension.SUBSCRIPT), "~");
    suspectIf(dialect.mayHave(Extension.HIGHLIGHT), "=");
    suspectIf(dialect.mayHave(Extension.AUTOLINKS), "@");
    suspectIf(dialect.has(Extension.AUTOLINKS), ".:");
    suspectIf(dialect.has(Extension.SMART_PUNCTUATION), ".-'\"");
  }

  private void suspectIf(boolean condition, String chars) {
    for (int i = 0; condition && i < chars.length(); i++) {
      suspect[chars.charAt(i)] = true;
    }
  }

  /** Returns null if in doubt. The labels it has defined by then are those the full writer will. */
  @Nullable String write(List<Event> content, InlineContext context) {
    length = 0;
    bracketed.clear();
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
    if (length > 0 && Chars.isSpaceTabOrNewline(last())) {
      return null;
    }
    for (String label : bracketed) {
      if (!label.isEmpty() && !definitions.keepUndefined(label)) {
        return null;
      }
    }
    return new String(out, 0, length);
  }

  private boolean add(Event event, @Nullable Event previous, @Nullable Event next) {
    if (event instanceof Event.Text text) {
      return !(previous instanceof Event.Text) && addText(text);
    } else if (event instanceof Event.SoftBreak) {
      boolean fits = !place.isOneLine() && !Chars.isSpaceTabOrNewline(last());
      append('\n');
      return fits;
    } else if (event instanceof Event.Code code) {
      return !(previous instanceof Event.Code) && addCode(code.code());
    } else if (event instanceof Event.HardBreak) {
      boolean fits = !place.isOneLine() && next instanceof Event.Text;
      append("\\\n");
      return fits;
    } else if (event instanceof Event.InlineHtml html) {
      return addHtml(html.html());
    } else if (event instanceof Event.Start start) {
      return depth < MAX_DEPTH && start(start.tag(), next);
    }
    return event instanceof Event.End && depth > 0 && end(open[--depth], next);
  }

  private char last() {
    return length == 0 ? '\n' : out[length - 1];
  }

  private void reserve(int chars) {
    if (length + chars > out.length) {
      out = Arrays.copyOf(out, Math.max(length + chars, 2 * out.length));
    }
  }

  private void append(char c) {
    reserve(1);
    out[length++] = c;
  }

  private void append(String markup) {
    reserve(markup.length());
    markup.getChars(0, markup.length(), out, length);
    length += markup.length();
  }

  private static boolean isOneLine(String text) {
    return text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
  }

  /** Beyond a text's end is markup, or the end of a line. A line feed stands for either. */
  private boolean addText(Event.Text text) {
    boolean startsLine = last() == '\n';
    int start = length;
    reserve(text.length() + 1);
    text.copyTo(out, start);
    length += text.length();
    out[length] = '\n';
    if (length == start || (startsLine && !canStartLine(start))) {
      return false;
    }
    for (int at = nextSuspect(start); at < length; at = nextSuspect(at + 1)) {
      if (out[at] == '[') {
        at = endOfBrackets(at);
        if (at < 0) {
          return false;
        }
      } else if (!isText(at, at > start ? out[at - 1] : '\n', out[at + 1])) {
        return false;
      }
    }
    return true;
  }

  private int nextSuspect(int from) {
    char[] chars = out;
    boolean[] table = suspect;
    int end = length;
    for (int at = from; at < end; at++) {
      char c = chars[at];
      if (c < table.length ? table[c] : c <= LAST_INVISIBLE || c == '\uFEFF') {
        return at;
      }
    }
    return end;
  }

  /** Words in brackets are text as long as their label is never defined. */
  private int endOfBrackets(int opener) {
    int closer = nextSuspect(opener + 1);
    if (opener == 0
        || depth > 0
        || out[opener - 1] == ']'
        || out[closer] != ']'
        || closer - opener > Labels.MAX_LENGTH
        || " .,;:)".indexOf(out[closer + 1]) < 0) {
      return -1;
    }
    bracketed.add(LinkDefinitionWriter.collapse(new String(out, opener + 1, closer - opener - 1)));
    return closer;
  }

  private boolean canStartLine(int start) {
    char first = out[start];
    if (Chars.isAsciiLetter(first) || first >= 0x80 || (first > ' ' && place.isOneLine())) {
      return true;
    }
    int at = start;
    while (Chars.isDigit(out[at])) {
      at++;
    }
    if (at > start) {
      return (out[at] != '.' && out[at] != ')') || !Chars.isSpaceTabOrNewline(out[at + 1]);
    }
    return "(\"',.;/$[".indexOf(first) >= 0 || (first == '|' && !dialect.mayHave(Extension.TABLES));
  }

  private boolean isText(int at, char before, char after) {
    return switch (out[at]) {
      case '.' -> after != '.' && before != 'w';
      case '-', '=' -> after != out[at];
      case ':' -> after != '/';
      case '&' -> after == ' ';
      case '<' -> after == ' ';
      case '_' -> Chars.isAsciiLetterOrDigit(before) && Chars.isAsciiLetterOrDigit(after);
      case '#', '}' -> place != InlineContext.ATX_HEADING && place != InlineContext.SETEXT_HEADING;
      case '{' -> before != '\n' || !dialect.mayHave(Extension.ATTRIBUTES);
      default -> out[at] >= 0x80 && !CharacterReferences.mayBeInvisible(out[at]);
    };
  }

  /** At the start of a later line, a tag could open a block, and so could a line of the tag. */
  private boolean addHtml(String html) {
    boolean fits = length == 0 || last() != '\n' || PHRASING_TAG.matcher(html).lookingAt();
    for (int at = html.indexOf('\n'); fits && at >= 0; at = html.indexOf('\n', at + 1)) {
      fits =
          !place.isOneLine()
              && at > 0
              && at + 1 < html.length()
              && Chars.isAsciiLetter(html.charAt(at + 1));
    }
    append(html);
    return fits && html.endsWith(">") && html.indexOf('\r') < 0;
  }

  private boolean addCode(String code) {
    if (code.isEmpty() || code.indexOf('\0') >= 0) {
      return false;
    } else if (code.charAt(0) == ' ' || code.indexOf('`') >= 0 || !isOneLine(code)) {
      append(LiteralSpelling.codeSpan(code, new BitSet()));
      return true;
    }
    append('`');
    append(code);
    append('`');
    return true;
  }

  private boolean start(Tag tag, @Nullable Event next) {
    boolean fits;
    String delimiter = delimiterOf(tag);
    if (!delimiter.isEmpty()) {
      fits = flanks(last(), firstChar(next), delimiter);
      append(delimiter);
    } else if (tag instanceof Tag.Link link) {
      fits = !inLink && last() != '!' && hasBrackets(link.type());
      inLink = true;
      append('[');
    } else {
      fits = tag instanceof Tag.Image image && image.type() == Tag.LinkType.INLINE;
      append("![");
    }
    open[depth] = tag;
    openers[depth++] = length;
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
    boolean fits = flanks(firstChar(next), last(), delimiter);
    append(delimiter);
    return fits;
  }

  private boolean endInline(String destination, String title) {
    append("](");
    append(LiteralSpelling.target(destination, title));
    append(')');
    return !destination.isEmpty();
  }

  private boolean endReference(Tag.Link link, char next) {
    String label = LinkDefinitionWriter.collapse(link.label());
    boolean repeats = link.type() != Tag.LinkType.REFERENCE;
    if (label.startsWith("^")
        || (repeats
            && !LinkDefinitionWriter.collapse(
                    new String(out, openers[depth], length - openers[depth]))
                .equals(label))
        || (link.type() == Tag.LinkType.SHORTCUT && "([:*".indexOf(next) >= 0)
        || !definitions.define(label, LiteralSpelling.target(link.destination(), link.title()))) {
      return false;
    }
    append(']');
    if (link.type() != Tag.LinkType.SHORTCUT) {
      append('[');
      append(repeats ? "" : label);
      append(']');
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
      return text.subText(0, 1).text().charAt(0);
    } else if (event instanceof Event.Code) {
      return '`';
    } else if (event instanceof Event.Start start && start.tag() instanceof Tag.Link) {
      return '[';
    }
    if (event instanceof Event.End end && end.tag() instanceof Tag.Link) {
      return ']';
    }
    return event == null || event instanceof Event.SoftBreak ? '\n' : '*';
  }

  /**
   * Section 6.2, for a delimiter with one char outside its element and one inside. One that could
   * both open and close is safe only where no other emphasis is open.
   */
  private boolean flanks(char outside, char inside, String delimiter) {
    if ("*_".indexOf(outside) >= 0 || "*_".indexOf(inside) >= 0 || Chars.isWhitespace(inside)) {
      return false;
    } else if (outside == ' ' || outside == '\n') {
      return true;
    } else if (depth > (inLink ? 1 : 0)) {
      return Chars.isAsciiPunctuation(outside) && Chars.isAsciiLetterOrDigit(inside);
    }
    return (outside < FIRST_CJK && Chars.isPunctuation(outside))
        || (delimiter.charAt(0) == '*' && Character.isLetterOrDigit(inside));
  }
}
