package io.pullmark.site.search;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.site.search.PageText.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits HTML at its headings into plain text, in one pass. */
final class SectionReader {
  private static final Pattern ID = Pattern.compile("\\sid=(?:\"([^\"]*+)|'([^']*+)|([^\\s>]++))");
  private static final int MAX_REFERENCE = 33;

  /** Elements that may start or end within a word. */
  private static final Set<String> INLINE =
      Set.of(
          "a", "abbr", "b", "code", "del", "em", "i", "ins", "kbd", "mark", "ruby", "s", "small",
          "span", "strong", "sub", "u", "wbr");

  private final String html;
  private final String title;
  private final List<Section> sections = new ArrayList<>();

  /** No text is longer than its HTML, since a reference is longer than what it stands for. */
  private final char[] text;

  private int length;
  private String id = "";
  private String heading = "";
  private boolean spaceDue;

  SectionReader(String html, String title) {
    this.html = html;
    this.title = title;
    this.text = new char[html.length()];
  }

  List<Section> read() {
    for (int at = 0; at < html.length(); ) {
      char c = html.charAt(at);
      if (c == '<') {
        at = readMarkup(at);
      } else if (c == '&') {
        at = readReference(at);
      } else {
        append(c);
        at++;
      }
    }
    endSection();
    return List.copyOf(sections);
  }

  private void append(char c) {
    if (c <= ' ') {
      spaceDue = true;
      return;
    }
    if (spaceDue && length > 0 && !joins(text[length - 1], c)) {
      text[length++] = ' ';
    }
    spaceDue = false;
    text[length++] = c;
  }

  /** Japanese and Chinese lines may be wrapped in the middle of a word. */
  private static boolean joins(char before, char after) {
    return before >= '\u3000' && before <= '\u9fff' && after >= '\u3000' && after <= '\u9fff';
  }

  private int readMarkup(int start) {
    if (html.startsWith("<!--", start)) {
      return after("-->", start + 2);
    }
    boolean closing = html.startsWith("/", start + 1);
    int nameStart = start + (closing ? 2 : 1);
    int nameEnd = nameStart;
    while (nameEnd < html.length() && Character.isLetterOrDigit(html.charAt(nameEnd))) {
      nameEnd++;
    }
    if (nameEnd == nameStart || !Character.isLetter(html.charAt(nameStart))) {
      append('<');
      return start + 1;
    }
    String name = html.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
    int end = endOfTag(nameEnd);
    switch (name) {
      case "script", "style", "template", "rt", "rp" -> {
        return closing ? end : closerOf(name, end);
      }
      case "h1", "h2", "h3", "h4", "h5", "h6" -> {
        if (closing) {
          endHeading();
        } else {
          endSection();
          id = idIn(nameEnd, end);
        }
      }
      default -> spaceDue |= !INLINE.contains(name);
    }
    return end;
  }

  private int endOfTag(int from) {
    for (int at = from; at < html.length(); at++) {
      char c = html.charAt(at);
      if (c == '>') {
        return at + 1;
      } else if ((c == '"' || c == '\'') && html.charAt(at - 1) == '=') {
        at = after(c == '"' ? "\"" : "'", at + 1) - 1;
      }
    }
    return html.length();
  }

  /** A ruby's annotation needs no end tag, and so ends at the next one of any name. */
  private int closerOf(String name, int from) {
    String wanted = name.startsWith("r") ? "" : name;
    int at = html.indexOf("</", from);
    while (at >= 0 && !html.regionMatches(true, at + 2, wanted, 0, wanted.length())) {
      at = html.indexOf("</", at + 2);
    }
    return at < 0 ? html.length() : at;
  }

  private int after(String closer, int from) {
    int at = html.indexOf(closer, from);
    return at < 0 ? html.length() : at + closer.length();
  }

  private String idIn(int start, int end) {
    Matcher match = ID.matcher(html).region(start, end);
    if (!match.find()) {
      return "";
    }
    int group = match.start(1) >= 0 ? 1 : match.start(2) >= 0 ? 2 : 3;
    return match.group(group).replace("&quot;", "\"").replace("&amp;", "&");
  }

  private int readReference(int start) {
    int limit = Math.min(html.length(), start + MAX_REFERENCE);
    for (int at = start + 1; at < limit; at++) {
      char c = html.charAt(at);
      if (c == ';') {
        String decoded = decode(html.substring(start, at + 1));
        for (int i = 0; i < decoded.length(); i++) {
          append(decoded.charAt(i));
        }
        return at + 1;
      } else if (c != '#' && !Character.isLetterOrDigit(c)) {
        break;
      }
    }
    append('&');
    return start + 1;
  }

  /** The writer makes the first four. Others come from raw HTML, and the parser knows them all. */
  private static String decode(String reference) {
    return switch (reference) {
      case "&amp;" -> "&";
      case "&lt;" -> "<";
      case "&gt;" -> ">";
      case "&quot;" -> "\"";
      default -> {
        StringBuilder decoded = new StringBuilder();
        for (Event event : Parser.commonMark().parse(reference).toList()) {
          decoded.append(event instanceof Event.Text part ? part.text() : "");
        }
        yield decoded.toString();
      }
    };
  }

  private void endHeading() {
    heading = take();
    if (sections.isEmpty() && heading.equals(title)) {
      id = "";
      heading = "";
    }
  }

  private void endSection() {
    String body = take();
    if (!heading.isEmpty() || !body.isEmpty()) {
      sections.add(new Section(id, heading, body));
    }
    heading = "";
  }

  private String take() {
    String taken = new String(text, 0, length);
    length = 0;
    return taken;
  }
}
