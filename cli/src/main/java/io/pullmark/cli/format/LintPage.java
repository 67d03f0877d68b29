package io.pullmark.cli.format;

import io.pullmark.cli.console.Destination;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.site.files.Resources;
import io.pullmark.style.LintFinding;
import io.pullmark.style.StyleChecker;
import io.pullmark.style.StyleRule;
import io.pullmark.tagger.Sentence;
import io.pullmark.tagger.Tagger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A self-contained page of documents with their findings marked, and a legend that counts them. */
public final class LintPage implements LintReport {
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.of(HtmlConfig.safe().toBuilder().rawHtml(HtmlConfig.RawHtml.DROP).build());

  private final Destination out;
  private final Tagger tagger;
  private final Map<String, StyleRule> rules = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final StringBuilder articles = new StringBuilder();

  public LintPage(Destination out, Tagger tagger) {
    this.out = out;
    this.tagger = tagger;
  }

  @Override
  public void add(Document document) {
    List<StyleRule> inOrder = document.linter().rules();
    inOrder.forEach(rule -> rules.putIfAbsent(rule.id(), rule));
    // The rule at each offset. Where two match a word, the earlier one marks it.
    StyleRule[] marked = new StyleRule[document.text().length() + 1];
    for (LintFinding finding :
        document.findings().stream()
            .sorted(Comparator.comparingInt(one -> -inOrder.indexOf(one.rule())))
            .toList()) {
      counts.merge(finding.rule().id(), 1, Integer::sum);
      Arrays.fill(marked, (int) finding.span().start(), (int) finding.span().end(), finding.rule());
    }
    articles
        .append("<article>\n<header>")
        .append(RENDERER.render(Events.of(new Event.Text(document.name()))))
        .append("</header>\n");
    Events events = document.linter().parser().parse(document.text());
    RENDERER.render(events.through(tagger.marking(sentence -> marks(sentence, marked))), articles);
    articles.append("</article>\n");
  }

  @Override
  public void end() {
    out.print(html());
  }

  private static Map<Integer, StyleChecker.Mark> marks(Sentence sentence, StyleRule[] marked) {
    Map<Integer, StyleChecker.Mark> marks = new HashMap<>();
    for (int i = 0; i < sentence.words().size(); i++) {
      Span span = sentence.words().get(i).span();
      if (span.length() > 0 && marked[(int) span.start()] != null) {
        marks.put(i, new StyleChecker.Mark(marked[(int) span.start()]));
      }
    }
    return marks;
  }

  private String html() {
    StringBuilder legend = new StringBuilder();
    for (StyleRule rule : rules.values()) {
      StyleChecker.Mark mark = new StyleChecker.Mark(rule);
      legend.append("<li>");
      RENDERER.render(
          Events.of(new Event.Start(mark), new Event.Text(rule.id()), new Event.End(mark)), legend);
      legend.append(" <b>").append(counts.getOrDefault(rule.id(), 0)).append("</b></li>\n");
    }
    return """
    <!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Style check</title>
    <style>
    %s</style>
    <aside aria-label="Legend">
    <ul>
    %s</ul>
    </aside>
    <main>
    %s</main>
    </html>
    """
        .formatted(Resources.text(LintPage.class, "lint.css"), legend, articles);
  }
}
