package io.pullmark.site.template;

import io.pullmark.highlight.CodeHighlighter;
import io.pullmark.site.files.Resources;

/** The styles and the scripts of the built-in look. */
public final class Theme {
  /** The folder of a site that holds them. Some hosts hide names that start with . or _. */
  public static final String ASSETS = "pullmark-assets/";

  public static final String STYLESHEET =
      CodeHighlighter.standard().stylesheet()
          + Resources.text(Theme.class, "layout.css")
          + Resources.text(Theme.class, "content.css")
          + Resources.text(Theme.class, "print.css");

  public static final String SCRIPT = Resources.text(Theme.class, "theme.js");

  public static final String COPY_SCRIPT = Resources.text(Theme.class, "copy.js");

  private Theme() {}
}
