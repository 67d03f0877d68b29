package io.pullmark.bench;

import io.pullmark.testkit.LongBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code bin/bench live}. */
@Command(
    name = "live",
    description = "Feeds a reply 4 chars at a time, and renders after each piece.")
final class LiveCommand implements Runnable {
  private static final int CHARS = 20_000;

  @Mixin Jmh jmh = new Jmh();

  @Override
  public void run() {
    List<String> shapes = new ArrayList<>(List.of(LiveBenchmark.MIXED));
    Stream.of(LongBlock.values()).forEach(shape -> shapes.add(shape.name()));
    List<Map<String, ?>> runs = new ArrayList<>();
    for (String shape : shapes) {
      runs.add(reply(Library.PULLMARK, shape, CHARS));
      runs.add(reply(Library.PULLMARK, shape, CHARS * 10));
    }
    runs.add(reply(Library.COMMONMARK, LiveBenchmark.MIXED, CHARS));
    List<Jmh.Measurement> measured = jmh.measure(LiveBenchmark.class, runs);
    Table table =
        new Table(List.of("The reply", "20 KB", "200 KB", "Ratio", "Chars sent per char"));
    for (int i = 0; i < shapes.size(); i++) {
      table.add(
          row(shapes.get(i), measured.get(2 * i).seconds(), measured.get(2 * i + 1).seconds()));
    }
    double again = measured.get(runs.size() - 1).seconds() / measured.get(0).seconds();
    Main.OUT.println(jmh.describe() + "\n\n" + table);
    Main.OUT.println(
        "commonmark-java, parsing the mixed 20 KB again for each piece: "
            + Table.figure(again, "× the time"));
  }

  private static Map<String, ?> reply(Library library, String shape, int chars) {
    return Map.of("library", library, "shape", shape, "chars", chars);
  }

  private static List<String> row(String shape, double small, double large) {
    long sent = LiveBenchmark.charsSent(LiveBenchmark.reply(shape, CHARS * 10));
    return List.of(
        shape.toLowerCase(Locale.ROOT).replace('_', ' '),
        Table.figure(small * 1000, " ms"),
        Table.figure(large * 1000, " ms"),
        Table.figure(large / small, "×"),
        Table.figure(sent / (CHARS * 10.0), ""));
  }
}
