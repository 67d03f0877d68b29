package io.pullmark.bench;

import java.util.function.BiConsumer;
import org.openjdk.jmh.infra.Blackhole;

/** Who does a {@link Job}. Each library runs with its defaults, set up once outside the timing. */
public enum Library {
  PULLMARK("Pullmark"),
  COMMONMARK("commonmark-java"),
  FLEXMARK("flexmark");

  final String title;

  Library(String title) {
    this.title = title;
  }

  boolean takesPartIn(Job job) {
    return this != FLEXMARK || job == Job.HTML || job == Job.PARSE;
  }

  BiConsumer<String, Blackhole> prepare(Job job) {
    return switch (this) {
      case PULLMARK -> PullmarkJobs.prepare(job);
      case COMMONMARK -> CommonmarkJobs.prepare(job);
      case FLEXMARK -> FlexmarkJobs.prepare(job);
    };
  }
}
