package io.pullmark.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.html.Highlighter.Token;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextKeptProperties {
  private static final String DELIMITERS =
      "\" ' ` \"\"\" ''' \\ / /* */ // # < > & <!-- --> <? ?> <% <script> <style> <<EOF"
          + " { } ${ {{ [ ] ( ) $ @ % = : ; . - ! r#\" 'a if x 0 1.5 http:// é 😀";

  private static final HtmlRenderer RENDERER =
      HtmlRenderer.of(HtmlConfig.builder().highlighter(CodeHighlighter.standard()).build());

  @Provide
  Arbitrary<String> code() {
    List<String> pieces = new ArrayList<>(List.of(DELIMITERS.split(" ")));
    pieces.addAll(List.of(" ", "\t", "\n", "\r\n", "\f", "\u2028"));
    return Arbitraries.oneOf(Arbitraries.of(pieces), Arbitraries.strings().ofMaxLength(2))
        .list()
        .ofMaxSize(60)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 300, seed = "1")
  void renderingAddsOnlySpans(@ForAll("code") String code) {
    for (Language language : Languages.ALL) {
      String markdown = "~~~~~~" + language.names().get(0) + "\n" + code + "\n~~~~~~\n";
      String html = RENDERER.render(Parser.commonMark().parse(markdown));
      assertThat(html.replaceAll("<span class=\"hl-\\w+\">|</span>", ""))
          .isEqualTo(HtmlRenderer.standard().render(Parser.commonMark().parse(markdown)));
    }
  }

  @Property(tries = 300, seed = "2")
  void tokensAreInOrderMergedAndOfWholeCodePoints(@ForAll("code") String code) {
    for (Language language : Languages.ALL) {
      Token last = new Token(0, 0, "");
      for (Token token : language.highlight(code)) {
        int gap = token.cssClass().equals(last.cssClass()) ? 1 : 0;
        assertThat(token.start()).isBetween(last.end() + gap, token.end() - 1);
        String text = code.substring(token.start(), token.end());
        assertThat(text.isBlank()).isFalse();
        assertThat(text.codePoints()).noneMatch(c -> Character.getType(c) == Character.SURROGATE);
        last = token;
      }
    }
  }
}
