package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.site.files.MediaTypes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes of each image what its file is: a picture of some size, a player, or else a link. */
public final class MediaEmbeds {
  /** An {@code audio} or {@code video} element. Its content is for browsers that can't play it. */
  public record Player(String element, Tag.Image source, Map<String, String> size)
      implements Tag.Custom {
    public Player withDestination(String url) {
      return new Player(element, source.withDestination(url), size);
    }

    @Override
    public Map<String, String> attributes() {
      Map<String, String> attributes = new TreeMap<>(size);
      attributes.putAll(Map.of("src", source.destination(), "controls", "", "preload", "metadata"));
      return attributes;
    }
  }

  private static final Pattern SIZE = Pattern.compile("([0-9]{1,4}%?)(?:px)?(?:x([0-9]{1,4}))?");
  private static final Pattern SUFFIX = Pattern.compile("[?#].*");

  private MediaEmbeds() {}

  /** In a vault, the text of a Markdown image can end in a size too. */
  public static List<Event> apply(List<Event> events, boolean vault) {
    List<Event> applied = new ArrayList<>(events.size());
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof Event.Start start && start.tag() instanceof Tag.Image image) {
        int end = EventLists.endOf(events, i);
        Map<String, String> given = new LinkedHashMap<>();
        if (i > 0
            && events.get(i - 1) instanceof Event.Start outer
            && outer.tag() instanceof LinkAttributes attributes) {
          given.putAll(attributes.attributes());
        }
        applied.addAll(convert(image, start.span(), events.subList(i + 1, end), vault, given));
        i = end;
      } else {
        applied.add(events.get(i));
      }
    }
    return applied;
  }

  public static Tag.Link asLink(Tag.Image image) {
    return new Tag.Link(
        image.type(),
        image.destination(),
        image.title(),
        image.label(),
        image.destinationSpan(),
        image.titleSpan());
  }

  private static List<Event> convert(
      Tag.Image image, Span span, List<Event> written, boolean vault, Map<String, String> given) {
    boolean wiki = image.type() == Tag.LinkType.WIKILINK;
    String name = SUFFIX.matcher(image.destination()).replaceFirst("").strip();
    Map<String, String> size = new LinkedHashMap<>();
    List<Event> content = written;
    String text = EventLists.textOf(written);
    if (wiki || (vault && text.contains("|"))) {
      String rest = takeSize(text, size);
      if (!size.isEmpty()) {
        content = List.of(new Event.Text(rest.isEmpty() && wiki ? name : rest, span));
      }
    }
    String type = MediaTypes.of(name);
    if (name.contains(".") && (type.startsWith("audio/") || type.startsWith("video/"))) {
      given.keySet().retainAll(Set.of("width", "height"));
      size.putAll(given);
      return Filters.wrap(
          new Player(type.substring(0, type.indexOf('/')), image, size), span, content);
    } else if (wiki && !type.startsWith("image/") && !name.contains("://")) {
      return Filters.wrap(asLink(image), span, content);
    }
    List<Event> picture = Filters.wrap(image, span, content);
    return size.isEmpty() || !given.isEmpty()
        ? picture
        : Filters.wrap(new LinkAttributes(size), span, picture);
  }

  /** Returns the parts between pipes that are neither a size nor, after one, Foam's alignment. */
  private static String takeSize(String text, Map<String, String> size) {
    List<String> rest = new ArrayList<>();
    for (String part : text.split("\\|", -1)) {
      Matcher numbers = SIZE.matcher(part.strip());
      if (size.isEmpty() && numbers.matches()) {
        size.put("width", numbers.group(1));
        if (numbers.group(2) != null) {
          size.put("height", numbers.group(2));
        }
      } else if (!size.isEmpty() && Set.of("left", "center", "right").contains(part)) {
        size.put("class", "pm-" + part);
      } else {
        rest.add(part);
      }
    }
    return String.join("|", rest).strip();
  }
}
