package io.pullmark.bench;

import io.pullmark.Parser;
import io.pullmark.event.EventFilter;
import io.pullmark.filter.Filters;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.filter.RubyFilter;
import io.pullmark.html.HtmlRenderer;
import java.util.function.BiConsumer;
import org.openjdk.jmh.infra.Blackhole;

/** The jobs, done with Pullmark. */
final class PullmarkJobs {
  private static final EventFilter FILTERS =
      new RubyFilter()
          .andThen(new HeadingIdFilter())
          .andThen(Filters.rewriteLinks(url -> url.replace(".md", ".html")));

  private PullmarkJobs() {}

  static BiConsumer<String, Blackhole> prepare(Job job) {
    Parser parser = job == Job.GFM ? Parser.gfm() : Parser.commonMark();
    HtmlRenderer renderer = HtmlRenderer.standard();
    return switch (job) {
      case HTML, GFM -> (markdown, sink) -> sink.consume(renderer.render(parser.parse(markdown)));
      case FILTERED ->
          (markdown, sink) ->
              sink.consume(renderer.render(parser.parse(markdown).through(FILTERS)));
      case PARSE -> (markdown, sink) -> parser.parse(markdown).forEachRemaining(sink::consume);
    };
  }
}
