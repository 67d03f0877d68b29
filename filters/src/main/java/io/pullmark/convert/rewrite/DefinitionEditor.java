package io.pullmark.convert.rewrite;

import io.pullmark.Parser;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.event.Event;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Tag;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the link reference definitions right. One is edited if all its users agree on a new target.
 * One that stood in a replaced block goes to the end of the document, as new ones do.
 */
final class DefinitionEditor {
  private final SourceLines source;
  private final SourceEdits edits;
  private final Parser parser;
  private final List<Event> filtered;

  /** The ends of the ranges that are spelt anew, by their starts. */
  private final NavigableMap<Integer, Integer> displaced = new TreeMap<>();

  /** The targets that definitions get, by their labels' keys. */
  private final Map<String, LinkParts> agreed = new HashMap<>();

  private List<LinkDefinition> definitions = List.of();
  private @Nullable LinkDefinitionWriter writer;

  DefinitionEditor(SourceLines source, SourceEdits edits, Parser parser, List<Event> filtered) {
    this.source = source;
    this.edits = edits;
    this.parser = parser;
    this.filtered = filtered;
  }

  /** Returns the labels with the targets they will have. Most edits never need to ask. */
  LinkDefinitionWriter writer() {
    if (writer == null) {
      writer = new LinkDefinitionWriter();
      definitions = source.text.contains("]:") ? parser.definitions(source.text) : List.of();
      findAgreements();
      for (LinkDefinition definition : definitions) {
        writer.assume(definition.label(), targetOf(definition).target());
      }
    }
    return writer;
  }

  private void findAgreements() {
    Set<String> disputed = new HashSet<>();
    for (int at = 0; at < filtered.size() && !definitions.isEmpty(); at++) {
      LinkParts link =
          filtered.get(at) instanceof Event.Start start ? LinkParts.of(start.tag()) : null;
      if (link != null && link.isReference()) {
        String key = LinkDefinitionWriter.key(link.label());
        LinkParts first = agreed.putIfAbsent(key, link);
        if (first != null && !first.hasTargetOf(link)) {
          disputed.add(key);
        }
      }
    }
    agreed.keySet().removeAll(disputed);
  }

  private LinkParts targetOf(LinkDefinition definition) {
    return agreed.getOrDefault(LinkDefinitionWriter.key(definition.label()), partsOf(definition));
  }

  private static LinkParts partsOf(LinkDefinition it) {
    return new LinkParts(
        Tag.LinkType.REFERENCE,
        it.destination(),
        it.title(),
        it.label(),
        it.destinationSpan(),
        it.titleSpan());
  }

  void displace(int start, int end) {
    displaced.put(start, end);
  }

  void finish() {
    if (writer == null && displaced.isEmpty()) {
      return;
    }
    String added = writer().takeUnwritten();
    StringBuilder moved = new StringBuilder();
    for (LinkDefinition definition : definitions) {
      LinkParts old = partsOf(definition);
      LinkParts target = targetOf(definition);
      int start = (int) definition.span().start();
      Map.Entry<Integer, Integer> range = displaced.floorEntry(start);
      if (range != null && start < range.getValue()) {
        String label = LinkDefinitionWriter.collapse(definition.label());
        moved.append('[').append(label).append("]: ").append(target.target()).append('\n');
      } else if (!old.hasTargetOf(target)) {
        new TargetEditor(source, edits, false).edit(old, target);
      }
    }
    if (moved.append(added).length() > 0) {
      int end = source.text.length();
      String gap = source.isLineEnd(end - 1) ? "\n" : "\n\n";
      edits.replace(end, end, source.prefixed(gap + moved, ""));
    }
  }
}
