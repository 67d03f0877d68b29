package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Bookmark;
import io.pullmark.block.Definitions;
import io.pullmark.block.Kind;
import io.pullmark.event.Event;
import io.pullmark.push.LiveFeed;
import io.pullmark.source.Chunk;
import io.pullmark.source.LineBuffer;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Moves a bookmark through a text as it arrives, and emits what the bookmark passes once. */
public final class SettlingFeed implements LiveFeed {
  private final Settings settings;
  private final LineBuffer buffer = new LineBuffer();
  private final BlockScanner scanner;
  private final LiveDefinitions definitions;
  private final ExcerptEmitter emitter;
  private Bookmark bookmark = Bookmark.START;
  private long length;

  /** The keys that settled events asked for, and got no lasting answer to. */
  private final Set<String> awaitedKeys = new HashSet<>();

  private boolean outdated;

  public SettlingFeed(Dialect dialect) {
    Definitions settled = new Definitions();
    this.settings = dialect.settings();
    this.scanner = new BlockScanner(settings, new Window(), settled);
    this.definitions = new LiveDefinitions(settled);
    this.emitter = new ExcerptEmitter(dialect, definitions, new Expansion(settings));
  }

  @Override
  public void append(String text) {
    length += text.length();
    buffer.append(text);
    Chunk lines = buffer.takeLines();
    if (lines != null) {
      scanner.window().add(lines);
      scanner.scanAvailable();
    }
  }

  @Override
  public Step step() {
    int finished = scanner.finishedRecords();
    Bookmark from = bookmark;
    Bookmark least = finished > 0 ? Bookmark.at(finished) : from;
    Bookmark to = scanner.lastSettledPlace(least, true);
    Preview preview = Preview.scan(settings, scanner, buffer, to);
    if (preview.outdatesBookmark() && to != least) { // The line that hasn't ended loosens a list.
      to = least;
      preview = Preview.scan(settings, scanner, buffer, to);
    }
    // Markup may have run on past the place at which a paragraph was parted.
    boolean endsPartedParagraph = from.innermost() == Kind.PARAGRAPH && !to.sharesLeafWith(from);
    outdated |=
        preview.outdatesBookmark() || from.isOutdated(scanner.tape()) || endsPartedParagraph;
    for (String key : definitions.update(preview.definitions(), scanner.offset())) {
      outdated |= awaitedKeys.contains(key);
    }
    List<Event> settled = to == from ? List.of() : emitter.between(from, to, scanner.tape());
    awaitedKeys.addAll(definitions.takeUnsettledKeys());
    List<Event> rest = emitter.rest(preview, to);
    definitions.takeUnsettledKeys();
    scanner.dropFinished();
    bookmark = finished > 0 ? to.shift(finished) : to;
    return new Step(
        settled, rest, outdated, length - Math.max(to.offset(), scanner.unfinishedOffset()));
  }
}
