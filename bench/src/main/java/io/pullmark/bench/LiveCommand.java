package io.pullmark.bench;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code bin/bench live}. */
@Command(
    name = "live",
    description = "Feeds a reply 4 chars at a time, and renders after each piece.")
final class LiveCommand implements Runnable {
  private static final int CHARS = 50_000;

  @Mixin Jmh jmh = new Jmh();

  @Override
  public void run() {
    List<Jmh.Measurement> measured =
        jmh.measure(
            LiveBenchmark.class,
            List.of(
                reply(Library.PULLMARK, CHARS),
                reply(Library.PULLMARK, CHARS * 10),
                reply(Library.COMMONMARK, CHARS)));
    double ours = measured.get(0).seconds();
    Table table = new Table(List.of("A reply, 4 chars at a time", "time", "to the first row"));
    table.add(row("Pullmark, 50 KB", ours, ours));
    table.add(row("Pullmark, 500 KB", measured.get(1).seconds(), ours));
    table.add(row("commonmark-java, 50 KB", measured.get(2).seconds(), ours));
    Main.OUT.println(jmh.describe() + "\n\n" + table);
  }

  private static Map<String, ?> reply(Library library, int chars) {
    return Map.of("library", library, "chars", chars);
  }

  private static List<String> row(String name, double seconds, double base) {
    return List.of(name, Table.figure(seconds * 1000, " ms"), Table.figure(seconds / base, "×"));
  }
}
