package io.pullmark.oracle;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlWriter;
import io.pullmark.options.Extension;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * GitHub's parser, the cmark-gfm command, as a second opinion. Both its HTML and ours are brought
 * to one form, which keeps structure, text and links and drops the markup of footnotes and tasks.
 */
public final class CmarkGfm {
  private static final List<String> COMMAND =
      List.of(
          "cmark-gfm --unsafe -e table -e strikethrough -e autolink -e tasklist -e footnotes"
              .split(" "));

  /** GitHub makes alerts of block quotes in a later step. */
  public static final Parser PARSER =
      Parser.gfm().toBuilder().disable(Extension.BLOCK_QUOTE_KINDS).build();

  private static final HtmlRenderer RENDERER =
      HtmlRenderer.of(
              HtmlConfig.builder().tableAlignment(HtmlConfig.TableAlignment.ATTRIBUTE).build())
          .withWriter(PlainFootnotes::new);

  private CmarkGfm() {}

  /** Returns what cmark-gfm makes of a text. Without it the test is skipped, or fails under CI. */
  public static String theirs(String markdown) {
    try {
      Process process = new ProcessBuilder(COMMAND).start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(markdown.getBytes(StandardCharsets.UTF_8));
      }
      String html = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return normalize(
          html.replaceAll("<sup class=\"footnote-ref\">.*?>(\\d+)</a></sup>", "<fn>$1</fn>")
              .replaceAll(" ?<a href=\"#fnref-[^>]*data-footnote-backref.*?</a>", "")
              .replaceAll("<section class=\"footnotes\".*\n<ol>|</ol>\n</section>\n\\z", "")
              .replaceAll("<li id=\"fn-[^>]*>", "<li>"));
    } catch (IOException e) {
      if (System.getenv("CI") != null) {
        return fail("cmark-gfm can't be run, and CI must not skip the tests that need it", e);
      }
      System.err.println("SKIPPED: a test needs the cmark-gfm command");
      return abort("cmark-gfm is missing");
    }
  }

  public static String ours(String markdown) {
    return normalize(RENDERER.render(withFootnotesLast(PARSER.parse(markdown)).iterator()));
  }

  private static String normalize(String html) {
    return html.replaceAll("<input[^>]* checked=[^>]*>\\s*", "<done>")
        .replaceAll("<input[^>]*\"checkbox\"[^>]*>\\s*", "<todo>")
        .replaceAll("(<done>|<todo>)<p>", "<p>$1")
        .replace("&#x27;", "'")
        .replaceAll("%25(?!\\p{XDigit}{2})", "%")
        .replace(" title=\"\"", "")
        .replaceAll("\\s+", " ")
        .replaceAll(" ?(</?(p|li|[uo]l|t[a-z]*|h[1-6r]|blockquote|pre)\\b[^>]*>) ?", "$1")
        .replace("<tbody></tbody>", "")
        .strip();
  }

  /** As cmark-gfm has them: those that are used, in the order of their first use. */
  private static List<Event> withFootnotesLast(Iterable<Event> events) {
    List<Event> body = new ArrayList<>();
    List<String> used = new ArrayList<>();
    Map<String, List<Event>> footnotes = new HashMap<>();
    Deque<List<Event>> targets = new ArrayDeque<>(List.of(body));
    for (Event event : events) {
      if (event instanceof Event.Start start
          && start.tag() instanceof Tag.FootnoteDefinition note) {
        targets.push(new ArrayList<>());
        footnotes.putIfAbsent(note.label(), targets.getFirst());
      }
      if (event instanceof Event.FootnoteReference reference) {
        if (!used.contains(reference.label())) {
          used.add(reference.label());
        }
        targets
            .getFirst()
            .add(new Event.FootnoteReference("" + (used.indexOf(reference.label()) + 1)));
      } else {
        targets.getFirst().add(event);
      }
      if (event instanceof Event.End end && end.tag() instanceof Tag.FootnoteDefinition) {
        targets.pop();
      }
    }
    used.forEach(label -> body.addAll(footnotes.get(label)));
    return body;
  }

  private static final class PlainFootnotes extends HtmlWriter {
    @Override
    protected void footnoteReference(Event.FootnoteReference reference) {
      writeRaw("<fn>" + reference.label() + "</fn>");
    }

    @Override
    protected void startFootnoteDefinition(Tag.FootnoteDefinition footnote) {
      writeRaw("<li>");
    }

    @Override
    protected void endFootnoteDefinition(Tag.FootnoteDefinition footnote) {
      writeRaw("</li>");
    }
  }
}
