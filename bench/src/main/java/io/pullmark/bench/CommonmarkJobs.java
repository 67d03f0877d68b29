package io.pullmark.bench;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.openjdk.jmh.infra.Blackhole;

/** The jobs, done with commonmark-java. */
final class CommonmarkJobs {
  private CommonmarkJobs() {}

  static BiConsumer<String, Blackhole> prepare(Job job) {
    List<Extension> extensions = job == Job.GFM ? gfmExtensions() : List.of();
    Parser parser = Parser.builder().extensions(extensions).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(extensions).build();
    MarkdownRenderer writer = MarkdownRenderer.builder().build();
    return switch (job) {
      case MARKDOWN, REWRITE ->
          (markdown, sink) -> sink.consume(writer.render(parser.parse(markdown)));
      case HTML, GFM, FILTERED, SUBCLASS ->
          (markdown, sink) -> sink.consume(renderer.render(parser.parse(markdown)));
      case PARSE -> (markdown, sink) -> sink.consume(parser.parse(markdown));
    };
  }

  static UnaryOperator<String> plainHtml() {
    Parser parser = Parser.builder().build();
    HtmlRenderer renderer = HtmlRenderer.builder().build();
    return markdown -> renderer.render(parser.parse(markdown));
  }

  /** Those of Pullmark's GFM, but for alerts. */
  private static List<Extension> gfmExtensions() {
    return List.of(
        TablesExtension.create(),
        StrikethroughExtension.create(),
        TaskListItemsExtension.create(),
        AutolinkExtension.create(),
        FootnotesExtension.create());
  }
}
