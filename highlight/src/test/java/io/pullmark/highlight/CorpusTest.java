package io.pullmark.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CorpusTest {
  @Test
  void everyCodeBlockKeepsItsText() throws IOException {
    HtmlRenderer renderer =
        HtmlRenderer.of(HtmlConfig.builder().highlighter(CodeHighlighter.standard()).build());
    int colouredFiles = 0;
    for (Path file : Shared.corpus()) {
      String markdown = Files.readString(file);
      String plain = HtmlRenderer.standard().render(Parser.gfm().parse(markdown));
      String coloured = renderer.render(Parser.gfm().parse(markdown));
      assertThat(coloured.replaceAll("<span class=\"hl-\\w+\">([^<]*)</span>", "$1"))
          .as(file.toString())
          .isEqualTo(plain);
      colouredFiles += coloured.equals(plain) ? 0 : 1;
    }
    assertThat(colouredFiles).isPositive();
  }
}
