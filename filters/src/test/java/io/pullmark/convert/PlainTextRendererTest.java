package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import org.junit.jupiter.api.Test;

class PlainTextRendererTest {
  private static String text(String markdown) {
    Parser parser =
        Parser.gfm().toBuilder().enable(Extension.YAML_METADATA, Extension.MATH).build();
    return PlainTextRenderer.standard().render(parser.parse(markdown));
  }

  @Test
  void markupGoesAndBlankLinesPartBlocks() {
    assertThat(text("# *a* &lt;\n[b](u) ![c](u)\n`d` $e$\n> f\n>\n> g\n***\n    h\n\n    i"))
        .isEqualTo("a <\n\nb c\nd e\n\nf\n\ng\n\nh\n\ni\n");
  }

  @Test
  void frontMatterAndRawHtmlAreLeftOut() {
    assertThat(text("---\na: b\n---\n<div>\n\nc<br>d")).isEqualTo("cd\n");
  }

  @Test
  void itemsKeepTheirMarkersAndNesting() {
    assertThat(text("2. a\n   b\n   - [x] c\n2. d\n\n* e\n\n* f"))
        .isEqualTo("2. a\n  b\n  - [x] c\n3. d\n\n- e\n\n- f\n");
  }

  @Test
  void tabsPartCellsAndFootnotesKeepTheirLabels() {
    assertThat(text("a|b\n-|-\n||c[^n]\n\n[^n]: d")).isEqualTo("a\tb\n\tc[n]\n\n[n] d\n");
  }

  @Test
  void anImagesDescriptionKeepsWhatLooksLikeATag() {
    assertThat(PlainTextRenderer.standard().render(Parser.gfm().parse("<b>a</b> ![Vec<T>](u)")))
        .isEqualTo("a Vec<T>\n");
  }
}
