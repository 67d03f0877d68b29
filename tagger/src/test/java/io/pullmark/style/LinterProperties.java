package io.pullmark.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LinterProperties {
  private static final Linter DOCS = Linter.builder().style(Linter.Style.DOCS).build();

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            ("the |the the |a |old |its |it's |to |can |runs |then |more |of |\n|\r\n|\n\n|> |- |\t|*|`"
                    + "|[|](u)|[[|]]|<div>|</div>|<b>|<code>|<!--|-->| pullmark-disable-next-line |{{|}}"
                    + "|&amp;|\\|$|!!! note\n    |> [!tip]|😀|\0|.|'|<br>")
                .split("\\|", -1))
        .list()
        .ofMaxSize(25)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 1000, seed = "1")
  void findingsLieInTheTextAndFixingThemKeepsItsOtherWords(@ForAll("texts") String markdown) {
    List<LintFinding> findings = DOCS.check(markdown);

    assertThat(findings)
        .allSatisfy(
            one ->
                assertThat(one.span().end())
                    .isBetween(one.span().start() + 1, (long) markdown.length()));
    assertThat(DOCS.fix(markdown, findings).split("😀", -1))
        .hasSameSizeAs(markdown.split("😀", -1));
  }
}
