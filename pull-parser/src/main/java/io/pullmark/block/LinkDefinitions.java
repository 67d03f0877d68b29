package io.pullmark.block;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Span;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.Escapes;
import io.pullmark.text.Labels;
import io.pullmark.text.LinkSyntax;

/** Link reference definitions (section 4.7), which are read off the start of a paragraph. */
final class LinkDefinitions {
  private final LeafText text;
  private final Definitions definitions;

  LinkDefinitions(LeafText scratch, Definitions definitions) {
    this.text = scratch;
    this.definitions = definitions;
  }

  /** Takes them off the paragraph at the end of the tape, and returns whether any text remains. */
  boolean takeFrom(Tape tape, int paragraph) {
    Chunk chunk = tape.chunk(paragraph + 1);
    if (chunk.text().charAt(chunk.index(tape.start(paragraph))) != '[') {
      return true;
    }
    tape.load(paragraph + 1, tape.size(), text);
    int rest = 0;
    for (int lineEnd = read(0); lineEnd != NO_MATCH; lineEnd = read(rest)) {
      if (lineEnd == text.length()) {
        return false;
      }
      rest = lineEnd + 1;
    }
    if (rest > 0) {
      tape.trimStart(paragraph, text.offset(rest));
    }
    return true;
  }

  /** Reads one definition, and returns the end of its last line, or NO_MATCH. */
  private int read(int start) {
    char[] chars = text.chars();
    int labelEnd = Labels.scan(chars, start);
    if (labelEnd == NO_MATCH || chars[labelEnd] != ':') {
      return NO_MATCH;
    }
    int destination = Chars.skipWhitespace(chars, labelEnd + 1);
    int destinationEnd = LinkSyntax.scanDestination(chars, destination);
    if (destinationEnd <= destination) {
      return NO_MATCH;
    }
    int title = Chars.skipWhitespace(chars, destinationEnd);
    int titleEnd = title > destinationEnd ? LinkSyntax.scanTitle(chars, title) : NO_MATCH;
    // What looks like a title but has more text after it is the start of a paragraph instead.
    boolean hasTitle = titleEnd != NO_MATCH && lineEndAfter(titleEnd) != NO_MATCH;
    int end = hasTitle ? titleEnd : destinationEnd;
    int lineEnd = lineEndAfter(end);
    if (lineEnd != NO_MATCH) {
      int bracket = chars[destination] == '<' ? 1 : 0;
      LinkDefinition definition =
          new LinkDefinition(
              text.substring(start + 1, labelEnd - 1),
              Escapes.resolve(chars, destination + bracket, destinationEnd - bracket),
              hasTitle ? Escapes.resolve(chars, title + 1, titleEnd - 1) : "",
              text.span(start, end),
              text.span(destination + bracket, destinationEnd - bracket),
              hasTitle ? text.span(title + 1, titleEnd - 1) : Span.NONE);
      definitions.addLink(definition, text.offset(destination), text.offset(end));
    }
    return lineEnd;
  }

  private int lineEndAfter(int from) {
    char[] chars = text.chars();
    int at = Chars.skipSpacesAndTabs(chars, from);
    return chars[at] == '\n' || chars[at] == END ? at : NO_MATCH;
  }
}
