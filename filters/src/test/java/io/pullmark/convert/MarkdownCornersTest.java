package io.pullmark.convert;

import static io.pullmark.options.Extension.AUTOLINKS;
import static io.pullmark.options.Extension.BLOCK_QUOTE_KINDS;
import static io.pullmark.options.Extension.CJK_EMPHASIS;
import static io.pullmark.options.Extension.CONTAINERS;
import static io.pullmark.options.Extension.DEFINITION_LISTS;
import static io.pullmark.options.Extension.HEADING_ATTRIBUTES;
import static io.pullmark.options.Extension.LATEX_MATH;
import static io.pullmark.options.Extension.MATH;
import static io.pullmark.options.Extension.OLD_FOOTNOTES;
import static io.pullmark.options.Extension.TABLES;
import static io.pullmark.options.Extension.WIKILINKS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents whose plainest spelling would be misread. */
class MarkdownCornersTest {
  @Test
  void keepsAListTightWhoseEmptyItemFollowsText() {
    rewrites("- a\n  - [x]: y", "- a\n  - [//]: #");
    rewrites("[^a]: b\n- [x]: y", "[^a]: b\n- [//]: #", OLD_FOOTNOTES);
  }

  @Test
  void fencesCodeThatWouldJoinItsBullet() {
    rewrites("-\n      --", "- ```\n  --\n  ```");
  }

  @Test
  void keepsIndentedHtmlOutOfATightList() {
    rewrites("-\n   - a\n    <div", "-\n    - a\n    <div");
    rewrites("[^a]: b\n:  #\n  <a>", "[^a]: b\n  : #\n  <a>", OLD_FOOTNOTES, DEFINITION_LISTS);
    rewrites("- a\n  - -  b\n      <div", "- a\n  - -   b\n      <div");
  }

  @Test
  void writesNoBlankLineInAnOldFootnote() {
    keeps("[^a]: - ::: b\n  [^c]:", OLD_FOOTNOTES, CONTAINERS);
    rewrites("[^a]: b\n|-\n|", "[^a]: | b |\n| --- |\n|", OLD_FOOTNOTES, TABLES);
    rewrites("\n[^a]:- [^b]:[^c]:", "[^a]: - [^b]:\n  [^c]:", OLD_FOOTNOTES);
  }

  @Test
  void endsTheParagraphOfAnOldFootnote() {
    keeps("[^a]: > [^b]: c\n>\nd", OLD_FOOTNOTES);
    keeps("a\n: [^b]: c\n\nd\n:", OLD_FOOTNOTES, DEFINITION_LISTS);
  }

  @Test
  void escapesAHeaderThatLooksLikeADelimiterRow() {
    rewrites("- a\n      |-\n  |-", "- a\n  | \\- |\n  | --- |", TABLES);
  }

  @Test
  void underlinesNoHeadingThatWouldContinueTheBlockBefore() {
    rewrites("- a\n  -|\n  # b&#10;c", "- | a |\n  | --- |\n  # b&#10;c", TABLES);
    keeps("- a\n  - b\n  # c&#10;d");
  }

  @Test
  void givesAHeadingAnEmptyBlockToKeepItsEnd() {
    keeps("a\\\n{}\n===", HEADING_ATTRIBUTES);
    keeps("# www.a.bc/{d} {}", HEADING_ATTRIBUTES, AUTOLINKS);
  }

  @Test
  void closesNothingThatALabelOpens() {
    rewrites("[[`]]``", "[[`]]&#96;&#96;", WIKILINKS);
    keeps("[^`] ``a`` [b](&#96;)", OLD_FOOTNOTES);
    rewrites("[[$]]a\\$", "[[$]]a&#36;", WIKILINKS, MATH);
    rewrites("[[<?]]?&gt;", "[[<?]]?&#62;", WIKILINKS);
    rewrites("[[<!a]]_@b.b", "[[<!a]][_@b.b](mailto:_@b.b)", WIKILINKS, AUTOLINKS);
    keeps("[[<!a]] [b](c&#32;&#62; \"&#62;\")", WIKILINKS);
    keeps("[^\\[] [a&#93;](b)", OLD_FOOTNOTES, LATEX_MATH);
    keeps("[^<\\(] [a](b&#41;)", OLD_FOOTNOTES, LATEX_MATH);
  }

  @Test
  void knowsAllThatTheParserTakesForCjk() {
    keeps("*a!\uDB40\uDD00*b", CJK_EMPHASIS);
    keeps("a*₩b*", CJK_EMPHASIS);
    keeps("*a”\uFE01*b", CJK_EMPHASIS);
  }

  @Test
  void keepsAQuoteFromGainingAKind() {
    keeps(">\n> [!NOTE]\n> a\n> ---", BLOCK_QUOTE_KINDS);
    keeps(">\n> [!NOTE]\n\n[!NOTE]: a", BLOCK_QUOTE_KINDS);
  }

  @Test
  void keepsAnAddressThatStartsLikeAnHtmlBlock() {
    keeps("[<?@c>]()");
  }

  @Test
  void partsBulletsThatWouldBeARuleBeforeIndentedHtml() {
    keeps("- -\n    -\n       <a>");
  }

  @Test
  void spacesAContainerAlikeInTightAndLooseLists() {
    rewrites("- [x]: y\n\n  ::: a\n  b\n  - c", "- ::: a\n  b\n\n  - c\n  :::", CONTAINERS);
  }

  @Test
  void partsHtmlFromTheDefinitionThatOpensItsItem() {
    keeps("- a\n  - [//]: #\n\n     <a>");
  }

  @Test
  void writesSpacesForATabThatWouldTurnHtmlIntoCode() {
    assertThat(MarkdownRenderer.of(Set.of()).render(Parser.commonMark().parse("  1.\n      \t<a>")))
        .isEqualTo("1.\n      <a>\n");
  }

  private static void keeps(String markdown, Extension... extensions) {
    rewrites(markdown, markdown, extensions);
  }

  private static void rewrites(String markdown, String expected, Extension... extensions) {
    Parser parser = Parser.builder().enable(extensions).build();
    assertThat(RoundTrip.check(MarkdownRenderer.of(parser.extensions()), parser, markdown))
        .isEqualTo(expected + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\n---\n\na\n",
        "+++\n\na = 1\n+++\n",
        "***\n\na: b\n\n---\n",
        "url=https://a.b; \"https://localhost\" mailto:a@b.cd x=https\\://a.b\n",
        "<a href=\"/\">https://a.b</a>\n",
        "**https://a.b/c**。好\n",
        "[[a]]\\(b)\n",
        "[^a][b][]\n\n[^a]: c\n\n[b]: u\n"
      })
  void frontMatterAndGitHubsLinksComeBackAsWritten(String markdown) {
    Parser parser =
        Parser.gfm().toBuilder()
            .enable(Extension.FRONT_MATTER, Extension.WIKILINKS, Extension.CJK_EMPHASIS)
            .build();

    assertThat(MarkdownRenderer.of(parser.extensions()).render(parser.parse(markdown)))
        .isEqualTo(markdown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$x$, $`a\"b`$ or \\( y \\) cost $5 or $6\n",
        "a\n$$\nu\n=\n\n- v\n$$\n",
        "> \\[\n> a $$ b\n> \\]\n",
        "```math\n$$ \\]\n```\n",
        "| $P(A\\|B)$ |\n| --- |\n",
        "&#91;x](y) \\$x$\n",
        "!!! note\n    a\n\n    ???+ tip inline \"*b*\"\n        c\n\n\\!!! note\n",
        "![a](b.png){width=200 #i .c alt=\"d e\"} [f](u)\\{.g}\n\n# H {#h}\n",
        "<think>\n- a\n</think>\n\n# b\n"
      })
  void mathsAdmonitionsAttributesAndThinkingComeBackAsWritten(String markdown) {
    Parser parser =
        Parser.chat().toBuilder().enable(Extension.ADMONITIONS, Extension.ATTRIBUTES).build();

    assertThat(RoundTrip.check(MarkdownRenderer.of(parser.extensions()), parser, markdown))
        .isEqualTo(markdown);
  }

  @Test
  void anAdmonitionBecomesACalloutForAReaderWithoutThem() {
    Parser parser = Parser.builder().enable(Extension.ADMONITIONS).build();

    assertThat(
            MarkdownRenderer.of(Parser.gfm().extensions()).render(parser.parse("??? tip\n    a")))
        .isEqualTo("> [!tip]- Tip\n> a\n");
  }
}
