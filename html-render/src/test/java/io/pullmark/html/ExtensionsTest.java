package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import org.junit.jupiter.api.Test;

/** The corners of each extension, in examples of our own. The docs show the plain cases. */
class ExtensionsTest {
  private Parser parser = Parser.commonMark();

  private void enable(Extension... extensions) {
    parser = Parser.builder().enable(extensions).build();
  }

  private String html(String markdown) {
    return HtmlRenderer.standard().render(parser.parse(markdown)).replace(">\n", ">");
  }

  private void block(String markdown, String html) {
    assertThat(html(markdown)).as(markdown).isEqualTo(html);
  }

  private void inline(String markdown, String html) {
    block(markdown, "<p>" + html + "</p>");
  }

  private static String table(String head, String body) {
    return "<table><thead><tr>" + head + "</tr></thead><tbody>" + body + "</tbody></table>";
  }

  private static String link(String href, String text) {
    return "<a href=\"" + href + "\">" + text + "</a>";
  }

  @Test
  void tableRowsArePaddedOrCutToTheHeader() {
    enable(Extension.TABLES);
    block(
        "a|b\n-|-\n`\\|`\nc|d|e",
        table(
            "<th>a</th><th>b</th>",
            "<tr><td><code>|</code></td><td></td></tr><tr><td>c</td><td>d</td></tr>"));
    inline("a|b\n|-", "a|b\n|-");
    inline("a|b\n|-|:|", "a|b\n|-|:|");
  }

  @Test
  void aTableCanFollowALineOfText() {
    enable(Extension.TABLES);
    block("x\n|a\n|-", "<p>x</p>" + table("<th>a</th>", ""));
    block(
        "Intro\na | b\n--- | ---\nc | d",
        "<p>Intro</p>" + table("<th>a</th><th>b</th>", "<tr><td>c</td><td>d</td></tr>"));
    block("x\na\n:-", "<p>x</p>" + table("<th style=\"text-align: left\">a</th>", ""));
    block("x\nrun:\n- |", "<p>x\nrun:</p><ul><li>|</li></ul>");
  }

  @Test
  void aTableEndsAtAnotherBlockALonePipeOrALazyLine() {
    enable(Extension.TABLES);
    block("|a\n|-\n2. b", table("<th>a</th>", "") + "<ol start=\"2\"><li>b</li></ol>");
    block("|a\n|-\n|", table("<th>a</th>", "") + "<p>|</p>");
    block("> |a\n> |-\nb", "<blockquote>" + table("<th>a</th>", "") + "</blockquote><p>b</p>");
  }

  @Test
  void oneTildeStrikesOnlyWholeWordsAndYieldsToSubscript() {
    enable(Extension.STRIKETHROUGH);
    inline("~a~ b~c~d e~~!~~ ~~~f~~~", "<del>a</del> b~c~d e<del>!</del> ~~~f~~~");
    enable(Extension.STRIKETHROUGH, Extension.SUBSCRIPT);
    inline("~~a~b~c~~", "<del>a<sub>b</sub>c</del>");
  }

  @Test
  void superscriptsOfPunctuationMustClingToAWord() {
    enable(Extension.SUPERSCRIPT);
    inline("K^+^ ^-^ [^a] [^b]", "K<sup>+</sup> ^-^ [^a] [^b]");
  }

  @Test
  void highlightNeedsExactlyTwoSigns() {
    enable(Extension.HIGHLIGHT);
    inline("x == y ===z=== u==v==w", "x == y ===z=== u<mark>v</mark>w");
  }

  @Test
  void aTaskMarkerOpensAnItemAndNothingElse() {
    enable(Extension.TASK_LISTS);
    block(
        "- [X]\n- [x]a",
        "<ul><li><input disabled=\"\" type=\"checkbox\" checked=\"\" /></li><li>[x]a</li></ul>");
    block("-\n\n[x] a", "<ul><li></li></ul><p>[x] a</p>");
  }

  @Test
  void bareUrlsKeepTheirMarkupCharsButNotTheSentences() {
    enable(Extension.AUTOLINKS);
    inline(
        "(*https://a.b/_c_/(d)*).",
        "(<em>" + link("https://a.b/_c_/(d)", "https://a.b/_c_/(d)") + "</em>).");
    inline("www.a.b?c&d&e;", link("http://www.a.b?c&amp;d", "www.a.b?c&amp;d") + "&amp;e;");
    inline("xwww.a.b www. www.a_b.c http://", "xwww.a.b www. www.a_b.c http://");
  }

  @Test
  void bareLinksNeverNestInLinks() {
    enable(Extension.AUTOLINKS);
    inline("[see www.a.b/c\\_d e@f.g](u)", link("u", "see www.a.b/c_d e@f.g"));
    inline("[see www.a.b too", "[see " + link("http://www.a.b", "www.a.b") + " too");
  }

  @Test
  void addressesAreFoundAfterEmphasis() {
    enable(Extension.AUTOLINKS);
    inline(
        "_a+b@c.d_. e@f g@h.i-", "<em>" + link("mailto:a+b@c.d", "a+b@c.d") + "</em>. e@f g@h.i-");
    inline("a\\_b@c.d react@18.2.0", "a_b@c.d react@18.2.0");
  }

  @Test
  void footnotesMatchInAnyCaseAndAreEscaped() {
    enable(Extension.FOOTNOTES);
    assertThat(html("[^É\"] [^no]\n\n[^é\"]: a\n\n    b\n\nc"))
        .startsWith(
            "<p><sup class=\"footnote-reference\">" + link("#%C3%A9%22", "1") + "</sup> [^no]</p>")
        .contains("id=\"é&quot;\"")
        .endsWith("<p>a</p><p>b</p></div><p>c</p>");
  }

  @Test
  void aFootnoteIsNoLinkLabelAndNestsInNoOther() {
    enable(Extension.FOOTNOTES);
    assertThat(html("[a][^b]\n\n[a]: u\n[^b]: x\n    [^c]: y"))
        .startsWith("<p>" + link("u", "a") + "<sup")
        .contains("<p>x</p></div><div");
  }

  @Test
  void aDefinedLabelAfterAFootnoteMakesItALinksText() {
    enable(Extension.FOOTNOTES);
    String definitions = "\n\n[b]: u\n\n[^a]: x";
    assertThat(html("[^a][b]" + definitions)).startsWith("<p>" + link("u", "^a") + "</p>");
    assertThat(html("[^a][c]" + definitions)).contains("</sup>[c]</p>");
    assertThat(html("[^a][b](v)" + definitions)).contains("</sup>" + link("v", "b"));
  }

  @Test
  void aFootnoteAndAHeadingNeverShareAnId() {
    enable(Extension.FOOTNOTES, Extension.HEADING_ATTRIBUTES);
    assertThat(html("# N {#n}\n\nx[^n]\n\n[^n]: A"))
        .contains("<h1 id=\"n\">", link("#n:footnote", "1"), "id=\"n:footnote\"");
    assertThat(html("x[^n]\n\n# N {#n}\n\n[^n]: A"))
        .contains("<h1 id=\"n:heading\">", link("#n", "1"), "definition\" id=\"n\"");
  }

  @Test
  void aSecondDefinitionOfAFootnoteHasNoId() {
    enable(Extension.FOOTNOTES);
    assertThat(html("[^a]: A\n\n[^a]: B")).containsOnlyOnce("id=").contains("<p>B</p>");
  }

  @Test
  void doubleBracketsBeforeATargetAreALinksText() {
    enable(Extension.WIKILINKS);
    inline(
        "See [[1]](https://example.com/x).", "See " + link("https://example.com/x", "[1]") + ".");
    inline(
        "[[1]][r] [[1]](u 't')\n\n[r]: v", link("v", "[1]") + " <a href=\"u\" title=\"t\">[1]</a>");
    inline("![[1]](u)", "<img src=\"u\" alt=\"[1]\" />");
    inline("[[a]](an aside) [[a]][b]", link("a", "a") + "(an aside) " + link("a", "a") + "[b]");
  }

  @Test
  void oldFootnotesEndAtABlankLineOutsideCode() {
    enable(Extension.OLD_FOOTNOTES, Extension.FOOTNOTES);
    assertThat(html("[^a]:\n```\n\n```\n\n    b"))
        .endsWith("<pre><code></code></pre></div><pre><code>b\n</code></pre>");
  }

  @Test
  void aBlankLineBeforeAListOfOldFootnotesLeavesItTight() {
    enable(Extension.OLD_FOOTNOTES);
    String list = "- [^a]:[^b]:c\n- d";
    assertThat(html("\n" + list)).isEqualTo(html(list)).contains("<li>d</li>");
  }

  @Test
  void defaultQuoteKindsStandAloneOnTheirLine() {
    enable(Extension.BLOCK_QUOTE_KINDS);
    block("> [!cAuTion] \na", "<blockquote class=\"markdown-alert-caution\"><p>a</p></blockquote>");
    block("> [!NOTE] a", "<blockquote><p>[!NOTE] a</p></blockquote>");
  }

  @Test
  void smartQuotesPairAndApostrophesDoNot() {
    enable(Extension.SMART_PUNCTUATION);
    inline("'90s aren't 'old' *\"`a`\"* 12\"", "’90s aren’t ‘old’ <em>“<code>a</code>”</em> 12”");
    inline("a-b ----- \\-- .... `--`", "a-b —– -- …. <code>--</code>");
  }

  @Test
  void headingAttributesStayAttributes() {
    enable(Extension.HEADING_ATTRIBUTES);
    block("# a # {#\"x b=\"c d\"e=f /g =h}", "<h1 id=\"&quot;x\" b=\"&quot;c\">a</h1>");
    block("a {<b>}\n=", "<h1>a {<b>}</h1>");
  }

  @Test
  void frontMatterThatIsNeverClosedIsOrdinaryMarkdown() {
    enable(Extension.YAML_METADATA, Extension.PLUS_METADATA);
    block("---\n# a\n+++\nb = 1\n+++\n+++\nc=", "<hr /><h1>a</h1><p>+++\nc=</p>");
    block("a\n\n---\n# b\n\n---", "<p>a</p><hr /><h1>b</h1><hr />");
    block("+++\n\n---\n---", "<p>+++</p><hr /><hr />");
    block("---\na\n...\n> ---\n> b\n> ---", "<blockquote><hr /><h2>b</h2></blockquote>");
  }

  @Test
  void pricesAreNoMaths() {
    enable(Extension.MATH);
    inline("$5 and $10, $5-$10, $a $", "$5 and $10, $5-$10, $a $");
    inline("$\\$_{$a$}<$", "<span class=\"math math-inline\">\\$_{$a$}&lt;</span>");
    inline("$}{$", "$}{$");
  }

  @Test
  void termsJoinTheListBeforeThemAndBlankLinesLoosenIt() {
    enable(Extension.DEFINITION_LISTS);
    block(
        "a\n: b\n\n: c\n\nd\n: e\n\nf",
        "<dl><dt>a</dt><dd>b</dd><dd>c</dd><dt>d</dt><dd>e</dd></dl><p>f</p>");
    block("a\n\n: b", "<dl><dt>a</dt><dd><p>b</p></dd></dl>");
    block("a\n: b\n\n  c", "<dl><dt>a</dt><dd><p>b</p><p>c</p></dd></dl>");
    block("# a\n: b", "<h1>a</h1><p>: b</p>");
  }

  @Test
  void aWikilinksTargetIsVerbatimAndItsTextIsMarkdown() {
    enable(Extension.WIKILINKS);
    inline(
        "[[*a*&amp;]] [[*b|c* *d*]]",
        link("*a*&amp;amp;", "*a*&amp;amp;") + " " + link("*b", "c* <em>d</em>"));
    inline("![[a|b]] [[]] [[a\nb]]", "<img src=\"a\" alt=\"b\" /> [[]] [[a\nb]]");
  }

  @Test
  void aContainersCloserWorksAfterListsAndHtmlButNotInCode() {
    enable(Extension.CONTAINERS);
    block(
        ":::: a\n::: b\n- c\n::::\nd",
        "<div class=\"a\"><div class=\"b\"><ul><li>c</li></ul></div><p>d</p></div>");
    block(":::: a\n:::\n<p>\n::::", "<div class=\"a\"><p>:::</p><p></div>");
    block("::: a\n```\n:::", "<div class=\"a\"><pre><code>:::\n</code></pre></div>");
    block("::: spoiler <b>", "<details><summary>&lt;b&gt;</summary></details>");
  }

  @Test
  void cjkEmphasisLeavesOtherScriptsAlone() {
    enable(Extension.CJK_EMPHASIS);
    inline("**(注)**の a**(b)**c", "<strong>(注)</strong>の a**(b)**c");
    inline("字\uDB40\uDD00*(a)*한 😀*(b)*c", "字\uDB40\uDD00<em>(a)</em>한 😀*(b)*c");
  }
}
