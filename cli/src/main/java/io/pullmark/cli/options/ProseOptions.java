package io.pullmark.cli.options;

import io.pullmark.Parser;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.input.LeftOutMetadataReporter;
import io.pullmark.cli.input.MarkdownSource;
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

/** What {@code tag} reads, and where it writes. */
public final class ProseOptions {
  /** Works on one document. */
  @FunctionalInterface
  public interface Job {
    void run(String name, Events events, LineIndex lines);
  }

  @Parameters(paramLabel = "FILE", description = "Markdown files. None, or -, is standard input.")
  public List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, which is replaced only on success.")
  public @Nullable Path output;

  @Mixin public ModelOption model = new ModelOption();
  @Mixin public InputOptions input = new InputOptions();

  /** GitHub's syntax, maths and front matter are always on: their markup is never prose. */
  public void forEachDocument(Console console, Job job) {
    LeftOutMetadataReporter leftOut = new LeftOutMetadataReporter(console);
    Parser parser =
        input
            .parser()
            .callbacks(leftOut)
            .enable(Parser.gfm().extensions())
            .enable(Extension.MATH, Extension.FRONT_MATTER)
            .sourceSpans(true)
            .build();
    for (MarkdownSource source : input.sources(files)) {
      leftOut.enter(source);
      source.read(console, text -> job.run(source.name(), parser.parse(text), LineIndex.of(text)));
    }
  }
}
