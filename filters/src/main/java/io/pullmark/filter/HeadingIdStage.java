package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives the headings of one document their ids. */
final class HeadingIdStage extends ElementStage {
  private final Slugs slugs = new Slugs();
  private final @Nullable Consumer<TableOfContents.Entry> observer;

  /** Takes whoever is to be told of each heading as it passes. */
  HeadingIdStage(@Nullable Consumer<TableOfContents.Entry> observer) {
    this.observer = observer;
  }

  @Override
  boolean isChosen(Tag tag) {
    return tag instanceof Tag.Heading;
  }

  @Override
  void replace(Event.Start start, List<Event> content) {
    Tag.Heading heading = identify((Tag.Heading) start.tag(), content);
    if (observer != null) {
      String text = Strings.strip(HeadingWords.of(content).replace('\n', ' '));
      observer.accept(new TableOfContents.Entry(heading.level(), heading.id(), text, start.span()));
    }
    pass(new Event.Start(heading, start.span()));
    for (Event event : content) {
      pass(event);
    }
    pass(new Event.End(heading, start.span()));
  }

  private Tag.Heading identify(Tag.Heading heading, List<Event> content) {
    String id = heading.id().isEmpty() ? heading.attributes().getOrDefault("id", "") : heading.id();
    if (id.isEmpty()) {
      id = slugs.next(HeadingWords.forId(content));
    } else {
      slugs.reserve(id);
    }
    return heading.withId(id);
  }
}
