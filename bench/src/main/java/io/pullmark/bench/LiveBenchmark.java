package io.pullmark.bench;

import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.LiveHtml;
import io.pullmark.testkit.LongBlock;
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
  /** The shape of a reply with blocks of all kinds. The others are those of {@link LongBlock}. */
  static final String MIXED = "MIXED";

  private static final int PIECE = 4;

  @Param("20000")
  public int chars;

  @Param(MIXED)
  public String shape;

  @Param public Library library;

  private String reply;
  private BiConsumer<String, Blackhole> renderWhole;

  @Setup
  public void setUp() {
    reply = reply(shape, chars);
    renderWhole = library.prepare(Job.GFM);
  }

  @Benchmark
  public void run(Blackhole sink) {
    if (library == Library.PULLMARK) {
      sink.consume(charsSent(reply));
    } else {
      for (int at = 0; at < chars; at += PIECE) {
        renderWhole.accept(reply.substring(0, Math.min(at + PIECE, chars)), sink);
      }
    }
  }

  static String reply(String shape, int chars) {
    String sample =
        shape.equals(MIXED) ? SampleTexts.text("reply.md") : LongBlock.valueOf(shape).text(chars);
    return sample.repeat(chars / sample.length() + 1).substring(0, chars);
  }

  static long charsSent(String reply) {
    LiveHtml live = LiveHtml.of(Parser.chat(), HtmlRenderer.standard());
    long sent = 0;
    for (int at = 0; at < reply.length(); at += PIECE) {
      sent += live.append(reply.substring(at, Math.min(at + PIECE, reply.length()))).length();
    }
    return sent + live.finish().length();
  }
}
