package io.pullmark.site.data;

import static io.pullmark.site.data.YamlReader.invalid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Builds maps, lists, strings and booleans from YAML's events. An alias shares its value, but
 * counts as a copy, since that is what printing it costs.
 *
 * <p>Values are there to be shown, so numbers stay text ({@code 1.10} is not 1.1) and null is "".
 */
final class YamlValues {
  private static final String STANDARD_TAGS = "tag:yaml.org,2002:";
  private static final Set<String> TYPES =
      Set.of(
          "str",
          "int",
          "float",
          "bool",
          "null",
          "binary",
          "timestamp",
          "merge",
          "seq",
          "map",
          "set",
          "omap",
          "pairs");
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final Set<String> TRUES = Set.of("true", "True", "TRUE");
  private static final Set<String> FALSES = Set.of("false", "False", "FALSE");

  /**
   * A finished value.
   *
   * @param scalar its text as written, unless it is a list or a map
   * @param size its chars, and one for each value in it
   * @param height its levels of lists and maps
   */
  private record Node(
      Object value, @Nullable String scalar, boolean isMergeKey, long size, int height, int line) {
    Node at(int line) {
      return new Node(value, scalar, isMergeKey, size, height, line);
    }
  }

  /** A list or a map that hasn't ended. A map's children are keys and values in turn. */
  private record Open(CollectionStartEvent start, long sizeBefore, List<Node> children) {}

  private final Deque<Open> open = new ArrayDeque<>();

  /** For each anchor, the last {@link Node} or {@link Open} to take it. */
  private final Map<Anchor, Object> anchors = new HashMap<>();

  private final boolean lenient;
  private long size;
  private @Nullable Node document;

  YamlValues(boolean lenient) {
    this.lenient = lenient;
  }

  Object document() {
    return document == null ? "" : document.value();
  }

  void add(Event event) {
    switch (event.getEventId()) {
      case Scalar -> addScalar((ScalarEvent) event);
      case Alias -> addAlias((AliasEvent) event);
      case SequenceStart, MappingStart -> start((CollectionStartEvent) event);
      case SequenceEnd, MappingEnd -> end();
      case DocumentStart -> {
        if (document != null) {
          throw invalid(line(event), "a second document starts here");
        }
      }
      default -> {}
    }
  }

  private void addScalar(ScalarEvent event) {
    String text = event.getValue();
    String type = type(event.getTag(), event);
    boolean implicit = type.isEmpty() && event.isPlain();
    Object value = text;
    if (type.equals("null") || (implicit && NULLS.contains(text))) {
      value = "";
    } else if ((implicit || type.equals("bool"))
        && (TRUES.contains(text) || FALSES.contains(text))) {
      value = TRUES.contains(text);
    }
    boolean isMergeKey = type.equals("merge") || (implicit && text.equals("<<"));
    Node node = new Node(value, text, isMergeKey, text.length() + 1L, 0, line(event));
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor, node));
    grow(node.size(), event);
    append(node);
  }

  private void addAlias(AliasEvent event) {
    Object target = anchors.get(event.getAlias());
    if (!(target instanceof Node node)) {
      String problem = target == null ? " has no anchor" : " is inside the value that it names";
      throw invalid(line(event), "the alias *" + event.getAlias().getValue() + problem);
    }
    DataLimits.checkDepth(open.size() - 1 + node.height(), line(event));
    grow(node.size(), event);
    append(node.at(line(event)));
  }

  private void start(CollectionStartEvent event) {
    type(event.getTag(), event);
    DataLimits.checkDepth(open.size(), line(event));
    Open collection = new Open(event, size, new ArrayList<>());
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor, collection));
    open.push(collection);
    grow(1, event);
  }

  private void end() {
    Open ended = open.pop();
    List<Node> children = ended.children();
    Object value =
        ended.start().getEventId() == Event.ID.MappingStart
            ? map(children)
            : children.stream().map(Node::value).toList();
    int height = 1 + children.stream().mapToInt(Node::height).max().orElse(0);
    Node node =
        new Node(value, null, false, size - ended.sizeBefore(), height, line(ended.start()));
    ended.start().getAnchor().ifPresent(anchor -> anchors.replace(anchor, ended, node));
    append(node);
  }

  /** A map's own keys win over merged ones, and earlier merges over later: yaml.org/type/merge. */
  private Map<String, Object> map(List<Node> children) {
    Map<String, Object> map = new LinkedHashMap<>();
    List<Node> merges = new ArrayList<>();
    for (int i = 0; i < children.size(); i += 2) {
      Node key = children.get(i);
      Node value = children.get(i + 1);
      String name = key.scalar() == null ? key.value().toString() : key.scalar();
      if (key.isMergeKey()) {
        merges.add(value);
      } else if (map.put(name, value.value()) != null && !lenient) {
        throw invalid(key.line(), "found duplicate key " + name);
      }
    }
    merges.forEach(merge -> mergeInto(map, merge));
    return map;
  }

  private static void mergeInto(Map<String, Object> map, Node merge) {
    for (Object source : merge.value() instanceof List<?> list ? list : List.of(merge.value())) {
      if (!(source instanceof Map<?, ?> entries)) {
        throw invalid(merge.line(), "<< takes a map or a list of maps, as in <<: *defaults");
      }
      entries.forEach((key, value) -> map.putIfAbsent(key.toString(), value));
    }
  }

  private void append(Node node) {
    if (open.isEmpty()) {
      document = node;
    } else {
      open.element().children().add(node);
    }
  }

  private void grow(long more, Event event) {
    size += more;
    DataLimits.checkExpandedSize(size, line(event));
  }

  /** Returns the standard type that a tag names, or "" if there is no tag. */
  private String type(Optional<String> written, Event event) {
    String tag = written.orElse("!");
    if (tag.equals("!")) {
      return "";
    }
    String type = tag.startsWith(STANDARD_TAGS) ? tag.substring(STANDARD_TAGS.length()) : "";
    if (!TYPES.contains(type) && !lenient) {
      throw invalid(line(event), "unknown tag " + tag.replace(STANDARD_TAGS, "!!"));
    }
    return type;
  }

  private static int line(Event event) {
    return event.getStartMark().orElseThrow().getLine() + 1;
  }
}
