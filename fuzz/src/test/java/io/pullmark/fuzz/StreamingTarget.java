package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.LiveDocument;
import io.pullmark.Parser;
import io.pullmark.TextFiles;
import io.pullmark.event.Event;
import io.pullmark.options.Limits;
import io.pullmark.options.UndecodableInputException;
import io.pullmark.testkit.Invariants;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Each kind of input gives the events of a string, however it is cut or encoded. */
final class StreamingTarget {
  private static final List<String> ENCODINGS =
      List.of(
          "UTF-8",
          "UTF-16LE",
          "UTF-16BE",
          "UTF-16",
          "x-UTF-16LE-BOM",
          "X-UTF-32LE-BOM",
          "X-UTF-32BE-BOM",
          "ISO-8859-1");

  private StreamingTarget() {}

  static void check(Input input) {
    String text = input.text();
    Parser parser = ParserTarget.parser(input).build();
    List<Event> events = parser.parse(text).toList();
    int piece = 1 + input.choice(4, 4) + text.length() / 64;
    switch (input.choice(8, 2)) {
      case 0 ->
          requireSame(
              "a reader", events, streaming(parser, input).parse(reader(text, piece)).toList());
      case 1 ->
          requireSame(
              "a file",
              events,
              streaming(parser, input).parse(TemporaryFile.write(input.content()), UTF_8).toList());
      case 2 ->
          checkEncoded(parser, text.getBytes(Charset.forName(ENCODINGS.get(input.choice(11, 3)))));
      default -> checkLive(parser, text, piece, events);
    }
  }

  /** A small buffer cuts a file into chunks, and makes a reader spill. */
  private static Parser streaming(Parser parser, Input input) {
    Limits small = Limits.defaults().withMaxBufferedChars(40);
    return input.chooses(10)
        ? parser.toBuilder().limits(small).spillTo(TemporaryFile.FOLDER).build()
        : parser;
  }

  /** The encoding may be misjudged or refused, but both ways of reading must agree about it. */
  private static void checkEncoded(Parser parser, byte[] bytes) {
    String decoded;
    try {
      decoded = TextFiles.read(new ByteArrayInputStream(bytes));
    } catch (UndecodableInputException e) {
      Invariants.require(
          e.line() > 0 && e.getMessage().contains(e.reason()), "says too little:", e);
      return;
    }
    requireSame(
        "a stream",
        parser.parse(decoded).toList(),
        parser.parse(new ByteArrayInputStream(bytes)).toList());
  }

  private static void checkLive(Parser parser, String text, int piece, List<Event> events) {
    LiveDocument live = parser.live();
    Map<Integer, List<Event>> shown = new TreeMap<>();
    for (int at = 0; at < text.length(); at += piece) {
      int end = Math.min(at + piece, text.length());
      live.append(text.substring(at, end));
      List<Event> preview = live.events().toList();
      Invariants.assertWellFormed(preview, end);
      requireSame("the changes so far", preview, apply(live, shown));
    }
    live.finish();
    requireSame("a finished live document", events, apply(live, shown));
  }

  private static List<Event> apply(LiveDocument live, Map<Integer, List<Event>> shown) {
    live.changes().forEach(block -> shown.put(block.id(), block.events()));
    return shown.values().stream().flatMap(List::stream).toList();
  }

  private static StringReader reader(String text, int piece) {
    return new StringReader(text) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        return super.read(target, offset, Math.min(length, piece));
      }
    };
  }
}
