package io.pullmark.filter.html;

import java.util.Set;

/** How HTML's parser treats elements (HTML, section 13.2.6). All names are in lower case. */
public final class ElementKinds {
  private static final Set<String> VOID =
      names("area base br col embed hr img input link meta source track wbr");
  private static final Set<String> HEADINGS = names("h1 h2 h3 h4 h5 h6");
  private static final Set<String> CODE = names("code kbd pre samp tt");
  private static final Set<String> TABLE_PARTS = names("caption tbody td tfoot th thead tr");
  private static final Set<String> TABLE_FRAMES = names("table tbody tfoot thead tr");
  private static final Set<String> END_PARAGRAPHS =
      names(
          "address article aside blockquote center dd details dir div dl dt fieldset figcaption"
              + " figure footer h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search"
              + " section summary table ul");

  private ElementKinds() {}

  /** Returns whether the element has no content and no end tag. */
  public static boolean isVoid(String name) {
    return VOID.contains(name);
  }

  /** Returns whether the element's text is code and not prose. */
  public static boolean isCode(String name) {
    return CODE.contains(name);
  }

  /** Returns whether the element can't be in a paragraph. */
  public static boolean isBlock(String name) {
    return END_PARAGRAPHS.contains(name) || TABLE_PARTS.contains(name);
  }

  static boolean isHeading(String name) {
    return HEADINGS.contains(name);
  }

  static boolean isTablePart(String name) {
    return TABLE_PARTS.contains(name);
  }

  /** Returns whether a browser moves all but the parts of a table out of the element. */
  static boolean holdsOnlyTableParts(String name) {
    return TABLE_FRAMES.contains(name);
  }

  static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
