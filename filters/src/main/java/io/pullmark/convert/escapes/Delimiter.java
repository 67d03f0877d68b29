package io.pullmark.convert.escapes;

import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.text.Strings;
import org.jspecify.annotations.Nullable;

/**
 * The opener or the closer of emphasis or the like, in a draft.
 *
 * @param element the index of the element's start event
 * @param link the same for the link or image whose text it is in, or -1
 */
public record Delimiter(int start, int length, boolean opens, int element, int link) {
  /** The ways to write an element: between delimiters, if the extension is on, or as HTML. */
  public record Syntax(String delimiter, String htmlElement, @Nullable Extension extension) {
    /** Returns the other delimiter of the same meaning, or an empty string if there is none. */
    public String alternative() {
      return extension != null
          ? ""
          : Strings.repeat(delimiter.startsWith("*") ? "_" : "*", delimiter.length());
    }
  }

  int end() {
    return start + length;
  }

  public static boolean isDelimited(Tag tag) {
    return syntaxOf(tag) != null;
  }

  public static @Nullable Syntax syntaxOf(Tag tag) {
    if (tag instanceof Tag.Emphasis emphasis) {
      return new Syntax(emphasis.marker() == '_' ? "_" : "*", "em", null);
    } else if (tag instanceof Tag.Strong strong) {
      return new Syntax(strong.marker() == '_' ? "__" : "**", "strong", null);
    } else if (tag instanceof Tag.Strikethrough) {
      return new Syntax("~~", "del", Extension.STRIKETHROUGH);
    } else if (tag instanceof Tag.Subscript) {
      return new Syntax("~", "sub", Extension.SUBSCRIPT);
    } else if (tag instanceof Tag.Superscript) {
      return new Syntax("^", "sup", Extension.SUPERSCRIPT);
    }
    return tag instanceof Tag.Highlight ? new Syntax("==", "mark", Extension.HIGHLIGHT) : null;
  }
}
