package io.pullmark.bench;

import io.pullmark.Parser;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.convert.MarkdownRewriter;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlWriter;
import java.util.List;
import java.util.function.BiConsumer;
import org.openjdk.jmh.infra.Blackhole;

/** The jobs, done with Pullmark. */
final class PullmarkJobs {
  private static final EventFilter RENAMES =
      Filters.rewriteText(text -> List.of(new Event.Text(text.text().replace("value", "datum"))))
          .andThen(Filters.rewriteLinks(url -> url.replace(".html", ".md")));

  private PullmarkJobs() {}

  static BiConsumer<String, Blackhole> prepare(Job job) {
    Parser parser = job == Job.GFM ? Parser.gfm() : Parser.commonMark();
    HtmlRenderer renderer = HtmlRenderer.standard();
    return switch (job) {
      case HTML, GFM -> (markdown, sink) -> sink.consume(renderer.render(parser.parse(markdown)));
      case FILTERED ->
          (markdown, sink) ->
              sink.consume(renderer.render(parser.parse(markdown).through(HtmlPipeline.FILTERS)));
      case SUBCLASS -> {
        runOtherPipelines(parser, renderer);
        HtmlRenderer own = renderer.withWriter(TableWriter::new);
        yield (markdown, sink) -> sink.consume(own.render(parser.parse(markdown)));
      }
      case MARKDOWN -> {
        MarkdownRenderer writer = MarkdownRenderer.of(parser.extensions());
        yield (markdown, sink) -> sink.consume(writer.render(parser.parse(markdown)));
      }
      case REWRITE -> {
        MarkdownRewriter rewriter = MarkdownRewriter.of(parser);
        yield (markdown, sink) -> sink.consume(rewriter.rewrite(markdown, RENAMES));
      }
      case PARSE -> (markdown, sink) -> parser.parse(markdown).forEachRemaining(sink::consume);
    };
  }

  private static void runOtherPipelines(Parser parser, HtmlRenderer standard) {
    String markdown = SampleTexts.text("reply.md");
    HtmlRenderer second = standard.withWriter(() -> new HtmlWriter() {});
    HtmlRenderer third = standard.withWriter(() -> new HtmlWriter() {});
    for (int i = 0; i < 2_000; i++) {
      standard.render(parser.parse(markdown));
      second.render(parser.parse(markdown).through(HtmlPipeline.FILTERS));
      third.render(parser.parse(markdown).map(event -> event));
    }
  }

  private static final class TableWriter extends HtmlWriter {
    @Override
    protected void startTable(Tag.Table table) {
      attribute("class", "table");
      super.startTable(table);
    }
  }
}
