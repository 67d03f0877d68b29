package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.oracle.Oracle;
import io.pullmark.testkit.Documents;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DifferentialProperties {
  @Provide
  Arbitrary<String> documents() {
    return Documents.of(Documents.COMMON_MARK);
  }

  @Property(seed = "1", tries = 15_000, maxDiscardRatio = 1)
  void rendersAsCommonmarkJavaDoes(@ForAll("documents") String markdown) {
    Assume.that(!Oracle.isKnownToBeWrongAbout(markdown));

    String html = HtmlRenderer.standard().render(Parser.commonMark().parse(markdown));

    assertThat(Oracle.normalize(html)).isEqualTo(Oracle.normalize(Oracle.render(markdown)));
  }
}
