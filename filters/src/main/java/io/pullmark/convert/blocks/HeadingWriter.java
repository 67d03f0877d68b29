package io.pullmark.convert.blocks;

import io.pullmark.convert.inlines.InlineEvents;
import io.pullmark.convert.inlines.InlineWriter;
import io.pullmark.convert.syntax.AttributeListSpelling;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.RawHtmlTags;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** ATX and setext headings (sections 4.2 and 4.3), with their attributes. */
public final class HeadingWriter {
  private static final Pattern ATTRIBUTE = Pattern.compile("[^{}<>\\\\ \t\f\r\n]+");
  private static final Pattern BLOCK_AT_END = Pattern.compile("\\{[^{}<>\\\\\n]*+\\}\\z");

  private final TargetDialect dialect;
  private final InlineWriter inlines;

  HeadingWriter(TargetDialect dialect, InlineWriter inlines) {
    this.dialect = dialect;
    this.inlines = inlines;
  }

  /** Only a setext heading can have several lines, and only the first two levels have one. */
  static boolean needsUnderline(Tag.Heading heading, List<Event> content) {
    for (int at = 0; at < content.size() && heading.level() <= 2; at++) {
      if (InlineEvents.literal(content.get(at)).indexOf('\n') >= 0) {
        return true;
      }
    }
    return false;
  }

  String atx(Tag.Heading heading, List<Event> content) {
    String text = text(heading, content, InlineContext.ATX_HEADING);
    return Strings.repeat("#", heading.level()) + (text.isEmpty() ? "" : " " + text);
  }

  String setext(Tag.Heading heading, List<Event> content) {
    String text = text(heading, content, InlineContext.SETEXT_HEADING);
    // Line endings that became character references leave one line, which needs no underline.
    return text.contains("\n")
        ? text + (heading.level() == 1 ? "\n===" : "\n---")
        : atx(heading, content);
  }

  private String text(Tag.Heading heading, List<Event> content, InlineContext place) {
    if (dialect.has(Extension.ATTRIBUTES) && !dialect.has(Extension.HEADING_ATTRIBUTES)) {
      return textWithList(heading, content, place);
    }
    List<String> attributes = attributes(heading, dialect);
    boolean lacksId = !heading.id().isEmpty() && !attributes.contains("#" + heading.id());
    List<Event> events = lacksId ? withMarkup(content, anchor(heading.id())) : content;
    String block = "{" + String.join(" ", attributes) + "}";
    boolean takesBlock = dialect.has(Extension.HEADING_ATTRIBUTES);
    if (takesBlock && place == InlineContext.SETEXT_HEADING && endsInHardBreak(events)) {
      return inlines.write(withMarkup(events, block), place); // The block is the line after it.
    }
    String text = inlines.write(events, place);
    // Markup that ends like a block can't be escaped, but only the last block counts.
    if (attributes.isEmpty() && !(takesBlock && BLOCK_AT_END.matcher(text).find())) {
      return text;
    }
    return text.isEmpty() ? block : text + " " + block;
  }

  /** Returns what follows a heading's text: a space and its attributes, an anchor, or nothing. */
  public static String suffix(Tag.Heading heading, TargetDialect dialect) {
    if (dialect.has(Extension.ATTRIBUTES) && !dialect.has(Extension.HEADING_ATTRIBUTES)) {
      String list = attributeList(heading);
      return list.isEmpty() ? "" : " " + list;
    }
    List<String> words = attributes(heading, dialect);
    boolean lacksId = !heading.id().isEmpty() && !words.contains("#" + heading.id());
    return (lacksId ? anchor(heading.id()) : "")
        + (words.isEmpty() ? "" : " {" + String.join(" ", words) + "}");
  }

  private static String attributeList(Tag.Heading heading) {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (!heading.id().isEmpty()) {
      attributes.put("id", heading.id());
    }
    if (!heading.classes().isEmpty()) {
      attributes.put("class", String.join(" ", heading.classes()));
    }
    heading.attributes().forEach(attributes::putIfAbsent);
    return AttributeListSpelling.of(attributes);
  }

  private String textWithList(Tag.Heading heading, List<Event> content, InlineContext place) {
    String list = attributeList(heading);
    if (place == InlineContext.SETEXT_HEADING && endsInHardBreak(content)) {
      return inlines.write(withMarkup(content, list), place);
    }
    String text = inlines.write(content, place);
    return text.isEmpty() || list.isEmpty() ? text + list : text + " " + list;
  }

  private static boolean endsInHardBreak(List<Event> content) {
    return !content.isEmpty() && content.get(content.size() - 1) instanceof Event.HardBreak;
  }

  /** Returns the words of the attribute block, without those that it can't hold. */
  private static List<String> attributes(Tag.Heading heading, TargetDialect dialect) {
    List<String> words = new ArrayList<>();
    if (dialect.mayHave(Extension.HEADING_ATTRIBUTES)) {
      words.add("#" + heading.id());
      heading.classes().forEach(name -> words.add("." + name));
      heading.attributes().forEach((k, v) -> words.add(v.isEmpty() ? k : k + "=" + v));
      words.removeIf(word -> word.equals("#") || !ATTRIBUTE.matcher(word).matches());
    }
    return words;
  }

  /** An anchor keeps links to the heading working where its id can't be written. */
  private static String anchor(String id) {
    return "<a id=\"" + RawHtmlTags.escape(id) + "\"></a>";
  }

  private static List<Event> withMarkup(List<Event> content, String markup) {
    List<Event> events = new ArrayList<>(content);
    events.add(new Event.InlineHtml(markup));
    return events;
  }
}
