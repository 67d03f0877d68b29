package io.pullmark.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench scaling}. The launcher runs it with {@code -Xss256k -Xmx256m}. */
@Command(
    name = "scaling",
    description = "Shows that hostile text costs linear time and memory. Exits with 1 if not.")
final class ScalingCommand implements Callable<Integer> {

  private static final int SEARCH_LENGTH = 3_000;
  private static final int MAX_ROUNDS = 8;

  private static final List<String> FRAGMENTS =
      List.of(
          "a", "1", " ", " ", "\\n", "\\n", "\\t", "*", "**", "_", "~", "^", "==", "`", "$", "[",
          "]", "![", "](", "(", ")", "[^", "]:", "<", ">", "<a ", "<!--", "\"", "'", "\\", "&", "#",
          "{", "}", "|", "-", "- ", "1. ", ":", ":::", "www.", ".", "@", "[!", "\\ruby{", "語");

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Only the families whose name has this.")
  String only = "";

  @Option(
      names = "--search",
      paramLabel = "SECONDS",
      description = "Instead, repeat random short patterns for this long.")
  int searchSeconds;

  @Option(names = "--seed", description = "For the search (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(names = "--length", description = "Of the smaller text (default: ${DEFAULT-VALUE}).")
  int length = 100_000;

  private int faults;

  @Override
  public Integer call() {
    if (searchSeconds > 0) {
      search();
    } else {
      measureFamilies();
    }
    return faults == 0 ? 0 : 1;
  }

  private void measureFamilies() {
    List<Family> families =
        Family.builtIn().stream().filter(family -> family.name().contains(only)).toList();
    Table table =
        new Table(
            Stream.concat(
                    Stream.of("Ten times " + length + " chars: time, memory"),
                    Stream.of(Workload.values()).map(Workload::name))
                .toList());
    for (Family family : families) {

      List<String> row = new ArrayList<>(List.of(family.name()));
      for (Workload workload : Workload.values()) {
        row.add(judge(workload, family, length));
      }
      System.err.println(String.join(" | ", row));
      table.add(row);
    }
    Main.OUT.println(
        table + "\n" + families.size() + " families; figures marked ! as not linear: " + faults);
  }

  /** A pattern that looks bad while it is small is measured again as a family is. */
  private void search() {
    Random random = new Random(seed);
    long end = System.nanoTime() + searchSeconds * 1_000_000_000L;
    int patterns = 0;
    for (; System.nanoTime() < end; patterns++) {
      String line =
          "random\t"
              + pattern(random, 0)
              + "\t*"
              + pattern(random, 1)
              + (random.nextBoolean() ? "\t*" + pattern(random, 1) : "");
      Family family = Family.parse(line);
      for (Workload workload : Workload.values()) {
        if (!Growth.of(workload, family, SEARCH_LENGTH, 3).isLinear()) {
          String verdict = judge(workload, family, length / 4);
          if (verdict.startsWith("!")) {
            Main.OUT.println(workload + " " + verdict + "\t" + line);
          }
        }
      }
    }
    Main.OUT.println(patterns + " patterns; not linear: " + faults);
  }

  private String judge(Workload workload, Family family, int length) {
    try {
      // The rewriter holds a document's events several times over, and the heap is small.
      int smaller = workload == Workload.REWRITE ? length / 10 : length;
      Growth growth = Growth.of(workload, family, smaller, MAX_ROUNDS);
      faults += growth.isLinear() ? 0 : 1;
      return growth.toString();
    } catch (StackOverflowError | OutOfMemoryError e) {
      faults++;
      return "! " + e.getClass().getSimpleName();
    }
  }

  private static String pattern(Random random, int minFragments) {
    String pattern =
        Stream.generate(() -> FRAGMENTS.get(random.nextInt(FRAGMENTS.size())))
            .limit(minFragments + random.nextInt(4))
            .collect(Collectors.joining());
    return minFragments == 0 && pattern.startsWith("*") ? " " + pattern : pattern;
  }
}
