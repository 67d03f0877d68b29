package io.pullmark.filter;

import io.pullmark.Parser;
import io.pullmark.event.EventFilter;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;

/** Markdown through a filter to HTML, without the line breaks after tags. */
final class Html {
  static final Parser PARSER =
      Parser.gfm().toBuilder()
          .enable(Extension.MATH, Extension.HEADING_ATTRIBUTES, Extension.YAML_METADATA)
          .callbacks(new Callouts())
          .sourceSpans(true)
          .build();

  private Html() {}

  static String of(String markdown, EventFilter filter) {
    return HtmlRenderer.standard()
        .render(PARSER.parse(markdown).through(filter))
        .replace(">\n", ">");
  }
}
