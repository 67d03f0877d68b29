package io.pullmark.bench;

import io.pullmark.LiveDocument;
import io.pullmark.Parser;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.convert.MarkdownRewriter;
import io.pullmark.convert.PlainTextRenderer;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import io.pullmark.filter.AbbreviationFilter;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.Callouts;
import io.pullmark.filter.EmojiFilter;
import io.pullmark.filter.Filters;
import io.pullmark.filter.FootnoteFilter;
import io.pullmark.filter.RubyFilter;
import io.pullmark.filter.TocFilter;
import io.pullmark.highlight.CodeHighlighter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;
import io.pullmark.style.StyleChecker;
import io.pullmark.tagger.Tagger;
import java.io.StringReader;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The ways through the library that hostile text is sent, each with all extensions and spans. */
enum Workload {
  /** From a reader, through the filters, to safe and coloured HTML. */
  HTML,
  /** One preview of the whole text. */
  LIVE,
  /** Back to Markdown, and to plain text. */
  CONVERT,
  /** Each text, destination and heading changed in place, to what needs an escape. */
  REWRITE,
  /** The tagger and the style rules. */
  STYLE;

  private static final Parser PARSER =
      Parser.builder()
          .enable(Extension.values())
          .disable(Extension.OLD_FOOTNOTES)
          .callbacks(new Callouts())
          .sourceSpans(true)
          .build();

  private static final EventFilter FILTERS =
      new AllowedHtmlFilter()
          .andThen(new EmojiFilter())
          .andThen(new RubyFilter())
          .andThen(new TocFilter())
          .andThen(new AbbreviationFilter(Map.of("HTML", "markup")))
          .andThen(new FootnoteFilter());

  private static final EventFilter EDITS =
      Filters.rewriteText(text -> List.of(new Event.Text(text.text().replace("a", "*b"))))
          .andThen(Filters.rewriteLinks(url -> url + " c"))
          .andThen(Filters.replaceTags(tag -> tag instanceof Tag.Heading h ? h.withLevel(3) : tag));
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.of(
          HtmlConfig.safe().toBuilder()
              .highlighter(CodeHighlighter.standard())
              .lineNumbers(true)
              .build());

  void run(String markdown) {
    switch (this) {
      case HTML ->
          RENDERER.render(
              PARSER.parse(new StringReader(markdown)).through(FILTERS), Writer.nullWriter());
      case LIVE -> {
        LiveDocument live = PARSER.live();
        live.append(markdown);
        live.changes();
      }
      case CONVERT -> {
        MarkdownRenderer.of(PARSER.extensions())
            .render(PARSER.parse(markdown), Writer.nullWriter());
        PlainTextRenderer.standard().render(PARSER.parse(markdown), Writer.nullWriter());
      }
      case REWRITE -> MarkdownRewriter.of(PARSER).rewrite(markdown, EDITS);
      case STYLE ->
          Tagger.english()
              .sentences(PARSER.parse(markdown))
              .forEachRemaining(StyleChecker.standard()::check);
    }
  }
}
