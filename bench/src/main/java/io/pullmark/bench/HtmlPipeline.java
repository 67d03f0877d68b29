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
record HtmlPipeline(
    String title, Parser parser, UnaryOperator<Events> stages, HtmlRenderer renderer)
    implements UnaryOperator<String> {
  private static final EventFilter LINKS = Filters.rewriteLinks(HtmlPipeline::toHtml);

  static final EventFilter FILTERS = new RubyFilter().andThen(new HeadingIdFilter()).andThen(LINKS);

  static List<HtmlPipeline> all() {
    Parser plain = Parser.commonMark();
    Parser spans = Parser.builder().sourceSpans(true).build();
    UnaryOperator<Events> none = UnaryOperator.identity();
    UnaryOperator<Events> filters = events -> events.through(FILTERS);
    HtmlRenderer standard = HtmlRenderer.standard();
    HtmlRenderer subclass = standard.withWriter(LinkWriter::new);
    return List.of(
        new HtmlPipeline("Plain", plain, none, standard),
        new HtmlPipeline("GFM, safe", Parser.gfm(), none, HtmlRenderer.of(HtmlConfig.safe())),
        new HtmlPipeline("A subclass that overrides `startLink`", plain, none, subclass),
        new HtmlPipeline("Ruby, heading ids and link rewriting", plain, filters, standard),
        new HtmlPipeline(
            "One `map`", plain, events -> events.map(HtmlPipeline::ruleToBreak), standard),
        new HtmlPipeline("Link rewriting alone", plain, events -> events.through(LINKS), standard),
        new HtmlPipeline(
            "The same as a user's `Stage`", plain, events -> LinkStage.apply(events), standard),
        new HtmlPipeline("The same as a user's iterator", plain, LinkIterator::apply, standard),
        new HtmlPipeline("Spans", spans, none, standard),
        new HtmlPipeline("GFM, those filters and that subclass", Parser.gfm(), filters, subclass));
  }

  @Override
  public String apply(String markdown) {
    return renderer.render(stages.apply(parser.parse(markdown)));
  }

  static String toHtml(String url) {
    return url.replace(".md", ".html");
  }

  /** Returns the start or the end of a link with its new destination, and any other as it is. */
  static Event withHtmlLink(Event event) {
    if (event instanceof Event.Start start && isToMarkdown(start.tag())) {
      return new Event.Start(toHtml((Tag.Link) start.tag()), start.span());
    } else if (event instanceof Event.End end && isToMarkdown(end.tag())) {
      return new Event.End(toHtml((Tag.Link) end.tag()), end.span());
    }
    return event;
  }

  private static boolean isToMarkdown(Tag tag) {
    return tag instanceof Tag.Link link && link.destination().contains(".md");
  }

  private static Tag toHtml(Tag.Link link) {
    return link.withDestination(toHtml(link.destination()));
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
