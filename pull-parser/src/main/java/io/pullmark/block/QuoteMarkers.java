package io.pullmark.block;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Tag;

/** The {@code [!name] Title} that can open a block quote. */
final class QuoteMarkers {
  private QuoteMarkers() {}

  /** Takes the rest of the line that opened a quote, if that is a marker which gets a kind. */
  static boolean tryTake(Line line, OpenBlocks blocks, QuoteKinds kinds) {
    int start = line.content();
    int end = line.first() == '[' && !line.isIndented() ? markerEnd(line) : NO_MATCH;
    if (end == NO_MATCH) {
      return false;
    }
    String text = line.text();
    String rest = text.substring(end, line.trimmedEnd());
    BlockQuoteKind kind =
        kinds.ask(line.contentOffset(), text.substring(start + 2, end - 1), rest).orElse(null);
    if (kind == null) {
      return false;
    }
    if (rest.startsWith(kind.markerSuffix())) {
      end += kind.markerSuffix().length();
    }
    Tape tape = blocks.tape();
    tape.setTag(
        blocks.matchedContainer().record, new Tag.BlockQuote(kind, text.substring(start, end)));

    // The title stays open for one line even if it is empty, so that lazy text can follow it.
    int titleStart = Math.min(line.skipSpacesAndTabs(end), line.trimmedEnd());
    int title = blocks.openLeaf(Kind.QUOTE_TITLE, titleStart);
    tape.setTag(title, new Tag.BlockQuoteTitle(kind));
    tape.setEnd(title, line.offset(line.trimmedEnd()));
    tape.addLine(line.chunk(), tape.start(title), tape.end(title), 0);
    return true;
  }

  private static int markerEnd(Line line) {
    if (line.charAt(line.content() + 1) != '!') {
      return NO_MATCH;
    }
    int depth = 0;
    for (int at = line.content(); at < line.end(); at++) {
      if (line.charAt(at) == '[') {
        depth++;
      } else if (line.charAt(at) == ']' && --depth == 0) {
        return at + 1;
      }
    }
    return NO_MATCH;
  }
}
