package io.pullmark.tagger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.model.PosTag;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaggerTest {
  private static final Tagger TAGGER = Tagger.english();

  private static List<Word> words(String markdown) {
    return TAGGER.tagMarkdown(markdown).stream()
        .flatMap(sentence -> sentence.words().stream())
        .toList();
  }

  private static List<PosTag> tags(String markdown) {
    return words(markdown).stream().map(Word::tag).toList();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = TaggerTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void tagsGivenTokens() {
    assertThat(TAGGER.tag(List.of("Time", "flies")).get(0).code()).isEqualTo("NN");
    assertThat(TAGGER.tag(List.of())).isEmpty();
  }

  @Test
  void inlineMarkupAndCurlyQuotesChangeNoTag() {
    assertThat(tags("She *doesn’t* [book](u) “the”\nb**oo**<i>k</i>."))
        .isEqualTo(tags("She doesn't book \"the\" book."));
  }

  @Test
  void aSentenceEndsWithItsBlock() {
    assertThat(TAGGER.tagMarkdown("# One\n- two\n  - three\n\n|four|five<br>six\n|-|-"))
        .extracting(Sentence::text)
        .containsExactly("One", "two", "three", "four", "five six");
  }

  @Test
  void onlyProseAndInlineCodeAreWords() {
    assertThat(words("---\na: b\n---\n<div>c\n\n    d\n\n$e$ <ab:f> ![g](h) [i](j 'k') `l m`'s 語"))
        .extracting(word -> word.text() + " " + word.kind())
        .containsExactly("i PROSE", "l m CODE", "'s PROSE", "語 FOREIGN");
  }

  @Test
  void codeIsANounToItsNeighbours() {
    assertThat(tags("The `go()` returns a `to be`."))
        .containsExactly(PosTag.DT, PosTag.NN, PosTag.VBZ, PosTag.DT, PosTag.NN, PosTag.PERIOD);
  }

  @Test
  void spansAreExactAfterEntitiesPrefixesAndMarkup() {
    String markdown = "> A&amp;B \\* caf&eacute;\r\n> un**believ**able\n\n|x\\|y z\n|-";

    assertThat(words(markdown))
        .extracting(word -> markdown.substring((int) word.span().start(), (int) word.span().end()))
        .containsExactly("A&amp;B", "\\*", "caf&eacute;", "un**believ**able", "x\\", "|", "y", "z");
  }

  @Test
  void theFilterWrapsEachPartOfAWordAndNothingElse() {
    String html =
        HtmlRenderer.standard().render(Parser.gfm().parse("Th*e*, `a` 語").through(new PosFilter()));

    assertThat(html.replace("<span class=\"pos-dt pos-determiner\">", "{").replace("</span>", "}"))
        .isEqualTo("<p>{Th}<em>{e}</em>, <code>a</code> 語</p>\n");
  }

  @Test
  void threadsShareATagger() throws IOException {
    String essay = resource("essay.md");
    List<Sentence> expected = TAGGER.tagMarkdown(essay);

    assertThat(IntStream.range(0, 50).parallel())
        .allMatch(i -> TAGGER.tagMarkdown(essay).equals(expected));
  }

  /**
   * The snapshot is model-labelled: it is what the tagger gave, to catch any change, not the truth.
   */
  @Test
  void theTagsOfALongTextHaveNotChanged() throws IOException {
    assertThat(
            TAGGER.tagMarkdown(resource("essay.md")).stream()
                .map(
                    sentence ->
                        sentence.words().stream()
                            .map(word -> word.text() + "/" + word.tag().code())
                            .collect(Collectors.joining(" "))))
        .containsExactlyElementsOf(resource("essay.tags").lines().toList());
  }
}
