package io.pullmark.cli;

import io.pullmark.Parser;
import io.pullmark.cli.support.Console;
import io.pullmark.event.Events;
import io.pullmark.event.LineIndex;
import io.pullmark.options.Extension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code tag} and {@code lint} read, and where they write. */
final class ProseOptions {
  /** Works on one document. */
  @FunctionalInterface
  interface Job {
    void run(String name, Events events, LineIndex lines);
  }

  @Parameters(paramLabel = "FILE", description = "Markdown files. None, or -, is standard input.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, which is replaced only on success.")
  @Nullable Path output;

  @Mixin ModelOption model = new ModelOption();
  @Mixin InputOptions input = new InputOptions();

  /** GitHub's syntax, maths and front matter are always on: their markup is never prose. */
  void forEachDocument(Console console, Job job) {
    LeftOutMetadata leftOut = new LeftOutMetadata(console);
    Parser parser =
        input
            .parser()
            .callbacks(leftOut)
            .enable(Parser.gfm().extensions())
            .enable(Extension.MATH, Extension.FRONT_MATTER)
            .sourceSpans(true)
            .build();
    for (Source source : input.sources(files)) {
      leftOut.enter(source);
      source.read(console, text -> job.run(source.name(), parser.parse(text), LineIndex.of(text)));
    }
  }
}
