package io.pullmark.convert.syntax;

import io.pullmark.event.Tag;
import io.pullmark.filter.html.ElementKinds;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes custom tags as raw HTML. Names can't be escaped, so they must be valid (section 6.6). */
public final class RawHtmlTags {
  private static final Pattern ELEMENT = Pattern.compile("[A-Za-z][A-Za-z0-9-]*");
  private static final Pattern ATTRIBUTE = Pattern.compile("[A-Za-z_:][A-Za-z0-9_.:-]*");
  private static final Set<String> RAW_TEXT = Set.of("pre", "script", "style", "textarea");

  private RawHtmlTags() {}

  public static String open(Tag.Custom custom) {
    StringBuilder tag = new StringBuilder("<").append(valid(custom.element(), ELEMENT, "element"));
    custom
        .attributes()
        .forEach(
            (name, value) ->
                tag.append(' ')
                    .append(valid(name, ATTRIBUTE, "attribute"))
                    .append("=\"")
                    .append(escape(value))
                    .append('"'));
    return tag.append('>').toString();
  }

  public static String close(Tag.Custom custom) {
    if (ElementKinds.isVoid(custom.element().toLowerCase(Locale.ROOT))) {
      return "";
    }
    return "</" + valid(custom.element(), ELEMENT, "element") + ">";
  }

  /** Returns whether a reader finds no Markdown in the element's block, even after a blank line. */
  public static boolean holdsRawText(Tag.Custom custom) {
    return RAW_TEXT.contains(custom.element().toLowerCase(Locale.ROOT));
  }

  /** Escapes text for HTML, and keeps it on one line. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }

  private static String valid(String name, Pattern form, String kind) {
    if (!form.matcher(name).matches()) {
      throw new IllegalArgumentException("not the name of an HTML " + kind + ": \"" + name + "\"");
    }
    return name;
  }
}
