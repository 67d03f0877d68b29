package io.pullmark.site.page;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.filter.TableOfContents;
import io.pullmark.site.dialect.Anchor;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.dialect.EventLists;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a page is called.
 *
 * @param needsHeading whether none of its own headings shows that
 * @param heading the one that names the page, and so is no section of it
 */
public record PageTitle(
    String text, boolean needsHeading, TableOfContents.@Nullable Entry heading) {
  /** The ids of embedded notes start so, which keeps them from the page's own. */
  public static final String EMBEDDED_ID = "embed:";

  private static final Pattern RAW_H1 =
      Pattern.compile("<h1\\b[^<>]*+>(.{0,2000}?)</h1>", Pattern.DOTALL | Pattern.CASE_INSENSITIVE);
  private static final Pattern MARKUP =
      Pattern.compile("<!--.*?(?:-->|\\z)|<[^<>]*+>", Pattern.DOTALL);
  private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|\\z)", Pattern.DOTALL);

  /** Takes the page's own headings, and the title of a page that names itself nowhere. */
  static PageTitle of(
      ParsedDocument document,
      List<TableOfContents.Entry> headings,
      String otherwise,
      boolean writesRawHtml) {
    String given = document.values().getOrDefault("title", "").toString().strip();
    TableOfContents.Entry first = headings.isEmpty() ? null : headings.get(0);
    TableOfContents.Entry top =
        headings.stream()
            .filter(h -> h.level() == 1 && !h.text().isEmpty())
            .findFirst()
            .orElse(null);
    String shown = top != null ? top.text() : writesRawHtml ? rawHeading(document.events()) : "";
    if (!shown.isEmpty()) {
      return new PageTitle(given.isEmpty() ? shown : given, false, top);
    }
    String title = given.isEmpty() ? otherwise : given;
    if (first != null && !first.text().isEmpty() && opensWithHeading(document.events())) {
      if (given.isEmpty() && !document.dialect().has(Dialect.Trait.VAULT)) {
        return new PageTitle(first.text(), false, first);
      } else if (first.text().equals(title)) {
        return new PageTitle(title, false, first);
      }
    }
    return new PageTitle(title, true, null);
  }

  /** Comments and empty anchors may come first. */
  private static boolean opensWithHeading(List<Event> events) {
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (event instanceof Event.Start start) {
        if (start.tag() instanceof Tag.Heading heading) {
          return !heading.id().startsWith(EMBEDDED_ID);
        } else if (start.tag() instanceof Tag.Metadata) {
          i = EventLists.endOf(events, i);
        } else if (start.tag() instanceof Tag.HtmlBlock) {
          int end = EventLists.endOf(events, i);
          if (!withoutMarkup(htmlOf(events.subList(i, end))).isEmpty()) {
            return false;
          }
          i = end;
        } else if (!(start.tag() instanceof Tag.Paragraph || start.tag() instanceof Anchor)) {
          return false;
        }
      } else if (!(event instanceof Event.End
          || event instanceof Event.InlineHtml
          || EventLists.isBlank(event))) {
        return false;
      }
    }
    return false;
  }

  private static String rawHeading(List<Event> events) {
    Matcher heading = RAW_H1.matcher(COMMENT.matcher(htmlOf(events)).replaceAll(""));
    if (!heading.find()) {
      return "";
    }
    // The parser knows the character references; the escapes keep it from finding anything else.
    String text = withoutMarkup(heading.group(1)).replaceAll("\\s++", " ");
    String escaped = text.replaceAll("[\\p{Punct}&&[^&;#]]|(?<!&)#", "\\\\$0");
    return EventLists.textOf(Parser.commonMark().parse(escaped).toList());
  }

  private static String htmlOf(List<Event> events) {
    StringBuilder html = new StringBuilder();
    for (Event event : events) {
      if (event instanceof Event.Html raw) {
        html.append(raw.html());
      }
    }
    return html.toString();
  }

  private static String withoutMarkup(String html) {
    return MARKUP.matcher(html).replaceAll("").strip();
  }
}
