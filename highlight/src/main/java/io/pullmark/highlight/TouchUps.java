package io.pullmark.highlight;

import static io.pullmark.highlight.Style.ATTRIBUTE;
import static io.pullmark.highlight.Style.FUNCTION;
import static io.pullmark.highlight.Style.KEYWORD;
import static io.pullmark.highlight.Style.LITERAL;
import static io.pullmark.highlight.Style.META;
import static io.pullmark.highlight.Style.PLAIN;
import static io.pullmark.highlight.Style.STRING;
import static io.pullmark.highlight.Style.TYPE;
import static io.pullmark.highlight.Style.VARIABLE;

import java.util.List;

/** What the lexers of common languages miss. */
final class TouchUps {
  private TouchUps() {}

  /** The shell lexer sees commands in {@code *.md} and {@code --test}. Skips {@code ${a/b}}. */
  private static final TouchUp NOT_A_COMMAND =
      TouchUp.of(PLAIN, "\\$\\{[^}\\n]*+|[./-]([a-z]\\w*+)");

  static final List<TouchUp> CPP =
      List.of(
          TouchUp.of(LITERAL, "\\bnullptr\\b"),
          TouchUp.of(KEYWORD, "\\b(?:constexpr|decltype|noexcept|override|co_await|co_return)\\b"));

  /** A terminal session. Output is prose, in which an apostrophe must not open a string. */
  static final List<TouchUp> CONSOLE =
      List.of(
          NOT_A_COMMAND,
          TouchUp.of(PLAIN, "^(?![$%>] ).++").hiddenFromLexer(),
          TouchUp.of(META, "^[$%>](?= )").hiddenFromLexer());

  /** The lexer has no raw strings. The other branches step over backticks that open none. */
  static final List<TouchUp> GO =
      List.of(
          TouchUp.of(
                  STRING,
                  String.join(
                      "|",
                      "//.*+",
                      "/\\*(?s:.*?)(?:\\*/|\\z)",
                      "\"(?:[^\"\\\\\\n]|\\\\.)*+\"?",
                      "'(?:[^'\\\\\\n]|\\\\.)*+'?",
                      "(`[^`]*+`?)"))
              .hiddenFromLexer());

  static final List<TouchUp> POWERSHELL = List.of(TouchUp.of(VARIABLE, "\\$\\w++(?::\\w++)?"));

  static final List<TouchUp> RUST =
      List.of(
          // The lexer has Java's numbers: it takes the dots of 1..5, and rejects 5u8.
          TouchUp.of(LITERAL, "\\b\\d\\w*+(?:\\.\\d\\w*+)?(?:(?<=\\d[eE])[+-]\\d\\w*+)?")
              .hiddenFromLexer(),
          // These were reserved before Rust 1.0, and are ordinary names now.
          TouchUp.of(PLAIN, "\\b(?:alignof|offsetof|proc|pure|sizeof|tup)\\b"),
          TouchUp.of(TYPE, "\\b(?:[A-Z][A-Z\\d]*+[a-z]\\w*+|[A-Z]\\b)"),
          TouchUp.of(KEYWORD, "\\b(?:async|await|Self)\\b"),
          TouchUp.of(FUNCTION, "\\bfn (\\w++)"),
          // Macros, and their variables.
          TouchUp.of(FUNCTION, "\\b[a-z_]\\w*+!(?!=)"),
          TouchUp.of(VARIABLE, "\\$\\w++"),
          // Lifetimes and labels, which the lexer takes for char literals that never close.
          TouchUp.of(VARIABLE, "'[A-Za-z_]\\w*+(?!')").hiddenFromLexer(),
          // Attributes.
          TouchUp.of(META, "#!?\\[[^\\]\\n]*+\\]?"));

  static final List<TouchUp> SHELL = List.of(NOT_A_COMMAND);

  /** For Python's lexer, which has TOML's comments, numbers and all four kinds of string. */
  static final List<TouchUp> TOML =
      List.of(
          TouchUp.of(LITERAL, "\\b(?:true|false)\\b"),
          // Dates and times.
          TouchUp.of(LITERAL, "\\b\\d++[-:]\\d[\\d:.+TZ-]*+"),
          TouchUp.of(ATTRIBUTE, "(?<![\\w.-])[\\w.-]++(?= *+=)"),
          // Tables. A line of an array has a comma, or starts with a value.
          TouchUp.of(META, "^ *+(\\[++[A-Za-z_][^\\],\\n]*+\\]++)"));

  /** The lexer finds little but quoted strings and comments. */
  static final List<TouchUp> YAML =
      List.of(
          // The apostrophe of a word opens no string, and the # of a URL no comment.
          TouchUp.of(PLAIN, "(?<=\\S)#").hiddenFromLexer(),
          TouchUp.of(PLAIN, "(?<=\\p{L})'(?=\\p{L})").hiddenFromLexer(),
          TouchUp.of(
              LITERAL, "(?:[:-] ++|[\\[,] *+)(-?\\d[\\d.]*+|true|false|null)(?= *+(?:[,\\]}#]|$))"),
          TouchUp.of(ATTRIBUTE, "(?:^[ -]*+|[{,] *+)([\\w./-]++)(?=:(?: |$))"));
}
