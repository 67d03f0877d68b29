package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;
import io.pullmark.testkit.Example;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MarkdownRewriterFilesTest {
  private static final Parser PARSER =
      Parser.gfm().toBuilder().enable(Extension.FRONT_MATTER, Extension.WIKILINKS).build();
  private static final MarkdownRewriter REWRITER = MarkdownRewriter.of(PARSER);
  private static final Pattern WORD = Pattern.compile("\\bthe\\b");

  /** It makes each text anew, so that no event is known by its identity. */
  private static final EventFilter NO_CHANGE =
      Filters.rewriteText(text -> List.of(new Event.Text(text.text())));

  @Test
  void specExamplesComeBackByteForByte() {
    Example.ofCommonMark().forEach(each -> assertUnchanged(each.parser(), each.markdown()));
    Example.ofGfm().forEach(each -> assertUnchanged(each.parser(), each.markdown()));
  }

  @Test
  void sharedExamplesAndFilesComeBackByteForByte() throws IOException {
    Example.ofExtensions().forEach(each -> assertUnchanged(each.parser(), each.markdown()));
    for (Path file : Shared.markdownIn("")) {
      assertUnchanged(PARSER, Files.readString(file));
    }
  }

  @Test
  void replacedWordIsAllThatDiffers() throws IOException {
    EventFilter filter =
        Filters.rewriteText(
            text -> List.of(new Event.Text(WORD.matcher(text.text()).replaceAll("zqz"))));

    // A shortcut link needs its old text as a label, and a wikilink as its target.
    assertRarelyDiffers(filter, text -> text.replace("zqz", "the"));
  }

  @Test
  void changedDestinationsAreAllThatDiffers() throws IOException {
    EventFilter filter =
        Filters.replaceTags(
            tag -> {
              if (tag instanceof Tag.Link link
                  && !link.destinationSpan().isNone()
                  && !showsUrl(link.type())) {
                return link.withDestination("zqz/" + link.destination());
              }
              return tag instanceof Tag.Image image && !showsUrl(image.type())
                  ? image.withDestination("zqz/" + image.destination())
                  : tag;
            });

    assertRarelyDiffers(filter, text -> text.replace("zqz/", ""));
  }

  @Test
  void linksThatMustChangeTheirFormTakeNothingElseAlong() throws IOException {
    EventFilter filter = Filters.rewriteLinks(url -> "zqz/" + url);
    Parser spans = PARSER.toBuilder().sourceSpans(true).build();
    for (Path file : Shared.markdownIn("sites")) {
      String source = Files.readString(file);
      List<Span> places = new ArrayList<>();
      for (Event event : spans.parse(source)) {
        if (event instanceof Event.Start start && start.tag() instanceof Tag.Link link) {
          places.add(showsUrl(link.type()) ? start.span() : link.destinationSpan());
        }
      }

      assertThat(REWRITER.edits(source, filter))
          .as("%s", file)
          .allMatch(edit -> places.stream().anyMatch(place -> place.contains(edit.span())));
    }
  }

  /** Such a link has to change its form when its destination is no longer its text. */
  private static boolean showsUrl(Tag.LinkType type) {
    return type.compareTo(Tag.LinkType.AUTOLINK) >= 0;
  }

  private static void assertRarelyDiffers(EventFilter filter, UnaryOperator<String> undo)
      throws IOException {
    List<Path> files = Shared.markdownIn("");
    List<Path> differing = new ArrayList<>();
    for (Path file : files) {
      String source = Files.readString(file);
      String result = REWRITER.rewrite(source, filter);
      assertThat(RoundTrip.html(PARSER, result))
          .as("%s", file)
          .isEqualTo(
              HtmlRenderer.standard()
                  .render(
                      PARSER.toBuilder().sourceSpans(true).build().parse(source).through(filter)));
      if (!undo.apply(result).equals(source)) {
        differing.add(file);
      }
    }
    assertThat(differing).hasSizeLessThanOrEqualTo(files.size() / 100);
  }

  private static void assertUnchanged(Parser parser, String markdown) {
    for (String source : List.of(markdown, markdown.replace("\n", "\r\n"))) {
      assertThat(MarkdownRewriter.of(parser).rewrite(source, NO_CHANGE)).isEqualTo(source);
    }
  }
}
