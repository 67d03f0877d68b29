package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;
import io.pullmark.testkit.Outline;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtensionDocsTest {
  private static final String EXAMPLE =
      "```markdown\n(.*?)```\n\n```text\n(.*?)```\n(?:\n```html\n(.*?)```)";

  @ParameterizedTest
  @EnumSource
  void theDocsShowItsMarkdownEventsAndHtml(Extension extension) throws IOException {
    String page = Files.readString(Shared.projectRoot().resolve("docs/extensions.md"));
    Matcher example = Pattern.compile("(?s)## `" + extension + "`\n.*?" + EXAMPLE).matcher(page);
    Parser parser = Parser.builder().enable(extension).build();

    assertThat(example.find()).isTrue();
    assertThat(Outline.of(parser.parse(example.group(1))))
        .isEqualToIgnoringWhitespace(example.group(2));
    assertThat(HtmlRenderer.standard().render(parser.parse(example.group(1))))
        .isEqualToIgnoringNewLines(example.group(3));
  }
}
