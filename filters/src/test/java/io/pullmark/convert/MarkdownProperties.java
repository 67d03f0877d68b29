package io.pullmark.convert;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.UnwritableMarkup;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MarkdownProperties {
  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return Documents.parsers();
  }

  @Property(seed = "1", tries = 5_000)
  void survivesWithTheReadersExtensions(
      @ForAll("documents") String markdown, @ForAll("parsers") Parser parser) {
    Assume.that(!UnwritableMarkup.isIn(parser.parse(markdown).toList(), parser));

    RoundTrip.check(MarkdownRenderer.of(parser.extensions()), parser, markdown);
  }

  @Property(seed = "2", tries = 2_000)
  void survivesWithoutKnowingThem(
      @ForAll("documents") String markdown, @ForAll("parsers") Parser parser) {
    Parser reader =
        parser.toBuilder()
            .disable(
                Extension.SMART_PUNCTUATION,
                Extension.AUTOLINKS,
                Extension.OLD_FOOTNOTES,
                Extension.STRICT_MATH,
                Extension.LATEX_MATH)
            .build();
    Assume.that(!UnwritableMarkup.isIn(reader.parse(markdown).toList(), reader));

    RoundTrip.check(MarkdownRenderer.standard(), reader, markdown);
  }
}
