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
    return chunk.text().charAt(chunk.index(tape.start(paragraph))) != '[' || take(tape, paragraph);
  }

  /** This is one long method so that the JIT doesn't inline it wherever a paragraph is closed. */
  private boolean take(Tape tape, int paragraph) {
    tape.load(paragraph + 1, tape.size(), text);
    char[] chars = text.chars();
    int start = 0;
    while (start < text.length()) {
      int labelEnd = Labels.scan(chars, start);
      if (labelEnd == NO_MATCH || chars[labelEnd] != ':') {
        break;
      }
      int destination = Chars.skipWhitespace(chars, labelEnd + 1);
      int destinationEnd = LinkSyntax.scanDestination(chars, destination);
      if (destinationEnd <= destination) {
        break;
      }
      int title = Chars.skipWhitespace(chars, destinationEnd);
      int titleEnd = title > destinationEnd ? LinkSyntax.scanTitle(chars, title) : NO_MATCH;
      // What looks like a title but has more text after it is the start of a paragraph instead.
      boolean hasTitle = titleEnd != NO_MATCH && lineEndAfter(titleEnd) != NO_MATCH;
      int end = hasTitle ? titleEnd : destinationEnd;
      if (lineEndAfter(end) == NO_MATCH) {
        break;
      }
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
      start = lineEndAfter(end) + 1;
    }
    boolean textRemains = start < text.length();
    if (textRemains && start > 0) {
      tape.trimStart(paragraph, text.offset(start));
    }
    return textRemains;
  }

  private int lineEndAfter(int from) {
    char[] chars = text.chars();
    int at = Chars.skipSpacesAndTabs(chars, from);
    return chars[at] == '\n' || chars[at] == END ? at : NO_MATCH;
  }
}
