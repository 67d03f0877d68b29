package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.testkit.HtmlFragments;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(90) // Against a hang only.
class AllowedHtmlBrowserTest {
  /** The HTML is put in a page's item, and the page must go on after it. Nothing is loaded. */
  private static final String OUTLINE =
      """
      var outline = node => node.nodeType == Node.TEXT_NODE
          ? node.data.replace(/\\s/g, '')
          : `{${node.localName}:${[...node.childNodes].map(outline).join('')}}`;
      var parse = html => outline(new DOMParser().parseFromString(
          `<!doctype html><ul><li><div>${html}</div>end</li></ul>`, 'text/html').body);
      true
      """;

  @Test
  void chromiumBuildsTheTreeThatTheEventsDescribe(@TempDir Path profile) throws Exception {
    Chromium browser = new Chromium(profile);
    try {
      browser.open(URI.create("about:blank"));
      Random seeds = new Random(1);
      for (int batch = 0; batch < 20; batch++) {
        List<String> documents = seeds.longs(100).mapToObj(HtmlFragments::document).toList();
        if (!agrees(browser, documents)) {
          assertThat(documents).filteredOn(one -> !agreesOn(browser, one)).isEmpty();
        }
      }
    } finally {
      browser.quit();
    }
  }

  private static boolean agreesOn(Chromium browser, String document) {
    try {
      return agrees(browser, List.of(document));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static boolean agrees(Chromium browser, List<String> documents)
      throws InterruptedException {
    StringBuilder script = new StringBuilder(OUTLINE);
    for (String markdown : documents) {
      List<Event> events = Parser.gfm().parse(markdown).through(new AllowedHtmlFilter()).toList();
      String html = HtmlRenderer.of(HtmlConfig.safe()).render(events.iterator());
      String expected = "{body:{ul:{li:{div:" + outline(events) + "}end}}}";
      script.append(" && parse(" + quote(html) + ") == " + quote(expected));
    }
    return browser.test(script.toString());
  }

  private static String outline(List<Event> events) {
    StringBuilder outline = new StringBuilder();
    for (Event event : events) {
      if (event instanceof Event.Start start) {
        outline.append(start.tag() instanceof Tag.CodeBlock ? "{pre:{" : "{");
        outline.append(element(start.tag())).append(':');
      } else if (event instanceof Event.End end) {
        outline.append(end.tag() instanceof Tag.CodeBlock ? "}}" : "}");
      } else if (event instanceof Event.Text text) {
        outline.append(text.text());
      } else if (event instanceof Event.Code code) {
        outline.append("{code:").append(code.code()).append('}');
      } else if (!(event instanceof Event.SoftBreak)) {
        outline.append(event instanceof Event.Rule ? "{hr:}" : "{br:}");
      }
    }
    return outline.toString().replaceAll("\\s", "");
  }

  private static String element(Tag tag) {
    if (tag instanceof Tag.Custom custom) {
      return custom.element();
    } else if (tag instanceof Tag.Heading heading) {
      return "h" + heading.level();
    } else if (tag instanceof Tag.TableCell cell) {
      return cell.header() ? "th" : "td";
    }
    String name = tag.getClass().getSimpleName();
    return switch (name) {
      case "Paragraph" -> "p";
      case "BlockQuote" -> "blockquote";
      case "CodeBlock" -> "code";
      case "ListBlock" -> "ul";
      case "Item" -> "li";
      case "Table" -> "table";
      case "TableHead" -> "thead";
      case "TableBody" -> "tbody";
      case "TableRow" -> "tr";
      case "Emphasis" -> "em";
      case "Strong" -> "strong";
      case "Link" -> "a";
      default -> throw new AssertionError("no element is known for " + name);
    };
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
