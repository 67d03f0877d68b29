package io.pullmark.live;

import io.pullmark.block.Definitions;
import io.pullmark.block.Definitions.Entry;
import io.pullmark.engine.DefinitionFinder;
import io.pullmark.event.LinkDefinition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of a live document. It never looks ahead; it notes which labels had no lasting
 * answer, and tells when their answers change.
 */
final class LiveDefinitions implements DefinitionFinder {
  /** What a block with news for a callback waits for. It is the key of no label. */
  private static final String THE_END = "";

  private final Definitions settled;
  private int settledKeysSeen;

  /** Those of the preview. A link's counts once the line of its destination has ended. */
  private Definitions tentative = new Definitions();

  private long linesEnd;
  private final Set<String> unsettledKeys = new HashSet<>();
  private boolean finished;

  LiveDefinitions(Definitions settled) {
    this.settled = settled;
  }

  @Override
  public @Nullable Entry<LinkDefinition> link(String key) {
    Entry<LinkDefinition> found = settled.link(key);
    if (found != null) {
      return found;
    }
    unsettledKeys.add(key);
    return tentativeLink(tentative, linesEnd, key);
  }

  @Override
  public @Nullable Entry<String> footnote(String key) {
    Entry<String> found = settled.footnote(key);
    if (found != null) {
      return found;
    }
    unsettledKeys.add(key);
    return tentative.footnote(key);
  }

  @Override
  public boolean confirmLastTime() {
    unsettledKeys.add(THE_END);
    return finished;
  }

  boolean isFinished() {
    return finished;
  }

  void finish() {
    finished = true;
  }

  /** Returns the keys that were asked for in vain since the last call. */
  List<String> takeUnsettledKeys() {
    if (unsettledKeys.isEmpty()) {
      return List.of();
    }
    List<String> keys = List.copyOf(unsettledKeys);
    keys.forEach(unsettledKeys::remove); // clear() would cost as much as the set's largest size.
    return keys;
  }

  /** Takes the definitions of a new preview, and returns the keys whose answers have changed. */
  List<String> update(Definitions preview, long newLinesEnd) {
    List<String> changed =
        new ArrayList<>(settled.keys().subList(settledKeysSeen, settled.keys().size()));
    settledKeysSeen = settled.keys().size();
    if (finished) {
      changed.add(THE_END);
    }
    for (Definitions either : List.of(tentative, preview)) {
      for (String key : either.keys()) {
        if (!Objects.equals(
                tentativeLink(tentative, linesEnd, key), tentativeLink(preview, newLinesEnd, key))
            || !Objects.equals(tentative.footnote(key), preview.footnote(key))) {
          changed.add(key);
        }
      }
    }
    tentative = preview;
    linesEnd = newLinesEnd;
    return changed;
  }

  private static @Nullable Entry<LinkDefinition> tentativeLink(
      Definitions preview, long linesEnd, String key) {
    Entry<LinkDefinition> found = preview.link(key);
    return found != null && found.offset() < linesEnd ? found : null;
  }
}
