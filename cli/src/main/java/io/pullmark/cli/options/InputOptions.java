package io.pullmark.cli.options;

import io.pullmark.Parser;
import io.pullmark.cli.input.MarkdownSource;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how files are read and parsed. */
public final class InputOptions {
  @Mixin public SyntaxOptions syntax = new SyntaxOptions();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description = "The encoding of input that isn't Unicode, such as windows-1252 or Shift_JIS.")
  public @Nullable Charset encoding;

  @Option(
      names = "--no-late-definitions",
      description =
          "Count only definitions that come before their use, so a pipe is never held back.")
  boolean noLateDefinitions;

  @Mixin LimitOptions limits = new LimitOptions();

  public Parser.Builder parser() {
    String temporary = System.getenv().getOrDefault("TMPDIR", "");
    return Parser.builder()
        .enable(syntax.extensions())
        .limits(limits.limits())
        .lateDefinitions(!noLateDefinitions)
        .spillTo(Path.of(temporary.isEmpty() ? System.getProperty("java.io.tmpdir") : temporary));
  }

  /** Returns the sources that file arguments stand for: standard input if there are none. */
  public List<MarkdownSource> sources(List<Path> files) {
    List<Path> paths = files.isEmpty() ? List.of(MarkdownSource.STANDARD_INPUT) : files;
    return paths.stream().map(path -> new MarkdownSource(path, encoding)).toList();
  }

  public static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + name + "' is not an encoding that Java knows");
      }
    }
  }
}
