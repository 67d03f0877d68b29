package io.pullmark.cli.options;

import io.pullmark.cli.input.FlagHints;
import io.pullmark.options.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that set the parser's {@link Limits}. */
public final class LimitOptions {
  @Option(
      names = FlagHints.MAX_NESTING,
      paramLabel = "LEVELS",
      converter = Positive.class,
      description = "How deep blocks or inlines may nest (default: ${DEFAULT-VALUE}).")
  int nesting = Limits.defaults().maxNesting();

  @Option(
      names = FlagHints.MAX_BUFFER,
      paramLabel = "CHARS",
      converter = Positive.class,
      description = "How long one top-level block may be (default: ${DEFAULT-VALUE}).")
  int buffer = Limits.defaults().maxBufferedChars();

  @Option(
      names = FlagHints.MAX_EXPANSION,
      paramLabel = "TIMES",
      converter = Positive.class,
      description =
          "How many times the input's size references and padded table cells may add"
              + " (default: ${DEFAULT-VALUE}).")
  int expansion = Limits.defaults().maxExpansion();

  Limits limits() {
    return Limits.defaults()
        .withMaxNesting(nesting)
        .withMaxBufferedChars(buffer)
        .withMaxExpansion(expansion);
  }

  public static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      long number = value.matches("[0-9]{1,10}") ? Long.parseLong(value) : 0;
      if (number < 1 || number > Integer.MAX_VALUE) {
        throw new TypeConversionException(
            "'" + value + "' is not a whole number from 1 to " + Integer.MAX_VALUE);
      }
      return (int) number;
    }
  }
}
