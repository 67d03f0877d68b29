package io.pullmark.highlight;

import static io.pullmark.highlight.RulePainter.rule;
import static io.pullmark.highlight.RulePainter.words;
import static io.pullmark.highlight.Style.ATTRIBUTE;
import static io.pullmark.highlight.Style.COMMENT;
import static io.pullmark.highlight.Style.DELETED;
import static io.pullmark.highlight.Style.FUNCTION;
import static io.pullmark.highlight.Style.INSERTED;
import static io.pullmark.highlight.Style.KEYWORD;
import static io.pullmark.highlight.Style.LITERAL;
import static io.pullmark.highlight.Style.META;
import static io.pullmark.highlight.Style.PLAIN;
import static io.pullmark.highlight.Style.STRING;
import static io.pullmark.highlight.Style.TYPE;
import static io.pullmark.highlight.Style.VARIABLE;

import io.pullmark.highlight.RulePainter.Rule;

/** The rules of languages for which RSyntaxTextArea has no lexer. */
final class Grammars {
  private Grammars() {}

  private static final Rule SLASH_COMMENT = rule(COMMENT, "//.*+|/\\*(?s:.*?)(?:\\*/|\\z)");
  private static final Rule HASH_COMMENT = rule(COMMENT, "#.*+");
  private static final Rule TRIPLE_QUOTED = rule(STRING, "\"\"\"(?s:.*?)(?:\"\"\"|\\z)");
  private static final Rule DOUBLE_QUOTED = rule(STRING, "\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"?");
  private static final Rule SINGLE_QUOTED = rule(STRING, "'(?:[^'\\\\\\r\\n]|\\\\.)*+'?");
  private static final Rule NUMBER =
      rule(LITERAL, "\\d\\w*+(?:\\.\\d\\w*+)?(?:(?<=\\d[eE])[+-]\\d++)?");
  private static final Rule CAPITALIZED = rule(TYPE, "[A-Z][A-Z\\d]*+[a-z]\\w*+|[A-Z]\\b");

  /** A file's name is told from a deleted {@code -- comment} by the line that follows it. */
  static final Painter DIFF =
      RulePainter.of(
          rule(META, "^--- .*+(?=\\R\\+\\+\\+ )\\R.*+|^(?:diff|index|Index:) .*+"),
          rule(FUNCTION, "^@@.*+|^\\d[\\d,]*+[acd]\\d[\\d,]*+$"),
          rule(INSERTED, "^[+>].*+"),
          rule(DELETED, "^[-<].*+"),
          rule(COMMENT, "^\\\\ .*+"),
          rule(PLAIN, ".++"));

  static final Painter GRAPHQL =
      RulePainter.of(
          HASH_COMMENT,
          TRIPLE_QUOTED,
          DOUBLE_QUOTED,
          NUMBER,
          rule(VARIABLE, "\\$\\w++"),
          rule(META, "@\\w++"),
          rule(ATTRIBUTE, "\\w++(?=:)"),
          words(LITERAL, "true false null"),
          // Each of these is also a common name for a field, which stands alone or has arguments.
          rule(
              KEYWORD,
              "^(?:query|mutation|subscription|schema)\\b|(?:query|mutation|subscription|fragment"
                  + "|on|type|interface|union|enum|input|scalar|directive|implements)(?= ++[A-Z@])"
                  + "|extend(?= ++[a-z])|^fragment\\b"),
          rule(TYPE, "[A-Z]\\w*+"));

  static final Painter HCL =
      RulePainter.of(
          HASH_COMMENT,
          SLASH_COMMENT,
          // An interpolation may hold quotes of its own.
          rule(STRING, "\"(?:[$%]\\{[^}\\r\\n]*+|[^\"\\\\\\r\\n]|\\\\.)*+\"?"),
          rule(STRING, "<<-?(\\w++)$(?s:.*?)(?:^[ \\t]*+\\1$|\\z)"),
          NUMBER,
          rule(ATTRIBUTE, "[\\w-]++(?= *+=(?![=>]))"),
          rule(PLAIN, "\\.[A-Za-z_][\\w-]*+"),
          words(LITERAL, "true false null"),
          words(KEYWORD, "for in if else endif endfor"),
          rule(VARIABLE, "(?:var|local|module|data|each|count|path|self)(?=\\.)"),
          words(TYPE, "string number bool any list map set object tuple"),
          rule(FUNCTION, "\\w++(?=\\()"),
          // The type of a block, before its labels.
          rule(KEYWORD, "[\\w-]++(?=(?: ++\"[^\"\\r\\n]*+\")*+ *+\\{)"));

  /** What stands between the braces of a Jinja or Django tag. */
  static final RulePainter JINJA_TAG =
      RulePainter.of(
          rule(META, "\\{[{%][-+]?|[-+]?[%}]\\}"),
          DOUBLE_QUOTED,
          SINGLE_QUOTED,
          NUMBER,
          rule(KEYWORD, "(?=\\w)(?<=\\{%[-+]?\\s{0,9})\\w++"),
          rule(FUNCTION, "(?=\\w)(?<=\\| ?)\\w++"),
          rule(PLAIN, "\\.\\w++"),
          words(LITERAL, "true false none True False None"),
          words(KEYWORD, "and as else if import in is not only or recursive with without"));

  static final Painter NGINX =
      RulePainter.of(
          HASH_COMMENT,
          DOUBLE_QUOTED,
          SINGLE_QUOTED,
          rule(VARIABLE, "\\$(?:\\w++|\\{\\w++\\})"),
          // A directive is the first word of its statement.
          rule(KEYWORD, "(?=[a-z])(?<=(?:^|[;{}])[ \\t]{0,40})\\w++(?=[\\s;{])"),
          rule(LITERAL, "(?:on|off|\\d[\\d.:]*+[a-zA-Z]{0,2})(?=[\\s;])"),
          // In an argument, # starts no comment and a quote no string.
          rule(PLAIN, "[^\\s;{}$]++"));

  static final Painter SOLIDITY =
      RulePainter.of(
          SLASH_COMMENT,
          DOUBLE_QUOTED,
          SINGLE_QUOTED,
          NUMBER,
          rule(META, "pragma\\b[^;\\r\\n]*+"),
          words(LITERAL, "true false wei gwei ether seconds minutes hours days weeks"),
          words(TYPE, "address bool string mapping bytes\\d*+ u?int\\d*+ u?fixed[\\dx]*+"),
          words(
              KEYWORD,
              "abstract anonymous as assembly break calldata catch constant constructor continue"
                  + " contract delete do else emit enum error event external fallback for function"
                  + " if immutable import indexed interface internal is let library memory modifier"
                  + " new override payable private public pure receive return returns revert"
                  + " storage struct transient try type unchecked using view virtual while"),
          words(VARIABLE, "abi block msg super this tx"),
          words(FUNCTION, "assert ecrecover gasleft keccak256 require selfdestruct sha256"),
          CAPITALIZED);

  static final Painter SWIFT =
      RulePainter.of(
          SLASH_COMMENT,
          rule(STRING, "(#++)\"(?s:.*?)(?:\"\\1|\\z)"),
          TRIPLE_QUOTED,
          // An interpolation may hold quotes of its own.
          rule(STRING, "\"(?:\\\\\\([^)\\r\\n]*+|[^\"\\\\\\r\\n]|\\\\.)*+\"?"),
          NUMBER,
          rule(META, "[@#]\\w++"),
          rule(VARIABLE, "\\$\\w++"),
          rule(PLAIN, "`\\w++`|\\.\\.[.<]|\\.[a-z_]\\w*+"),
          words(LITERAL, "true false nil"),
          words(
              KEYWORD,
              "actor any as associatedtype async await break case catch class continue convenience"
                  + " default defer deinit didSet do else enum extension fallthrough fileprivate"
                  + " final for func get guard if import in indirect init inout internal is lazy"
                  + " let mutating nonisolated open operator override private protocol public"
                  + " repeat required rethrows return self Self set some static struct subscript"
                  + " super switch throw throws try typealias unowned var weak where while willSet"),
          rule(FUNCTION, "(?<=\\bfunc )\\w++"),
          rule(TYPE, "[A-Z]\\w*+"));
}
