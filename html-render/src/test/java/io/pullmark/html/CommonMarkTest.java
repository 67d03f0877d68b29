package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import org.junit.jupiter.api.Test;

/** Each construct of CommonMark, in examples of our own. */
class CommonMarkTest {
  private static void block(String markdown, String html) {
    assertThat(HtmlRenderer.standard().render(Parser.commonMark().parse(markdown)))
        .as(markdown)
        .isEqualTo(html);
  }

  private static void inline(String markdown, String html) {
    block(markdown, "<p>" + html + "</p>\n");
  }

  @Test
  void nothingRendersAsNothing() {
    block("", "");
    block(" \n\t\n", "");
    block("\uFEFF", "");
  }

  @Test
  void onlyALeadingByteOrderMarkIsDropped() {
    block("\uFEFF# a\uFEFF", "<h1>a\uFEFF</h1>\n");
  }

  @Test
  void nulBecomesTheReplacementCharacter() {
    inline("a\0b &#0;", "a\uFFFDb \uFFFD");
  }

  @Test
  void headingsHaveHashesOrAnUnderline() {
    block("###### six ##\t", "<h6>six</h6>\n");
    block("# C#", "<h1>C#</h1>\n");
    block("## ##", "<h2></h2>\n");
    block("two\nlines\n--", "<h2>two\nlines</h2>\n");
    inline("####### seven", "####### seven");
  }

  @Test
  void thematicBreaksWinOverListItems() {
    block("* * *\n_ _ _", "<hr />\n<hr />\n");
    block("- * * *", "<ul>\n<li>\n<hr />\n</li>\n</ul>\n");
  }

  @Test
  void indentedCodeKeepsOnlyItsInnerBlankLines() {
    block("    a\n\n     <b\n      \n\nc", "<pre><code>a\n\n &lt;b\n</code></pre>\n<p>c</p>\n");
  }

  @Test
  void onlyWhitespaceEndsALanguage() {
    block("```a\u0001b\tc", "<pre><code class=\"language-a\u0001b\"></code></pre>\n");
  }

  @Test
  void aFenceClosesOnOneAtLeastAsLong() {
    block("````c\\+\\+ x\n```\n`````", "<pre><code class=\"language-c++\">```\n</code></pre>\n");
    block("  ~~~\n   a\n b", "<pre><code> a\nb\n</code></pre>\n");
    block("```c\tx", "<pre><code class=\"language-c\"></code></pre>\n");
    inline("``` a`", "``` a`");
  }

  @Test
  void aFenceThatIsIndentedByPartOfATabTakesAsMuchOffItsLines() {
    block("- a\n\t```\n\tb", "<ul>\n<li>a\n<pre><code>b\n</code></pre>\n</li>\n</ul>\n");
  }

  @Test
  void whatRemainsOfASplitTabIsSpaces() {
    block(">\t\tx", "<blockquote>\n<pre><code>  x\n</code></pre>\n</blockquote>\n");
    block(" ```\n\t", "<pre><code>   \n</code></pre>\n");
  }

  @Test
  void eachKindOfHtmlBlockHasItsOwnEnd() {
    block("<STYLE>\n\n*a*</Style>\n*b*", "<STYLE>\n\n*a*</Style>\n<p><em>b</em></p>\n");
    block("<!-- >\n\n--> x\ny", "<!-- >\n\n--> x\n<p>y</p>\n");
    block("<?a\n\n?>\n<!X\n\n>\n<![CDATA[\n\n]]>", "<?a\n\n?>\n<!X\n\n>\n<![CDATA[\n\n]]>\n");
    block("a\n<nav>\n*b*\n\nc", "<p>a</p>\n<nav>\n*b*\n<p>c</p>\n");
    block("<x-y z>\n*b*", "<x-y z>\n*b*\n");
    block("<?\n\n", "<?\n\n");
    inline("a\n<x-y z>", "a\n<x-y z>");
  }

  @Test
  void quotesTakeLazyParagraphLinesOnly() {
    block("> a\nb", "<blockquote>\n<p>a\nb</p>\n</blockquote>\n");
    block("> a\n---", "<blockquote>\n<p>a</p>\n</blockquote>\n<hr />\n");
  }

  @Test
  void blankLinesLoosenOnlyTheListThatTheyPart() {
    block("- a\n\n- b", "<ul>\n<li>\n<p>a</p>\n</li>\n<li>\n<p>b</p>\n</li>\n</ul>\n");
    block(
        "- > a\n  >\n- b",
        "<ul>\n<li>\n<blockquote>\n<p>a</p>\n</blockquote>\n</li>\n<li>b</li>\n</ul>\n");
    block("- ```\n\n- b", "<ul>\n<li>\n<pre><code>\n</code></pre>\n</li>\n<li>b</li>\n</ul>\n");
  }

  @Test
  void anotherMarkerStartsAnotherList() {
    block(
        "07. a\n8) b",
        "<ol start=\"7\">\n<li>a</li>\n</ol>\n<ol start=\"8\">\n<li>b</li>\n</ol>\n");
    inline("in\n1984. it", "in\n1984. it");
    inline("1234567890. a", "1234567890. a");
  }

  @Test
  void emphasisFollowsFlankingAndTheRuleOfThree() {
    inline("***a** b*", "<em><strong>a</strong> b</em>");
    inline("*a**b*", "<em>a**b</em>");
    inline("snake_case_name 2 * 3 * 4", "snake_case_name 2 * 3 * 4");
    inline("a*€*b", "a*€*b");
    inline("a*😀*b", "a*😀*b");
    inline("*\u00A0a*", "*\u00A0a*");
  }

  @Test
  void codeSpansAreLiteralAndLoseOneSpaceEachSide() {
    inline("`` `*a*\n ``", "<code>`*a*</code>");
    inline("`  `", "<code>  </code>");
    inline("``a `b` c", "``a <code>b</code> c");
  }

  @Test
  void entitiesAndEscapesBecomeText() {
    inline("&copy; &NotEqualTilde; &#x1F600; &#xD800; &nope;", "© ≂̸ 😀 \uFFFD &amp;nope;");
    inline("&CounterClockwiseContourIntegral; &zwnj;", "∳ \u200C");
    inline("\\<a\\> \\a \\![b]", "&lt;a&gt; \\a ![b]");
  }

  @Test
  void linksEncodeTheirDestinationAndEscapeTheirTitle() {
    inline("[a](<é %20%z> '\"&lt;')", "<a href=\"%C3%A9%20%20%25z\" title=\"&quot;&lt;\">a</a>");
    inline("[a [b](c)](d)", "[a <a href=\"c\">b</a>](d)");
    inline("![*a* `b` ![c](d)](e)", "<img src=\"e\" alt=\"a b c\" />");
  }

  @Test
  void labelsMatchByUnicodeCaseFolding() {
    inline("[STRASSE  ΟΔΟΣ]\n\n[straẞe οδος]: u", "<a href=\"u\">STRASSE  ΟΔΟΣ</a>");
    inline("[ı]\n\n[I]: u", "[ı]");
  }

  @Test
  void theFirstDefinitionWinsWhereverItStands() {
    block("[a][]\n> [a]: 1\n\n[a]: 2", "<p><a href=\"1\">a</a></p>\n<blockquote>\n</blockquote>\n");
    inline("[a]: 1\n'not' a title [a]", "'not' a title <a href=\"1\">a</a>");
    inline("[a]: 1 [b]: '", "[a]: 1 [b]: '");
  }

  @Test
  void aDefinitionFarAheadIsFound() {
    String filler = "# h\n".repeat(200_000);

    block(
        "[a] [b]\n" + filler + "[a]: u",
        "<p><a href=\"u\">a</a> [b]</p>\n" + "<h1>h</h1>\n".repeat(200_000));
  }

  @Test
  void angleBracketsHoldAutolinksOrHtml() {
    inline(
        "<ab:c&d> <e@f.g>",
        "<a href=\"ab:c&amp;d\">ab:c&amp;d</a> <a href=\"mailto:e@f.g\">e@f.g</a>");
    inline("a <b c='*'\nd> <!--> <?*?> <1>", "a <b c='*'\nd> <!--> <?*?> &lt;1&gt;");
  }

  @Test
  void blankBracketsAreNoLabel() {
    inline("[a][ ]\n\n[a]: u", "<a href=\"u\">a</a>[ ]");
  }

  @Test
  void controlCharsAreNeitherSpaceNorPartOfAnAddress() {
    inline("[a]: b\u000Bc", "[a]: b\u000Bc");
    inline("\u000B[a]: b", "\u000B[a]: b");
    inline("[\u000Ea]\n\n[a]: b", "[\u000Ea]");
    inline("<ab:\u007F>", "&lt;ab:\u007F&gt;");
  }

  @Test
  void anUnquotedValueMayHoldAControlCharInATagThatStartsABlock() {
    block("<a b=\u001E>\n*c*", "<a b=\u001E>\n*c*\n");
  }

  @Test
  void unicodesOtherLineEndingsAreOrdinaryChars() {
    inline("<div\u2028", "&lt;div\u2028");
    inline("[a](\u0085)", "<a href=\"%C2%85\">a</a>");
  }

  @Test
  void twoSpacesOrABackslashMakeAHardBreak() {
    inline("a  \t\nb\t \nc", "a\nb\nc");
    inline("a  \n b\\\nc \nd\\", "a<br />\nb<br />\nc\nd\\");
  }
}
