package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.options.InlineScanner;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.Invariants;
import io.pullmark.testkit.Outline;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CustomSyntaxTest {
  private record Own(String element) implements Tag.Custom {}

  private static final Own INS = new Own("ins");

  private static final Parser PARSER =
      Parser.gfm().toBuilder()
          .sourceSpans(true)
          .delimiter("++", INS)
          .delimiter("+", new Own("u"))
          .delimiter("||", new Own("spoiler"))
          .delimiter("\"", new Own("q"))
          .scanner('@', scanner("@(\\w+)", "user"))
          .scanner(':', scanner(":\\w+():", "emoji"))
          .build();

  private static InlineScanner scanner(String regex, String element) {
    Pattern pattern = Pattern.compile(regex);
    return (text, start) -> {
      Matcher match = pattern.matcher(text).region(start, text.length());
      return match.lookingAt()
          ? Optional.of(new InlineScanner.Match(match.end(), new Own(element), match.group(1)))
          : Optional.empty();
    };
  }

  private static void inline(String markdown, String outline) {
    assertThat(Outline.of(PARSER.parse(markdown))).isEqualTo("Paragraph[" + outline + "]");
  }

  @Test
  void delimitersNestWithEachOtherAndWithEmphasis() {
    inline("++a ||*b*|| +c+++d++", "Own(ins)[\"a \" Own(spoiler)[Emphasis(*)[\"b\"]] \" +c+++d\"]");
    inline("++a +b+ c++", "Own(ins)[\"a \" Own(u)[\"b\"] \" c\"]");
  }

  @Test
  void delimitersFollowTheFlankingRules() {
    inline("C++ and C++, a ++ b++, \\++c++", "\"C++ and C++, a ++ b++, ++c++\"");
  }

  @Test
  void scannersMakeElementsWithOrWithoutText() {
    inline("*@a_b_* :ok: @", "Emphasis(*)[Own(user)[\"a_b_\"]] \" \" Own(emoji)[] \" @\"");
    assertThat(SpansTest.sources(PARSER, "> a\n> @b")).endsWith("@b", "@b");
  }

  @Test
  void escapesCodeAndBareLinksComeFirst() {
    inline("\\@a `@b` c@d.e", "\"@a \" Code(@b) \" \" Link(BARE_EMAIL, mailto:c@d.e)[\"c@d.e\"]");
    inline("http://a.b/:c:", "Link(BARE_URL, http://a.b/:c)[\"http://a.b/:c\"] \":\"");
  }

  @Test
  void clashesAreRefusedWhenTheParserIsBuilt() {
    assertThatThrownBy(Parser.builder().delimiter("**", INS)::build)
        .hasMessage("the delimiter \"**\" clashes with CommonMark, which uses '*'");
    assertThatThrownBy(Parser.builder().delimiter("==", INS).enable(Extension.HIGHLIGHT)::build)
        .hasMessageContaining("clashes with HIGHLIGHT");
    assertThatThrownBy(
            Parser.builder().enable(Extension.MATH).scanner('$', scanner("", "a"))::build)
        .hasMessageContaining("clashes with MATH");
    assertThatThrownBy(PARSER.toBuilder().delimiter("++", INS)::build)
        .hasMessageContaining("twice");
    assertThatThrownBy(PARSER.toBuilder().scanner('+', scanner("", "a"))::build)
        .hasMessageContaining("of yours");
    assertThatThrownBy(Parser.builder().delimiter("+-", INS)::build)
        .hasMessageContaining("one char");
    assertThatThrownBy(Parser.builder().scanner('a', scanner("", "a"))::build)
        .hasMessageContaining("punctuation");
  }

  @Test
  void theCharsOfAnExtensionThatIsOffAreFree() {
    Parser parser =
        Parser.gfm().toBuilder().disable(Extension.STRIKETHROUGH).delimiter("~~", INS).build();

    assertThat(Outline.of(parser.parse("~~a~~"))).isEqualTo("Paragraph[Own(ins)[\"a\"]]");
  }

  @Test
  void aMatchThatGoesNowhereIsAnError() {
    Parser parser = Parser.builder().scanner('@', scanner("()", "a")).build();

    assertThatThrownBy(() -> parser.parse("a\n@").toList())
        .hasMessage("line 2: the scanner for '@' returned the end 2, which is not from 3 to 3");
  }

  @Provide
  Arbitrary<String> documents() {
    return Documents.of(
        Documents.concat(
            Documents.COMMON_MARK, List.of("++", "+", "||", "@a", ":a:", "\"", "a@b.c")));
  }

  @Property(seed = "1", tries = 3_000)
  void eventsStayWellFormed(@ForAll("documents") String markdown) {
    List<Event> events = PARSER.parse(markdown).toList();

    Invariants.assertBalanced(events);
    Invariants.assertTextsAreWhole(events);
    Invariants.assertSpansNest(events, markdown.length());
  }
}
