package io.pullmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the inputs that a run starts from: the examples in the docs, and past findings. */
public final class Seeds {
  private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```markdown\n(.*?)^```$");

  private Seeds() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[2]));
    List<byte[]> seeds = of(Target.named(args[0]), Path.of(args[1]));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(folder.resolve("seed-" + i), seeds.get(i));
    }
  }

  static List<byte[]> of(Target target, Path root) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    if (target == Target.MODEL) {
      ModelTarget.seeds().forEach(input -> seeds.add(input.toBytes()));
    } else if (target == Target.MATTER) {
      FrontMatterTarget.seeds().forEach(input -> seeds.add(input.toBytes()));
    } else if (target == Target.CONFIG) {
      seeds.addAll(examples(root.resolve("docs/cli.md"), "toml"));
    } else if (target == Target.TEMPLATE) {
      seeds.addAll(examples(root.resolve("docs/site.md"), "html"));
      TemplateTarget.seeds().forEach(input -> seeds.add(input.toBytes()));
    } else {
      Random choices = new Random(1);
      for (MatchResult example :
          EXAMPLE
              .matcher(Files.readString(root.resolve("docs/extensions.md")))
              .results()
              .toList()) {
        seeds.add(new Input(-1, choices.nextInt(), example.group(1).getBytes(UTF_8)).toBytes());
      }
      seeds.add(new Input(0, 0, new byte[0]).toBytes());
    }
    Path regressions = root.resolve("fuzz/regressions").resolve(target.id());
    for (Path file : Files.exists(regressions) ? Replay.files(regressions) : List.<Path>of()) {
      seeds.add(Files.readAllBytes(file));
    }
    return seeds;
  }

  /** Returns a page's code blocks in a language, whole and line by line. */
  private static List<byte[]> examples(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Files.readString(page))
        .results()
        .flatMap(block -> Stream.concat(Stream.of(block.group(1)), block.group(1).lines()))
        .map(text -> new Input(0, 0, text.getBytes(UTF_8)).toBytes())
        .toList();
  }
}
