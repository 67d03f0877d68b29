package io.pullmark.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HtmlRendererTest {
  private static final HtmlRenderer RENDERER = HtmlRenderer.standard();

  private record Element(String element, Map<String, String> attributes) implements Tag.Custom {}

  private static Events parse(String markdown) {
    return Parser.commonMark().parse(markdown);
  }

  private static String render(Tag tag) {
    return RENDERER.render(
        Events.of(new Event.Start(tag), new Event.Text("<"), new Event.End(tag)));
  }

  @Test
  void aStreamGetsEveryCodePointAsUtf8() {
    int[] all =
        IntStream.rangeClosed('?', Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .toArray();
    String text = new String(all, 0, all.length);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    RENDERER.render(Events.of(new Event.Text(text + "\uDC00\uD800")), bytes);

    assertThat(Arrays.mismatch(bytes.toByteArray(), (text + "\uFFFD\uFFFD").getBytes(UTF_8)))
        .isEqualTo(-1);
  }

  @Test
  void eventsAreClosedWhenTheirPipelineFails() {
    List<String> calls = new ArrayList<>();
    Events failing =
        new Events() {
          @Override
          public boolean hasNext() {
            return true;
          }

          @Override
          public Event next() {
            throw new IllegalStateException("a filter's fault");
          }

          @Override
          public void close() {
            calls.add("close");
          }
        };

    assertThatThrownBy(() -> RENDERER.render(failing.map(e -> e))).hasMessage("a filter's fault");
    assertThat(calls).containsExactly("close");
  }

  @Test
  void everyTargetGetsTheSameHtmlHoweverLongItIs() {
    String markdown = "a" + "😀\"".repeat(300_000) + "😀".repeat(50_000);
    String html = "<p>" + markdown.replace("\"", "&quot;") + "</p>\n";
    StringBuilder builder = new StringBuilder();
    CharBuffer appendable = CharBuffer.allocate(html.length());
    StringWriter writer = new StringWriter();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    RENDERER.render(parse(markdown), builder);
    RENDERER.render(parse(markdown), appendable);
    RENDERER.render(parse(markdown), writer);
    RENDERER.render(parse(markdown), bytes);

    assertThat(
            List.of(
                RENDERER.render(parse(markdown)),
                builder,
                appendable.flip(),
                writer,
                bytes.toString(UTF_8)))
        .allMatch(written -> written.toString().equals(html));
  }

  @Test
  void bytesAreUtf8WhateverThePrintStreamUses() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    RENDERER.render(parse("é\uD800"), new PrintStream(bytes, true, StandardCharsets.US_ASCII));

    assertThat(bytes.toString(UTF_8)).isEqualTo("<p>é\uFFFD</p>\n");
  }

  @Test
  void aBlockIsHandedOverBeforeTheNextIsPulled() {
    StringBuilder target = new StringBuilder();
    List<String> seenAtRule = new ArrayList<>();
    Events events =
        parse("a\n***")
            .filter(e -> !(e instanceof Event.Rule) || seenAtRule.add(target.toString()));

    RENDERER.render(events, target);

    assertThat(seenAtRule).containsExactly("<p>a</p>\n");
  }

  @Test
  void aFailingTargetSurfacesWithItsCause() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();

    assertThatThrownBy(() -> RENDERER.render(parse("a"), closed))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("Stream closed");
  }

  @Test
  void threadsShareAParserAndARenderer() {
    assertThat(IntStream.range(0, 5_000).parallel())
        .allMatch(i -> RENDERER.render(parse("*" + i + "*")).equals("<p><em>" + i + "</em></p>\n"));
  }

  @Test
  void customTagsAreEscaped() {
    assertThat(render(new Element("abbr", Map.of("title", "\"><b>"))))
        .isEqualTo("<abbr title=\"&quot;&gt;&lt;b&gt;\">&lt;</abbr>");
  }

  @Test
  void customTagsWithBadNamesAreRefused() {
    assertThatThrownBy(() -> render(new Element("a b", Map.of())))
        .hasMessageContaining("element: \"a b\"");
    assertThatThrownBy(() -> render(new Element("a", Map.of("x=y", ""))))
        .hasMessageContaining("attribute: \"x=y\"");
  }
}
