package io.pullmark.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code bin/bench}. */
@Command(
    name = "bench",
    subcommands = {
      KeystrokeCommand.class,
      LiveCommand.class,
      TaggerCommand.class,
      ScalingCommand.class
    },
    description = {
      "Measures Pullmark beside other libraries, and prints ratios.",
      "Without --jobs, --peers or --threads, ten pipelines take turns in one JVM."
    })
public final class Main implements Runnable {
  static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  private static final Path ROOT = Path.of(System.getProperty("pullmark.root", "."));
  private static final Path TEXTS = ROOT.resolve("bench/src/main/resources/io/pullmark/bench");

  @Parameters(
      paramLabel = "CORPUS",
      description = "Markdown files, or folders of them (default: the project's docs).")
  List<Path> folders = List.of(ROOT.resolve("docs"));

  @Option(names = "--small", description = "Instead, a 200-byte comment and a 2 KB reply.")
  boolean small;

  @Option(
      names = "--threads",
      split = ",",
      description = "How many share one parser; a table for each number (default: 1).")
  List<Integer> threadCounts = List.of(1);

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Also draw the ratios to the first peer, as SVG.")
  @Nullable Path chartFile;

  @Option(
      names = "--release",
      paramLabel = "JAR",
      description = "The pullmark.jar of a release, whose pipelines take turns with these.")
  @Nullable Path release;

  @Option(
      names = "--jobs",
      split = ",",
      description = "Of ${COMPLETION-CANDIDATES}, each in JVMs of its own and with its allocation.")
  List<Job> jobs = List.of();

  @Option(names = "--peers", split = ",", description = "Of COMMONMARK, FLEXMARK (default: both).")
  List<Library> peers = List.of(Library.COMMONMARK, Library.FLEXMARK);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec @Nullable CommandSpec spec;

  @Mixin Jmh jmh = new Jmh();

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  System.err.println("bench: " + (e.getMessage() == null ? e : e.getMessage()));
                  return CommandLine.ExitCode.SOFTWARE;
                })
            .execute(args));
  }

  @Override
  public void run() {
    List<Path> paths =
        small ? List.of(TEXTS.resolve("comment.md"), TEXTS.resolve("reply.md")) : folders;
    List<Corpus> corpora = paths.stream().map(Corpus::load).toList();
    Chart chart = new Chart("Pullmark's speed, in times that of " + peers.get(0).title);
    ParseResult given = Objects.requireNonNull(spec).commandLine().getParseResult();
    if (Stream.of("--jobs", "--peers", "--threads").anyMatch(given::hasMatchedOption)) {
      printJobs(corpora, chart);
    } else {
      OUT.println(PipelineReport.of(corpora, jmh.seconds, release, chart));
    }
    if (chartFile != null) {
      chart.save(chartFile);
    }
  }

  private void printJobs(List<Corpus> corpora, Chart chart) {
    OUT.println(jmh.describe());
    OUT.println("MB/s of source; B/B is bytes allocated per byte of source.\n");
    for (Job job : jobs.isEmpty() ? List.of(Job.values()) : jobs) {
      for (int threads : threadCounts) {
        OUT.println(report(job, threads, corpora, chart));
      }
    }
  }

  private Table report(Job job, int threads, List<Corpus> corpora, Chart chart) {
    String title = threads == 1 ? job.title : job.title + ", " + threads + " threads";
    return CorpusReport.of(
        title,
        corpora,
        peers.stream().filter(peer -> peer.takesPartIn(job)).toList(),
        (corpus, libraries) -> {
          List<Jmh.Measurement> measured = measure(job, threads, corpus, libraries);
          if (peers.get(0).takesPartIn(job)) {
            chart.add(title, corpus.name(), measured.get(1).seconds() / measured.get(0).seconds());
          }
          return measured;
        });
  }

  private List<Jmh.Measurement> measure(
      Job job, int threads, Corpus corpus, List<Library> libraries) {
    return jmh.measure(
        CorpusBenchmark.class,
        threads,
        libraries.stream()
            .map(library -> Map.of("folder", corpus.folder(), "job", job, "library", library))
            .toList());
  }
}
