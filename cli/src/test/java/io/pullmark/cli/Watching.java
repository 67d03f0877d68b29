package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A {@code pullmark watch} that runs until it is closed. */
final class Watching implements AutoCloseable {
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final Thread thread;

  Watching(Path src, Path out, String... flags) throws Exception {
    Stream<String> command = Stream.of("watch", src.toString(), "-o", out.toString());
    String[] args = Stream.concat(command, Stream.of(flags)).toArray(String[]::new);
    thread = new Thread(() -> Main.run(new Console(InputStream.nullInputStream(), log, log), args));
    thread.start();
    awaitLog("Ctrl-C");
  }

  String log() {
    return log.toString(UTF_8);
  }

  URI url() {
    return URI.create(log().replaceFirst("(?s).*serving at (\\S+).*", "$1"));
  }

  void awaitLog(String text) throws Exception {
    await(() -> log().contains(text));
  }

  /** The deadline is against a hang only. */
  void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plusSeconds(30);
    while (!condition.call()) {
      assertThat(Instant.now()).as("still waiting after:%n%s", log()).isBefore(deadline);
      Thread.sleep(10);
    }
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
