package io.pullmark.cli.format;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.site.files.Resources;
import io.pullmark.style.Finding;
import io.pullmark.style.StyleChecker;
import io.pullmark.style.StyleRule;
import io.pullmark.tagger.Tagger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A self-contained page of documents with their findings marked, and a legend that counts them. */
public final class LintPage {
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.of(HtmlConfig.safe().toBuilder().rawHtml(HtmlConfig.RawHtml.DROP).build());

  private final StyleChecker checker;
  private final Tagger tagger;
  private final Map<String, Integer> counts = new HashMap<>();
  private final StringBuilder articles = new StringBuilder();

  public LintPage(StyleChecker checker, Tagger tagger) {
    this.checker = checker;
    this.tagger = tagger;
  }

  /** Adds a document, and returns what was found in it. */
  public List<Finding> add(String name, List<Event> events) {
    List<Finding> findings = new ArrayList<>();
    tagger
        .sentences(events.iterator())
        .forEachRemaining(sentence -> findings.addAll(checker.check(sentence)));
    findings.forEach(finding -> counts.merge(finding.rule().id(), 1, Integer::sum));
    articles
        .append("<article>\n<header>")
        .append(RENDERER.render(Events.of(new Event.Text(name))))
        .append("</header>\n");
    RENDERER.render(Events.of(events).through(checker.marking(tagger)), articles);
    articles.append("</article>\n");
    return findings;
  }

  public String html() {
    StringBuilder legend = new StringBuilder();
    for (StyleRule rule : checker.rules()) {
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
