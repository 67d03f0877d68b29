package io.pullmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.LiveDocument.Block;
import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Event;
import io.pullmark.options.Limits;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.Invariants;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Every kind of input gives the same events, for any document, extensions and chunking. */
class StreamingProperties {
  private static final Arbitrary<Parser> PARSERS = Documents.parsers();

  /** Accepts every marker and half of the broken links, and notes what it is asked. */
  private static final class Recorder implements ParserCallbacks {
    final List<String> calls = new ArrayList<>();

    @Override
    public Optional<LinkTarget> brokenLink(BrokenLink link) {
      calls.add(link.toString());
      return link.label().length() % 2 == 0
          ? Optional.of(new LinkTarget("/found"))
          : Optional.empty();
    }

    @Override
    public Optional<BlockQuoteKind> blockQuoteKind(String name, String rest) {
      calls.add(name + rest);
      return Optional.of(BlockQuoteKind.Alert.NOTE);
    }
  }

  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return PARSERS;
  }

  @Property(seed = "1", tries = 10_000)
  void aReaderGivesTheEventsOfAString(
      @ForAll("parsers") Parser parser, @ForAll("documents") String markdown, @ForAll long seed) {
    assertThat(parser.parse(new Trickle(Trickle.cut(markdown, seed))).toList())
        .isEqualTo(parser.parse(markdown).toList());
  }

  @Property(seed = "2", tries = 300)
  void aFileOfManyChunksGivesTheEventsOfAString(
      @ForAll("parsers") Parser base, @ForAll List<@From("documents") String> parts)
      throws IOException {
    String markdown = String.join("\n\n", parts);
    // The limit sets the size of a read, and so cuts the file into some eight chunks.
    Parser parser =
        base.toBuilder()
            .limits(Limits.defaults().withMaxBufferedChars(markdown.length() + 1))
            .build();
    Path file = Files.writeString(Files.createTempFile("pullmark", ".md"), markdown);
    try {
      assertThat(parser.parse(file, UTF_8).toList()).isEqualTo(parser.parse(markdown).toList());
    } finally {
      Files.delete(file);
    }
  }

  @Property(seed = "3", tries = 6_000)
  void previewsBalanceAndChangesRebuildThem(
      @ForAll("parsers") Parser parser, @ForAll("documents") String markdown, @ForAll long seed) {
    LiveDocument live = parser.live();
    NavigableMap<Integer, Block> shown = new TreeMap<>();
    int length = 0;
    for (String piece : Trickle.cut(markdown, seed)) {
      live.append(piece);
      length += piece.length();
      List<Event> preview = live.events().toList();
      Invariants.assertBalanced(preview);
      Invariants.assertTextsAreWhole(preview);
      Invariants.assertSpansNest(preview, length);
      if ((length + seed) % 3 != 0) { // A UI may skip some updates.
        assertThat(apply(live.changes(), shown)).isEqualTo(preview);
      }
    }
    live.finish();

    assertThat(apply(live.changes(), shown))
        .isEqualTo(live.events().toList())
        .isEqualTo(parser.parse(markdown).toList());
    assertThat(shown.values()).noneMatch(Block::open);
  }

  @Property(seed = "4", tries = 4_000)
  void callbacksAreAskedTheSameOnceForEveryKindOfInput(
      @ForAll("parsers") Parser base,
      @ForAll("documents") String markdown,
      @ForAll long seed,
      @ForAll boolean late) {
    Recorder recorder = new Recorder();
    Parser parser = base.toBuilder().callbacks(recorder).lateDefinitions(late).build();
    List<Event> events = parser.parse(markdown).toList();
    List<String> calls = List.copyOf(recorder.calls);

    recorder.calls.clear();
    assertThat(parser.parse(new Trickle(Trickle.cut(markdown, seed))).toList()).isEqualTo(events);
    assertThat(recorder.calls).containsExactlyInAnyOrderElementsOf(calls);

    recorder.calls.clear();
    LiveDocument live = parser.live();
    for (String piece : Trickle.cut(markdown, seed)) {
      live.append(piece);
      live.changes();
    }
    live.finish();
    assertThat(live.events().toList()).isEqualTo(events);
    assertThat(recorder.calls).containsExactlyInAnyOrderElementsOf(calls);
  }

  private static List<Event> apply(List<Block> changes, NavigableMap<Integer, Block> shown) {
    for (Block block : changes) {
      Block before = block.removed() ? shown.remove(block.id()) : shown.put(block.id(), block);
      assertThat(block).isNotEqualTo(before);
      if (before != null && !before.open()) {
        assertThat(block.open() || block.removed()).as("a finished block stays finished").isFalse();
      }
    }
    return shown.values().stream().flatMap(block -> block.events().stream()).toList();
  }
}
