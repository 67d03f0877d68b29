package io.pullmark;

import io.pullmark.engine.ParserSetup;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.live.LiveBlocks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * A document that arrives a few chars at a time, such as a language model's reply. Get one from
 * {@link Parser#live()}. It is not thread-safe.
 *
 * <p>Until {@link #finish()}, its end is a balanced preview that guesses how the text will go on:
 * {@code **bol} is bold, and half a link's URL is hidden. Afterwards the events are those that
 * {@link Parser#parse(CharSequence)} gives for the whole text.
 *
 * <p>Once a method has thrown because of a limit or a callback, all of them throw the same.
 */
public final class LiveDocument {
  /**
   * A top-level block.
   *
   * @param id its position in the document, from 0, which never changes
   * @param events all its events, balanced; none if the block is gone
   * @param open whether more text can still change it
   */
  public record Block(int id, List<Event> events, boolean open) {
    /** Copies the list. */
    public Block {
      events = List.copyOf(events);
    }

    /**
     * {@return whether an open block has turned out to be none} That happens only at the end of the
     * document, and its id goes to the next block that appears there.
     */
    public boolean removed() {
      return events.isEmpty();
    }
  }

  private final LiveBlocks blocks;

  /** What the caller of {@link #changes} has been told, by id. */
  private final List<Block> reported = new ArrayList<>();

  private final NavigableSet<Integer> unreported = new TreeSet<>();
  private boolean finished;
  private final FirstFailure failure = new FirstFailure();

  LiveDocument(ParserSetup setup) {
    this.blocks = new LiveBlocks(setup);
  }

  /**
   * Adds text, in time proportional to its length.
   *
   * @param chunk any part of the text; it may end inside a CRLF or a surrogate pair
   * @throws IllegalStateException if the document is finished
   */
  public void append(CharSequence chunk) {
    if (finished) {
      throw new IllegalStateException("the document is finished; start another with Parser.live()");
    }
    String text = chunk.toString();
    failure.run(() -> blocks.append(text));
  }

  /** Says that the text is complete, which ends all guessing. A second call does nothing. */
  public void finish() {
    if (!finished) {
      finished = true;
      failure.run(blocks::finish);
    }
  }

  /** {@return whether {@link #finish()} was called} */
  public boolean isFinished() {
    return finished;
  }

  /**
   * {@return the blocks that are new or have changed since the last call, in order} A block that is
   * no longer open comes again only if a late definition changes it. The cost follows the size of
   * those blocks and of the open one, not that of the document.
   */
  public List<Block> changes() {
    refresh();
    List<Block> changes = new ArrayList<>();
    for (int id : unreported) {
      report(id, changes);
    }
    unreported.clear();
    for (int id = blocks.finishedCount(); id < blocks.size(); id++) {
      report(id, changes);
    }
    for (int id = blocks.size(); id < reported.size(); id++) {
      changes.add(new Block(id, List.of(), false));
    }
    reported.subList(blocks.size(), reported.size()).clear();
    return Collections.unmodifiableList(changes);
  }

  /** {@return all blocks as they are now} It doesn't affect what {@link #changes()} returns. */
  public List<Block> blocks() {
    refresh();
    List<Block> all = new ArrayList<>(blocks.size());
    for (int id = 0; id < blocks.size(); id++) {
      all.add(block(id));
    }
    return Collections.unmodifiableList(all);
  }

  /** {@return the events of all blocks as they are now} Later text doesn't change them. */
  public Events events() {
    return Events.from(blocks().stream().flatMap(block -> block.events().stream()).iterator());
  }

  private void report(int id, List<Block> changes) {
    Block block = block(id);
    if (id == reported.size()) {
      reported.add(block);
      changes.add(block);
    } else if (!reported.set(id, block).equals(block)) {
      changes.add(block);
    }
  }

  private Block block(int id) {
    return new Block(id, blocks.events(id), id >= blocks.finishedCount());
  }

  private void refresh() {
    failure.run(() -> blocks.refresh(unreported::add));
  }
}
