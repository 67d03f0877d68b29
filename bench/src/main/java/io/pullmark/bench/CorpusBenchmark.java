package io.pullmark.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation takes every document of a folder through a job, from a string in memory. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class CorpusBenchmark {
  @Param("docs")
  public String folder;

  @Param public Job job;
  @Param public Library library;

  private List<String> documents;
  private BiConsumer<String, Blackhole> work;

  @Setup
  public void setUp() {
    documents = Corpus.load(Path.of(folder)).documents();
    work = library.prepare(job);
  }

  @Benchmark
  public void run(Blackhole sink) {
    for (String document : documents) {
      work.accept(document, sink);
    }
  }
}
