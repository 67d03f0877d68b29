package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.LiveDocument;
import io.pullmark.Parser;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.PatchedPage;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class LiveHtmlProperties {
  private static final HtmlRenderer RENDERER = HtmlRenderer.standard();

  /** Enough text for a part of a block to settle. */
  private static final String LONG = "w".repeat(270);

  @Provide
  Arbitrary<String> documents() {
    List<String> lines =
        List.of(
            "\n- " + LONG,
            "\n> " + LONG,
            "\n    " + LONG,
            "\n```\n" + LONG + "\n",
            "\n|" + LONG,
            "\n\n");
    return Documents.of(Documents.concat(lines, lines))
        .map(text -> text.substring(0, text.length() / 6))
        .flatMap(
            start ->
                Documents.any()
                    .flatMap(
                        middle ->
                            Documents.of(Documents.concat(lines, Documents.EXTENSIONS))
                                .map(end -> start + middle + end)));
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return Documents.parsers();
  }

  @Property(seed = "1", tries = 400)
  void thePatchesAddUpToThePreviewAndThenToTheWhole(
      @ForAll("documents") String markdown,
      @ForAll("parsers") Parser withSpans,
      @ForAll @IntRange(min = 10, max = 90) int piece) {
    Parser parser = withSpans.toBuilder().sourceSpans(piece % 5 == 0).build();
    LiveHtml live = LiveHtml.of(parser, RENDERER);
    LiveDocument document = parser.live();
    LiveDocument reference = withSpans.live(); // With spans, nothing within a block settles.
    PatchedPage page = new PatchedPage();
    for (int at = 0; at < markdown.length(); at += piece) {
      String chunk = markdown.substring(at, Math.min(at + piece, markdown.length()));
      page.apply(live.append(chunk));
      document.append(chunk);
      reference.append(chunk);

      String preview = RENDERER.render(reference.events());
      assertThat(RENDERER.render(document.events())).isEqualTo(preview);
      assertThat(page.html()).isEqualTo(preview);
    }
    page.apply(live.finish());

    assertThat(page.html()).isEqualTo(RENDERER.render(parser.parse(markdown)));
  }
}
