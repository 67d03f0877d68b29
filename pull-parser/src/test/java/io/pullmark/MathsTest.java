package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.options.Extension;
import io.pullmark.testkit.Outline;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code STRICT_MATH} and {@code LATEX_MATH}, as {@link Parser#chat()} has them. */
class MathsTest {
  private static String outline(String markdown) {
    return Outline.of(Parser.chat().parse(markdown));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It costs $5, see `$PATH`.",
        "**Price ($)** and **Tax ($)**",
        "It is 5$, not 10$.",
        "$HOME/$USER",
        "From $5-$10, or $5 and maybe 6$.",
        "US$5 and CA$6",
        "mv \"$old\" \"$new\"; echo ${A}${B} $a/$b $FOO$BAR",
        "x=$1\ny=$(date)",
        "df$a == df$b",
        "grep ^$name.*$ file",
        "Prices: $, $$ or $$$.",
        "kill $$ and then wait for $$",
        "see \\[notes\\], \\[1\\], \\[citation needed\\] and \\(see above\\)",
        "\\[x\\](y) \\[ \\] \\[...\\] \\[file\\_name\\] \\[注意\\] s/\\(.*\\)/",
        "$$\n\n$$"
      })
  void pricesShellAndEscapedBracketsReadAsWithoutMaths(String markdown) {
    assertThat(outline(markdown)).isEqualTo(Outline.of(Parser.gfm().parse(markdown)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$x$",
        "$2^n$",
        "$\\alpha$",
        "$a*b*c$",
        "$2n / k$",
        "$\\text{if $x$}$",
        "$f'(x)$",
        "$+$",
        "$[0, 1)$",
        "$n log n$"
      })
  void dollarsRoundTexAreMaths(String formula) {
    String tex = formula.substring(1, formula.length() - 1);

    assertThat(outline("a " + formula + "."))
        .isEqualTo("Paragraph[\"a \" InlineMath(" + tex + ") \".\"]");
  }

  @Test
  void mathsMayTouchAWord() {
    assertThat(outline("$n$th H$_2$O 3$\\times$4"))
        .isEqualTo(
            "Paragraph[InlineMath(n) \"th H\" InlineMath(_2) \"O 3\" InlineMath(\\times) \"4\"]");
  }

  @Test
  void latexBracketsAreMaths() {
    assertThat(outline("Area \\(\\pi r^2\\)"))
        .isEqualTo("Paragraph[\"Area \" InlineMath(\\pi r^2)]");
    assertThat(outline("\\(x\\)\\[x\\]\\( abc \\)\\(ABC\\)\\(O(log n)\\)\\[ 42 \\]"))
        .isEqualTo(
            "Paragraph[InlineMath(x) DisplayMath(x) InlineMath( abc ) InlineMath(ABC)"
                + " InlineMath(O(log n)) DisplayMath( 42 )]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u\n=\nv",
        "a\n\nb",
        "a\n- b\n+ c\n> d\n| e |\n|-|\n# f\n1. g",
        "a \\\\[2pt]\n---\n`b"
      })
  void noOtherSyntaxBreaksABlock(String tex) {
    String formula = "DisplayMath(\\n" + tex.replace("\n", "\\n") + "\\n)";
    for (String block : List.of("$$\n" + tex + "\n$$", "\\[\n" + tex + "\n\\]")) {
      assertThat(outline(block)).isEqualTo("Paragraph[" + formula + "]");
      assertThat(outline(block.replace("\n", "\r\n"))).isEqualTo("Paragraph[" + formula + "]");
      assertThat(outline("> " + block.replace("\n", "\n> ")))
          .isEqualTo("BlockQuote[Paragraph[" + formula + "]]");
      assertThat(outline("- x\n  " + block.replace("\n", "\n  ")))
          .isEqualTo("ListBlock(1, -, true)[Item[\"x\" SoftBreak " + formula + "]]");
    }
  }

  @Test
  void theDelimitersMayShareTheirLinesWithTex() {
    assertThat(outline("$$a\n- b$$ and")).isEqualTo("Paragraph[DisplayMath(a\\n- b) \" and\"]");
    assertThat(outline("So $$\nx^2\n$$\n\ntext\n\n$$\ny\n$$"))
        .isEqualTo(
            "Paragraph[\"So \" DisplayMath(\\nx^2\\n)] Paragraph[\"text\"] Paragraph[DisplayMath(\\ny\\n)]");
  }

  @Test
  void anyBlockCanFollowAFormula() {
    assertThat(outline("$$\nx\n$$\n---")).isEqualTo("Paragraph[DisplayMath(\\nx\\n)] Rule");
    assertThat(outline("\\[\nx\n\\]\n2. a")).endsWith("ListBlock(2, ., true)[Item[\"a\"]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$$\na\n\n# *b*\n\n- c",
        "\\[\na\n\n# b\n\n\\[\nc",
        "- $$\n  a\n- b",
        "> $$\n> - a\n\n# b",
        "$$\n\n```sh\necho $$\n```",
        "$$ is the process\n\n# b\n\nsee $$"
      })
  void aBlockThatIsNeverClosedIsOrdinaryMarkdown(String markdown) {
    assertThat(outline(markdown)).isEqualTo(Outline.of(Parser.gfm().parse(markdown)));
  }

  @Test
  void gitHubsFenceAndBackticksAreMaths() {
    assertThat(outline("$`a^2`$")).isEqualTo("Paragraph[InlineMath(a^2)]");
    assertThat(outline("```math\na\n```")).isEqualTo("Paragraph[DisplayMath(\\na\\n)]");
    assertThat(outline("- a\n  ```math\n  b\n  ```\n  c"))
        .endsWith("Item[\"a\" SoftBreak DisplayMath(\\nb\\n) SoftBreak \"c\"]]");
  }

  @Test
  void aPipeInAFormulaPartsNoCells() {
    String outline = outline("| $P(A|B)$ | b |\n|-|-|\n| \\(|x|\\) | $|y|$ |\n|$5|$6|");

    assertThat(outline)
        .contains("[InlineMath(P(A|B))]", "[InlineMath(|x|)]", "[InlineMath(|y|)]", "[\"$5\"]");
  }

  @Test
  void mathAloneKeepsItsMeaning() {
    Parser loose = Parser.builder().enable(Extension.MATH).build();

    assertThat(Outline.of(loose.parse("$HOME/$USER \\(x\\)")))
        .isEqualTo("Paragraph[InlineMath(HOME/) \"USER (x)\"]");
  }

  @Test
  void aBookOfMathsHasNoDollarLeftInItsText() throws IOException {
    int formulas = 0;
    for (Path page : Shared.markdownIn("sites/jolt")) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```", "");
      for (Event event : Parser.chat().parse(prose)) {
        formulas += event instanceof Event.InlineMath || event instanceof Event.DisplayMath ? 1 : 0;
        assertThat(event instanceof Event.Text text ? text.text() : "")
            .as("%s", page)
            .doesNotContain("$");
      }
    }
    assertThat(formulas).isEqualTo(966);
  }
}
