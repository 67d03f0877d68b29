package io.pullmark.highlight;

import java.util.function.Function;

/** Writes the CSS from {@link Style}, so that no class can lack a colour. */
final class Stylesheet {
  /** The number is generated content, so it is neither selected nor copied with the code. */
  private static final String LINE_NUMBERS =
      """
      pre.line-numbers .line[data-line]::before {
        content: attr(data-line);
        display: inline-block;
        min-width: 4ch;
        margin-right: 2ch;
        text-align: right;
        -webkit-user-select: none;
        user-select: none;
      }
      """;

  static final String CSS =
      LINE_NUMBERS
          + scheme("#f6f7f9", style -> style.light)
          + "@media (prefers-color-scheme: dark) {\n"
          + scheme("#181b20", style -> style.dark).indent(2)
          + "}\n";

  private Stylesheet() {}

  private static String scheme(String background, Function<Style, String> colour) {
    StringBuilder css = new StringBuilder();
    // Without a background of its own, a page with no dark scheme would get pale code on white.
    // :where has no specificity, so any rule of the page wins.
    css.append(
        ":where(pre) { color: %s; background: %s; }\n"
            .formatted(colour.apply(Style.PLAIN), background));
    css.append(rule("pre.line-numbers .line[data-line]::before", colour.apply(Style.COMMENT)));
    for (Style style : Style.values()) {
      if (style != Style.PLAIN) {
        css.append(rule("." + style.cssClass, colour.apply(style)));
      }
    }
    return css.toString();
  }

  private static String rule(String selector, String colour) {
    return selector + " { color: " + colour + "; }\n";
  }
}
