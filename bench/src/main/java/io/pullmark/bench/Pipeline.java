package io.pullmark.bench;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.filter.RubyFilter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlWriter;
import java.util.List;
import java.util.function.UnaryOperator;

/** A way from Markdown to HTML, as programs have several of. */
record Pipeline(String title, Parser parser, UnaryOperator<Events> stages, HtmlRenderer renderer) {
  static final EventFilter FILTERS =
      new RubyFilter()
          .andThen(new HeadingIdFilter())
          .andThen(Filters.rewriteLinks(url -> url.replace(".md", ".html")));

  static List<Pipeline> all() {
    Parser plain = Parser.commonMark();
    Parser spans = Parser.builder().sourceSpans(true).build();
    UnaryOperator<Events> none = UnaryOperator.identity();
    UnaryOperator<Events> filters = events -> events.through(FILTERS);
    HtmlRenderer standard = HtmlRenderer.standard();
    HtmlRenderer subclass = standard.withWriter(LinkWriter::new);
    return List.of(
        new Pipeline("Plain", plain, none, standard),
        new Pipeline("GFM, safe", Parser.gfm(), none, HtmlRenderer.of(HtmlConfig.safe())),
        new Pipeline("A subclass that overrides `startLink`", plain, none, subclass),
        new Pipeline("Ruby, heading ids and link rewriting", plain, filters, standard),
        new Pipeline("One `map`", plain, events -> events.map(Pipeline::ruleToBreak), standard),
        new Pipeline("Spans", spans, none, standard),
        new Pipeline("GFM, those filters and that subclass", Parser.gfm(), filters, subclass));
  }

  String render(String markdown) {
    return renderer.render(stages.apply(parser.parse(markdown)));
  }

  /** Looks at every event, and changes a rare one. */
  private static Event ruleToBreak(Event event) {
    return event instanceof Event.Rule ? new Event.HardBreak() : event;
  }

  private static final class LinkWriter extends HtmlWriter {
    @Override
    protected void startLink(Tag.Link link) {
      attribute("class", "link");
      super.startLink(link);
    }
  }
}
