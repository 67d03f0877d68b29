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
    double ours = seconds(Library.PULLMARK, CHARS);
    double oursLonger = seconds(Library.PULLMARK, CHARS * 10);
    double theirs = seconds(Library.COMMONMARK, CHARS);
    Table table = new Table(List.of("A reply, 4 chars at a time", "time", "to the first row"));
    table.add(row("Pullmark, 50 KB", ours, ours));
    table.add(row("Pullmark, 500 KB", oursLonger, ours));
    table.add(row("commonmark-java, 50 KB", theirs, ours));
    Main.OUT.println(jmh.describe() + "\n\n" + table);
  }

  private double seconds(Library library, int chars) {
    return jmh.measure(LiveBenchmark.class, Map.of("library", library, "chars", chars)).seconds();
  }

  private static List<String> row(String name, double seconds, double base) {
    return List.of(name, Table.figure(seconds * 1000, " ms"), Table.figure(seconds / base, "×"));
  }
}
