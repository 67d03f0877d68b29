package io.pullmark.html;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where Pullmark differs from cmark-gfm on purpose. docs/github.md gives the reasons. */
enum GfmDifference {
  URL_WITHIN_BRACKETS(
      "[see https://a.b]", "(?s)\\[(?![ x]]|b]|\\^a]).*[\\s*_~(](www\\.|https?://)"),
  URL_WITHIN_RAW_LINK("<a href=\"/\">https://a.b</a>", "<a href"),
  URL_BEFORE_UNICODE_SPACE("https://a.b\u3000c", "[\u00A0\u3000]"),
  URL_BEFORE_UNDERSCORE("_https://a.b_ c", "(www\\.|://)[\\p{L}\\d._-]*_"),
  WWW_WITHOUT_DOMAIN("www.!", "www\\.[^\\p{L}\\d]"),
  ESCAPE_IN_ADDRESS("a\\@b.cd", "\\\\[@_]"),
  USER_IN_ANOTHER_SCHEME("ssh://git@a.bc", "(?<!\\shttps)://[\\w.]*@"),
  ADDRESSES_RUN_TOGETHER("a@b.cd@e.fg", "@[\\w.+-]*@"),
  TILDE_WITHIN_WORD("a~b~c", "[^\\s~]~[^\\s~]"),
  TILDES_BESIDE_PUNCTUATION("~~注。~~次", "~~[\\p{P}\\p{S}]|[\\p{P}\\p{S}]~~"),
  TASK_AFTER_ANOTHER_MARKER("> - [ ] a", "[>.-] +- \\[[ x]]"),
  TASK_WITHOUT_TEXT("- [ ]", "- \\[[ x]]\n"),
  DELIMITER_ROW_LIKE_ITEM("a | b\n- | -", "\n *- [ |:-]*\n"),
  HEADER_BEFORE_HARD_BREAK("a | b\\\n--- | ---", "\\\\\n"),
  ESCAPED_PIPE_BEFORE_TABLE("`\\|`\n|a|\n|-|", "(?s)\\\\\\|.*\n.*\n[|-]"),
  DEFINITION_BEFORE_TABLE("[b]: /u\n|a|\n|-|", "]:.*\n(.+\n)*[|-]"),
  DEFINITION_BEFORE_RULE("[b]: /u\n---", "]:.*\n-"),
  DEFINITION_WITH_OPEN_PARENTHESIS("[b]: /u(", "]:\\s*\\S*\\("),
  LINK_BEFORE_FOOTNOTE("[b][^a]\n\n[b]: /u\n\n[^a]: n", "(?<!\\^a)]\\[\\^"),
  LINK_AFTER_FOOTNOTE("[^a][b](/v)\n\n[b]: /u\n\n[^a]: n", "\\^a]\\[b][(\\[]"),
  FOOTNOTE_WITHIN_LINK("[b [^a]](/u)\n\n[^a]: n", "(?s)\\[.*\\[\\^a].*]\\(|!\\[\\^"),
  TAB_BEFORE_FENCE("- a\n\t```\n\tb", "\t(```|~~~)"),
  IPV6_HOST("<http://[::1]/>", "//\\["),
  LAZY_TAG("- a\n<br>", "\n *<br> *\n"),
  SYMBOL_BESIDE_EMPHASIS("*£*a", "[£😀]");

  final String example;

  @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
  private final Pattern sign;

  GfmDifference(String example, String sign) {
    this.example = example + "\n";
    this.sign = Pattern.compile(sign);
  }

  /** Returns whether a text may show this difference. */
  boolean mayShowIn(String markdown) {
    return sign.matcher(markdown).find();
  }

  static boolean anyMayShowIn(String markdown) {
    return Stream.of(values()).anyMatch(difference -> difference.mayShowIn(markdown));
  }
}
