package io.pullmark.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bin/bench}. */
@Command(
    name = "bench",
    subcommands = {LiveCommand.class, TaggerCommand.class, ScalingCommand.class},
    description = "Measures Pullmark beside other libraries, and prints ratios.")
public final class Main implements Runnable {
  static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  @Parameters(
      paramLabel = "FOLDER",
      description = "Folders of Markdown (default: the project's docs).")
  List<Path> folders = List.of(Path.of(System.getProperty("pullmark.root", "."), "docs"));

  @Option(
      names = "--jobs",
      split = ",",
      description = "Of ${COMPLETION-CANDIDATES} (default: all).")
  List<Job> jobs = List.of(Job.values());

  @Option(names = "--peers", split = ",", description = "Of COMMONMARK, FLEXMARK (default: both).")
  List<Library> peers = List.of(Library.COMMONMARK, Library.FLEXMARK);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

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
    List<Corpus> corpora = folders.stream().map(Corpus::load).toList();
    OUT.println(jmh.describe());
    OUT.println("MB/s of source; B/B is bytes allocated per byte of source.\n");
    for (Job job : jobs) {
      List<Library> rivals = peers.stream().filter(peer -> peer.takesPartIn(job)).toList();
      OUT.println(
          CorpusReport.of(
              job.title, corpora, rivals, (corpus, libraries) -> measure(job, corpus, libraries)));
    }
  }

  private List<Jmh.Measurement> measure(Job job, Corpus corpus, List<Library> libraries) {
    return jmh.measure(
        CorpusBenchmark.class,
        libraries.stream()
            .map(library -> Map.of("folder", corpus.folder(), "job", job, "library", library))
            .toList());
  }
}
