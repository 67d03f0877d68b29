package io.pullmark.convert.inlines;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.testkit.Documents;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PlainInlineWriterProperties {
  @Provide
  Arbitrary<String> leaves() {
    return Documents.of(
        List.of(
            "a",
            "b c",
            " ",
            " ",
            "\n",
            "*a*",
            "_a_",
            "**",
            "*",
            "_",
            "`c`",
            "[a]",
            "[a][]",
            "[b][a]",
            "[",
            "]",
            " [b] ",
            "$",
            "^",
            "1. ",
            "](/u)",
            "![i](/u 't')",
            "!",
            "(",
            ")",
            ":",
            ".",
            "1",
            "-",
            "=",
            "&",
            "#",
            "{",
            "}",
            "<b>",
            "<a>",
            "<!-- a\nb -->",
            "`` ` ``",
            "\\\n",
            "<",
            "~",
            "—",
            "’",
            "w",
            "@",
            "://",
            "\"",
            "日本",
            "。",
            "|",
            ">",
            "+",
            "?"));
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return Documents.parsers();
  }

  @Property(seed = "1", tries = 5_000)
  void writesWhatTheFullWriterWould(
      @ForAll("leaves") String leaf,
      @ForAll("parsers") Parser parser,
      @ForAll InlineContext place) {
    TargetDialect dialect = TargetDialect.of(parser.extensions());
    List<Event> content = new ArrayList<>();
    for (Event event : Parser.commonMark().parse(leaf + "\n\n[a]: /u")) {
      if (event instanceof Event.End end && end.tag() instanceof Tag.Paragraph) {
        assertThat(new InlineWriter(dialect, new LinkDefinitionWriter()).write(content, place))
            .isEqualTo(
                new InlineWriter(dialect, new LinkDefinitionWriter())
                    .writeWithEscapes(content, place));
      } else if (event instanceof Event.Start start && start.tag().isBlock()) {
        content.clear();
      } else {
        content.add(event);
      }
    }
  }
}
