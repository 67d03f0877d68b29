package io.pullmark.site.data;

import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.tomlj.internal.TomlLexer;
import org.tomlj.internal.TomlParser;

/**
 * Reads TOML within {@link DataLimits}, or throws a {@link DataException}.
 *
 * <p>tomlj has no limits, and goes on after a syntax error with half-made values, on which it can
 * crash. So its own lexer and grammar are run first, and stopped at the first mistake.
 */
public final class TomlReader {
  private TomlReader() {}

  /** Reads text that may be a stranger's, as front matter is. */
  public static TomlTable read(String text) {
    DataLimits.checkLength(text, DataLimits.MAX_TOML_LENGTH);
    return read(text, DataLimits.MAX_TOML_STEPS);
  }

  /** Reads the user's own file, however long. Only its depth is bounded, to spare the stack. */
  public static TomlTable readTrusted(String text) {
    return read(text, Long.MAX_VALUE);
  }

  private static TomlTable read(String text, long maxSteps) {
    checkSyntax(text, maxSteps);
    TomlParseResult toml;
    try {
      toml = Toml.parse(text);
    } catch (TomlParseError e) {
      throw invalid(e); // A bad escape in a table's header is thrown, and not listed.
    }
    if (toml.hasErrors()) {
      throw invalid(toml.errors().get(0));
    }
    checkDepth(toml, 0, 1);
    return toml;
  }

  private static void checkSyntax(String text, long maxSteps) {
    TomlParser parser = new TomlParser(new CountedTokens(new CheckingLexer(text), maxSteps));
    parser.removeErrorListeners();
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new BailErrorStrategy());
    try {
      parser.toml();
    } catch (ParseCancellationException e) {
      Token token =
          e.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : parser.getCurrentToken();
      throw explain(text, token);
    }
  }

  /** Dotted keys and headers nest without brackets, so the result is measured too. */
  private static void checkDepth(Object value, int depth, int line) {
    if (value instanceof TomlTable table) {
      DataLimits.checkDepth(depth, line);
      for (var entry : table.entrySet()) {
        var position = table.inputPositionOf(List.of(entry.getKey()));
        checkDepth(entry.getValue(), depth + 1, position == null ? line : position.line());
      }
    } else if (value instanceof TomlArray array) {
      DataLimits.checkDepth(depth, line);
      for (int i = 0; i < array.size(); i++) {
        checkDepth(array.get(i), depth + 1, array.inputPositionOf(i).line());
      }
    }
  }

  /** tomlj's message says what was expected, so it is asked about the text up to the mistake. */
  private static DataException explain(String text, Token token) {
    String start = text.substring(0, text.offsetByCodePoints(0, token.getStopIndex() + 1));
    try {
      List<TomlParseError> errors = Toml.parse(start).errors();
      return errors.isEmpty() ? unexpected(token) : invalid(errors.get(0));
    } catch (RuntimeException halfMadeValue) {
      return unexpected(token);
    }
  }

  private static DataException unexpected(Token token) {
    String what =
        switch (token.getType()) {
          case Token.EOF -> "end of the text";
          case TomlLexer.NewLine -> "end of the line";
          default -> "'" + token.getText() + "'";
        };
    int column = token.getCharPositionInLine() + 1;
    return new DataException(
        token.getLine(), "not valid TOML: unexpected " + what + " in column " + column);
  }

  private static DataException invalid(TomlParseError error) {
    return new DataException(error.position().line(), "not valid TOML: " + error.getMessage());
  }

  /** The grammar looks ahead without a bound, as over all blank lines at the end of a list. */
  private static final class CountedTokens extends CommonTokenStream {
    private final long maxSteps;
    private long steps;

    CountedTokens(TomlLexer lexer, long maxSteps) {
      super(lexer);
      this.maxSteps = maxSteps;
    }

    @Override
    public void consume() {
      if (++steps > maxSteps) {
        throw new DataException(
            LT(1).getLine(), "too slow to read; use fewer blank lines and levels in its lists");
      }
      super.consume();
    }
  }

  /** Stops before the grammar, which recurses at each bracket, can overflow the stack. */
  private static final class CheckingLexer extends TomlLexer {
    private int depth;

    CheckingLexer(String text) {
      super(CharStreams.fromString(text));
      removeErrorListeners();
    }

    @Override
    public Token nextToken() {
      Token token = super.nextToken();
      switch (token.getType()) {
        case ArrayStart, InlineTableStart -> DataLimits.checkDepth(++depth, token.getLine());
        case ArrayEnd, InlineTableEnd -> depth--;
        case EscapeSequence -> {
          // tomlj asserts that the digits are there.
          if (token.getText().equalsIgnoreCase("\\u")) {
            throw new DataException(
                token.getLine(), "not valid TOML: " + token.getText() + " lacks its hex digits");
          }
        }
        default -> {}
      }
      return token;
    }
  }
}
