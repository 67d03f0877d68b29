package io.pullmark.bench;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import java.util.function.BiConsumer;
import org.openjdk.jmh.infra.Blackhole;

/** The jobs, done with flexmark. */
final class FlexmarkJobs {
  private FlexmarkJobs() {}

  static BiConsumer<String, Blackhole> prepare(Job job) {
    Parser parser = Parser.builder().build();
    HtmlRenderer renderer = HtmlRenderer.builder().build();
    return switch (job) {
      case HTML -> (markdown, sink) -> sink.consume(renderer.render(parser.parse(markdown)));
      case PARSE -> (markdown, sink) -> sink.consume(parser.parse(markdown));
      default -> throw new IllegalArgumentException("flexmark is no peer for " + job);
    };
  }
}
