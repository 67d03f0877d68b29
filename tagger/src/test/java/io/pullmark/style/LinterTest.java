package io.pullmark.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.style.StyleRule.Level;
import io.pullmark.tagger.Tagger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinterTest {
  private static final Linter ESSAY = Linter.builder().build();
  private static final Linter DOCS = docs().build();

  private static Linter.Builder docs() {
    return Linter.builder().style(Linter.Style.DOCS);
  }

  private static List<String> found(Linter linter, String markdown) {
    return linter.warnings(markdown).stream().map(LintFinding::text).toList();
  }

  private static String fixed(Linter linter, String markdown) {
    return linter.fix(markdown, linter.warnings(markdown));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Set it to $x$ to begin.",
        "Go to <https://example.com> to begin, or to www.example.com to end.",
        "Point to ![a map](map.png) to begin, or to <img src=a.png> to end.",
        "Linux<br>Linux on ARM",
        "use linux<br>linux on ARM",
        "> [!info] Hidden files\n> Files stay hidden.",
        "You can opt-in in the menu.",
        "Choose **Choose file** now.",
        "How many rows fit? Add as many as you like.",
        "It is many-to-many, or one to many.",
        "That is the very file, on the very first line.",
        "The flag is deprecated, and the file is located here.",
        "It was deleted by the admin. It was removed from the list by a script."
      })
  void theEssayStyleLetsThisPassWithOrWithoutALinter(String markdown) {
    assertThat(ESSAY.warnings(markdown)).isEmpty();
    assertThat(Tagger.english().tagMarkdown(markdown))
        .flatMap(StyleChecker.standard()::check)
        .noneMatch(finding -> finding.rule().level() == Level.WARNING);
  }

  @Test
  void theEssayStyleStillFindsWhatIsVague() {
    assertThat(found(ESSAY, "Many users have a very large file. It was deleted by mistake."))
        .containsExactly("Many", "very", "was deleted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!!! note\n    Open a old file.",
        "> [!tip] Open a old file",
        "<details>\n<summary>Open a <b>old</b> file</summary>\n</details>",
        "> <details>\r\n>   <summary>x</summary>\r\n>   Open a\r\n>   old file.\r\n> </details>\r\n",
        "<details>\n\nOpen a old file.\n\n</details>",
        "See [[a index|a old page]].",
        "{{ a index }} Open a old file. {% a index %}",
        "| x |\n|---|\n| Open a old file |\n",
        "* Open  a old _file_ &amp; \\* stop\r\n"
      })
  void proseIsReadAndMendedWhereverItStands(String markdown) {
    assertThat(fixed(DOCS, markdown))
        .isEqualTo(markdown.replaceFirst("\\ba(?=\\s[\\s>]*(<b>)?old)", "an"))
        .isNotEqualTo(markdown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Go to {{ page *a* index }} to see, or to {% link\nthe the %} to hear.",
        "{{< note title=\"a index\" >}}",
        "{% highlight ruby %}\n\nthe the\n\n{% endhighlight %}",
        "Go to [[the the]] to see.",
        "Press <kbd>the the</kbd> or <code>a index</code>.",
        "<pre>\nthe the\n</pre>\n\n<script>a<b; the the</script>\n\n<!-- the the -->",
        "<div title=\"a > the the\">the</div><div>the</div>",
        "---\ntitle: the the\n---\n\n    the the"
      })
  void whatIsNoProseIsPassedOver(String markdown) {
    assertThat(DOCS.warnings(markdown)).isEmpty();
  }

  @Test
  void aTemplateTagThatIsNotClosedHidesNothing() {
    assertThat(found(DOCS, "Type `{{` or {{ in the the box.\n\nThen }} ends it."))
        .containsExactly("the the");
  }

  @Test
  void aRepeatAcrossLinesIsMendedAndTheContainerKept() {
    assertThat(fixed(DOCS, "> - Open the\n>   the file.\n")).isEqualTo("> - Open the\n>   file.\n");
    assertThat(fixed(DOCS, "Open the the\nfile.\n")).isEqualTo("Open the\nfile.\n");
  }

  @Test
  void commentsTurnRulesOffAndOn() {
    String markdown =
        """
        <!-- pullmark-disable a-an, lets -- an old text -->
        Use a index of of one.
        <!-- pullmark-disable -->
        Use a index in in two.
        <!-- pullmark-enable repeated-word -->
        Use a index at at three.
        <!-- pullmark-enable -->
        <!-- pullmark-disable-next-line repeated-word -->

        Use an user by by four.
        Use `<!-- pullmark-disable -->` for for five. <!-- pullmark-disable-next-line -->
        Use a index to to six.
        """;

    assertThat(found(DOCS, markdown)).containsExactly("of of", "at at", "an", "for for");
  }

  @Test
  void quotesCanBeLeftUnreadWhileCalloutsAreRead() {
    String markdown = "> Use the the file.\n\n> [!NOTE]\n> Use a index.";

    assertThat(found(DOCS, markdown)).containsExactly("the the", "a");
    assertThat(found(docs().quotes(false).build(), markdown)).containsExactly("a");
  }

  @Test
  void aLevelTurnsOnARuleOfTheOtherStyle() {
    Linter linter = docs().level("weasel-word", Level.HIGHLIGHT).disable("a-an").build();

    assertThat(linter.rules())
        .map(rule -> rule.id() + " " + rule.level())
        .contains("weasel-word HIGHLIGHT", "lets WARNING")
        .noneMatch(rule -> rule.startsWith("a-an") || rule.startsWith("passive-voice"));
    assertThatThrownBy(() -> docs().disable("passive")).hasMessageContaining("passive-voice");
  }

  @Test
  void swapsKeepCapitalsAndStayText() {
    Linter linter =
        docs()
            .swap("in order to", "to")
            .swap("in", "inside")
            .swap("github", "GitHub")
            .swap("e.g.", "for example")
            .swap("simply", "")
            .swap("star", "*x*")
            .build();

    assertThat(fixed(linter, "In order to use Github or GitHub, e.g. a star, simply opt-in."))
        .matches("To use GitHub or GitHub, for example a \\\\\\*x\\\\?\\*, opt-in\\.");
  }

  @Test
  void aReplacementNeverTakesThePlaceOfMarkup() {
    Linter linter = docs().swap("in order to", "to").build();

    assertThat(found(linter, "Wait in [order to](a.md) see.")).containsExactly("in order to");
    assertThat(fixed(linter, "Wait in [order to](a.md) see."))
        .isEqualTo("Wait in [order to](a.md) see.");
  }

  @Test
  void aPatternHasWordsTagsChoicesAndOptionalItems() {
    WordPattern pattern = WordPattern.parse("don't|never really? <DT>|<PRP*> *");
    Linter linter = docs().add(new StyleRule("own", Level.WARNING, "no", pattern), "x").build();

    assertThat(found(linter, "Never the end. I don’t really the cat. Never the."))
        .containsExactly("Never the end", "don’t really the cat");
    assertThat(fixed(linter, "Never the end.")).isEqualTo("X.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a?", "<ADJ>", "a||b", "a? b? c? d? e? f? g? h"})
  void aPatternThatMakesNoSenseIsRefused(String pattern) {
    assertThatThrownBy(() -> WordPattern.parse(pattern))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
