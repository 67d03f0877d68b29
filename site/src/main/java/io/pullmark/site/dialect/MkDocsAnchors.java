package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives a heading the id that MkDocs would, as an anchor, where that isn't GitHub's. */
public final class MkDocsAnchors {
  private static final Pattern DROPPED = Pattern.compile("[^\\w\\s-]");
  private static final Pattern GAP = Pattern.compile("[-\\s]++");

  private MkDocsAnchors() {}

  public static List<Event> add(List<Event> events) {
    Set<String> taken = new HashSet<>();
    for (Event event : events) {
      if (event instanceof Event.Start start && start.tag() instanceof Tag.Heading heading) {
        taken.add(heading.id());
      }
    }
    Map<String, Integer> repeats = new HashMap<>();
    List<Event> anchored = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      anchored.add(events.get(i));
      if (events.get(i) instanceof Event.Start start
          && start.tag() instanceof Tag.Heading heading
          && !heading.id().isEmpty()) {
        String slug = slug(EventLists.textOf(events.subList(i, EventLists.endOf(events, i))));
        int earlier = repeats.merge(slug, 1, Integer::sum) - 1;
        String id = earlier == 0 ? slug : slug + "_" + earlier;
        if (!slug.isEmpty() && taken.add(id)) {
          anchored.addAll(new Anchor(id, false).events());
        }
      }
    }
    return anchored;
  }

  private static String slug(String text) {
    String plain = DROPPED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return GAP.matcher(plain.strip().toLowerCase(Locale.ROOT)).replaceAll("-");
  }
}
