package io.pullmark.cli;

import io.pullmark.options.LimitExceededException.Limit;
import io.pullmark.options.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that set the parser's {@link Limits}. */
final class LimitOptions {
  private static final String NESTING = "--max-nesting";
  private static final String BUFFER = "--max-buffer";
  private static final String EXPANSION = "--max-expansion";

  @Option(
      names = NESTING,
      paramLabel = "LEVELS",
      converter = Positive.class,
      description = "How deep blocks or inlines may nest (default: ${DEFAULT-VALUE}).")
  int nesting = Limits.defaults().maxNesting();

  @Option(
      names = BUFFER,
      paramLabel = "CHARS",
      converter = Positive.class,
      description = "How long one top-level block may be (default: ${DEFAULT-VALUE}).")
  int buffer = Limits.defaults().maxBufferedChars();

  @Option(
      names = EXPANSION,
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

  static String flagFor(Limit limit) {
    return switch (limit) {
      case NESTING -> NESTING;
      case BUFFERED_CHARS -> BUFFER;
      case EXPANSION -> EXPANSION;
    };
  }

  static final class Positive implements ITypeConverter<Integer> {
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
