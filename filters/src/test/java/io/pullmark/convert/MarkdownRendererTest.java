package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.options.Extension;
import io.pullmark.options.Limits;
import io.pullmark.options.ParserCallbacks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class MarkdownRendererTest {
  private static final MarkdownRenderer STANDARD = MarkdownRenderer.standard();
  private static final Parser EXTENDED =
      Parser.builder()
          .enable(Extension.values())
          .disable(Extension.SMART_PUNCTUATION, Extension.OLD_FOOTNOTES, Extension.LATEX_MATH)
          .build();

  @Test
  void leavesProseAlone() {
    keeps("snake_case, 5 * 3, a < b, 1.5, C#, $5 and $10, it's, a - b, \"so\" -- well...");
    keeps("AT&T, a[i][j], [sic], x^2, ~5 min, a == b, 2*3, C:\\dir, a | b, Hi! #1, a ` b");
    keeps("It was in\n1984. Then\n-5 degrees");
  }

  @Test
  void escapesTextThatWouldBeInlineMarkup() {
    keeps("\\*a\\* \\_b\\_ \\`c\\` \\<d> \\&amp; \\[e](f) \\\\\\* \\![g](h)");
    keeps("\\~\\~a\\~\\~ x\\^2\\^ \\=\\=b\\=\\= \\$c$ \\[^d] [\\[e&#93;]");
  }

  @Test
  void escapesTextThatWouldStartABlock() {
    keeps("\\# a\n\\> b\n\\- c\n1\\. d\n\\===\n\\---\n\\~\\~\\~\n\\<div\n\\: e\n\\|-|");
    keeps("2\\) a\n\n\\[a]: b\n\n- \\[x] c\n\n> \\[!NOTE]");
    keeps("# a \\#\n\n# b {c\\}");
  }

  @Test
  void escapesOnlyForTheExtensionsThatItIsGiven() {
    assertThat(written(Parser.commonMark(), "~~a~~ $b$ [^c]")).isEqualTo("~~a~~ $b$ [^c]\n");
    assertThat(written(Parser.gfm(), "www\\.a.bc http\\://a.bc a\\@b.c"))
        .isEqualTo("www\\.a.bc http\\://a.bc a\\@b.c\n");
    assertThat(written(with(Extension.SMART_PUNCTUATION), "it's 5\\' \\-- \\..."))
        .isEqualTo("it’s 5\\' \\-- \\...\n");
  }

  @Test
  void keepsTheAuthorsMarkers() {
    keeps("*a* _b_ **c** __d__ ***e*** `` ` `` <i>f</i>\\\ng");
    keeps("+ a\n  * b\n+ c\n\n7) d\n\n8) e");
    keeps("~~~~java\na\n~~~~\n\n    b\n\n---\n\n<div>\nc\n</div>\n\n> d\n>\n> > e");
  }

  @Test
  void keepsTheFormOfLinks() {
    keeps("[a](/u \"t\") ![b](<c d>) <http://a.b> <a@b.c> www.a.bc, a@b.c [[P]] [[P|*q*]]");
    keeps("[a][x] [b][] [c] ![c]\n\n[x]: /x \"T\"\n[b]: /b\n[c]: <>");
  }

  @Test
  void writesEachUsedDefinitionOnceAtTheEnd() {
    rewrites("[a]: /a\n[unused]: /u\n\n[a] [A]\n\nb", "[a] [A]\n\nb\n\n[a]: /a");
  }

  @Test
  void keepsTextInBracketsFromBecomingALink() {
    keeps("[a] \\[a] [a]\\(b)\n\n[a]: /a");
    rewrites("\\[a]\n\n[a]\n\n[a]: /a", "[a]\n\n[a](/a)");
  }

  @Test
  void writesDefinitionsBeforeHtmlThatNeverEnds() {
    rewrites("[a]: /a\n\n[a]\n\n<!-- b", "[a]\n\n[a]: /a\n\n<!-- b");
  }

  @Test
  void writesEveryExtension() {
    keeps("---\na: b\n---\n\n+++\nc = 1\n+++\n\n# T {#i .c k=v}");
    keeps("| a | b |\n| :-- | --: |\n| `\\|` |  |");
    keeps("- [x] ~~a~~ H~2~O x^2^ ==b==\n- [ ] $c$ $$d$$");
    keeps("a[^n]\n\n[^n]: b\n\n    c\n\n> [!tip]\n> d");
    keeps("a\n: b\n: c\n\nd\n: e\n\n::: spoiler S\n::: inner\nf\n:::\n:::");
    assertThat(written(with(Extension.OLD_FOOTNOTES), "[^a]: b\n- c")).isEqualTo("[^a]: b\n- c\n");
  }

  @Test
  void keepsTheMarkerAndTitleOfAQuote() {
    ParserCallbacks anyKind =
        new ParserCallbacks() {
          @Override
          public Optional<BlockQuoteKind> blockQuoteKind(String name, String rest) {
            return Optional.of(BlockQuoteKind.Alert.NOTE);
          }
        };
    Parser parser = Parser.gfm().toBuilder().callbacks(anyKind).build();
    assertThat(written(parser, "> [!faq] *Why*\n> So")).isEqualTo("> [!faq] *Why*\n> So\n");
  }

  @Test
  void helpsEmphasisBesideCjkPunctuationUnlessTheReaderAllowsIt() {
    rewrites("**注意。**次へ", "**注意。**&#27425;へ");
    assertThat(written(with(Extension.CJK_EMPHASIS), "**注意。**次へ")).isEqualTo("**注意。**次へ\n");
  }

  @Test
  void normalisesWhatEventsDoNotCarry() {
    rewrites("A\n=\n\n* * *\n\n1. a\n1. b  \nc &copy;", "# A\n\n---\n\n1. a\n2. b\\\n   c ©");
    keeps("Two\nlines\n---");
  }

  @Test
  void keepsNeighbouringBlocksApart() {
    rewrites("- a\n\n[x]: y\n\n- b", "- a\n\n* b");
    rewrites("-    a\n\n    b", "- a\n\n```\nb\n```");
    rewrites("-   a\n\n  <div>", "- a\n\n[//]: #\n\n  <div>");
    keeps("- > a\n  >\n  b");
    keeps("- -\n    -");
    keeps("1. a\n   \t<div>");
    keeps("- ___\n- a\n  ***");
  }

  @Test
  void keepsAListOfOneParagraphLoose() {
    rewrites("- a\n\n  [x]: y", "- a\n\n  [//]: #");
  }

  @Test
  void indentsRawLinesThatWouldStartABlock() {
    keeps("a\n    <div> $$b\n    - c$$");
  }

  @Test
  void handsOverEachBlockBeforeReadingTheNext() {
    StringBuilder out = new StringBuilder();
    List<String> seenAtStart = new ArrayList<>();
    Events events =
        Parser.commonMark()
            .parse("a\n\nb")
            .map(
                event -> {
                  if (event instanceof Event.Start) {
                    seenAtStart.add(out.toString());
                  }
                  return event;
                });
    STANDARD.render(events, out);
    assertThat(seenAtStart).containsExactly("", "a\n");
  }

  @Test
  void reportsAFailingTarget() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThatThrownBy(() -> STANDARD.render(EXTENDED.parse("a"), closed))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void writesDeepNestingOnASmallStack() throws Exception {
    Parser parser = Parser.builder().limits(Limits.defaults().withMaxNesting(50_000)).build();
    String markdown =
        "> - ".repeat(5_000) + "*a **b ".repeat(5_000) + "c" + " b** a*".repeat(5_000);
    FutureTask<String> task =
        new FutureTask<>(() -> MarkdownRenderer.of(Set.of()).render(parser.parse(markdown)));
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertThat(task.get()).isEqualTo(markdown + "\n");
  }

  @Test
  void leavesBracketsBeforeWhatCannotBeATarget() {
    keeps("[a]({{ site.url }}/x) ![b]({% link b.md %}) [c]({{< ref \"c.md\" >}})");
    keeps("[a]({{ \"/x\" | relative_url }}) [b](c d");
    keeps("\\[a](b \"c\") \\[a]( b ) \\[a](b (c)) \\[a](\\<b c>)");
  }

  @Test
  void writesInvisibleCharsAsReferences() {
    keeps("a&nbsp;b c&shy;d &rlm;e&#8203;f [g](h \"i&nbsp;j\") k&zwj;l");
    keeps("👩\u200D💻 می\u200Cخواهم 日\u3000本");
  }

  @Test
  void keepsBracketsFromLatexMathAndAddressesFromAutolinks() {
    String markdown = "\\[x^2](y) and mail\\@example.com\n";

    assertThat(RoundTrip.check(STANDARD, Parser.chat(), markdown)).isEqualTo(markdown);
  }

  private static void keeps(String markdown) {
    rewrites(markdown, markdown);
  }

  private static void rewrites(String markdown, String expected) {
    assertThat(RoundTrip.check(STANDARD, EXTENDED, markdown)).isEqualTo(expected + "\n");
  }

  private static String written(Parser parser, String markdown) {
    return RoundTrip.check(MarkdownRenderer.of(parser.extensions()), parser, markdown);
  }

  private static Parser with(Extension extension) {
    return Parser.builder().enable(extension).build();
  }
}
