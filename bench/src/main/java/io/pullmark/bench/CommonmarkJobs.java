package io.pullmark.bench;

import java.util.function.BiConsumer;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.openjdk.jmh.infra.Blackhole;

/** The jobs, done with commonmark-java. */
final class CommonmarkJobs {
  private CommonmarkJobs() {}

  static BiConsumer<String, Blackhole> prepare(Job job) {
    Parser parser = Parser.builder().build();
    HtmlRenderer renderer = HtmlRenderer.builder().build();
    return switch (job) {
      case HTML -> (markdown, sink) -> sink.consume(renderer.render(parser.parse(markdown)));
      case PARSE -> (markdown, sink) -> sink.consume(parser.parse(markdown));
    };
  }
}
