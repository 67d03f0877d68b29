package io.pullmark.bench;

import io.pullmark.LiveDocument;
import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;
import java.util.function.BiConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation feeds a whole reply a few chars at a time, and has its HTML after each piece. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LiveBenchmark {
  static final int PIECE = 4;

  @Param("50000")
  public int chars;

  @Param public Library library;

  private String reply;
  private BiConsumer<String, Blackhole> renderWhole;

  @Setup
  public void setUp() {
    String sample = Resources.text("reply.md");
    reply = sample.repeat(chars / sample.length() + 1).substring(0, chars);
    renderWhole = library.prepare(Job.GFM);
  }

  @Benchmark
  public void run(Blackhole sink) {
    if (library == Library.PULLMARK) {
      feedLive(sink);
    } else {
      for (int at = 0; at < chars; at += PIECE) {
        renderWhole.accept(reply.substring(0, Math.min(at + PIECE, chars)), sink);
      }
    }
  }

  private void feedLive(Blackhole sink) {
    LiveDocument live = Parser.gfm().live();
    for (int at = 0; at < chars; at += PIECE) {
      live.append(reply.substring(at, Math.min(at + PIECE, chars)));
      renderChanges(live, sink);
    }
    live.finish();
    renderChanges(live, sink);
  }

  private static void renderChanges(LiveDocument live, Blackhole sink) {
    for (LiveDocument.Block block : live.changes()) {
      sink.consume(HtmlRenderer.standard().render(block.events().iterator()));
    }
  }
}
