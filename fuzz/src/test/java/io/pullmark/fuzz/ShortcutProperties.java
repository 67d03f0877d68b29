package io.pullmark.fuzz;

import io.pullmark.Parser;
import io.pullmark.testkit.Documents;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The checks of {@link ShortcutTarget}, on generated documents. */
class ShortcutProperties {
  private static final List<String> FOR_FILTERS =
      List.of(
          "\\ruby{a}{b}",
          "\\ruby{a\n",
          "\\\\ruby{&amp;",
          "}{\"}",
          "\n\n[TOC]\n\n",
          ":+1:",
          "HTML",
          "%a",
          "%!",
          "[broken]",
          "[fails]",
          "a\nb\nc");

  @Provide
  Arbitrary<String> documents() {
    List<String> syntax = Documents.concat(Documents.COMMON_MARK, Documents.EXTENSIONS);
    return Documents.of(Documents.concat(syntax, FOR_FILTERS));
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return Documents.parsers();
  }

  @Property(seed = "1", tries = 8_000)
  void noCodeCanTellRenderingFromIteratingOverAList(
      @ForAll("parsers") Parser parser, @ForAll("documents") String markdown, @ForAll int seed) {
    ShortcutTarget.check(parser.toBuilder(), markdown, seed);
  }
}
