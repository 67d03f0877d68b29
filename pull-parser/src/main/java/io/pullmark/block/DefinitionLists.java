package io.pullmark.block;

import io.pullmark.event.Tag;

/**
 * Definition lists. A term is scanned as a paragraph, and becomes a term when a line that starts
 * with a colon follows it. Details are then indented as list items are.
 */
final class DefinitionLists {
  private static final Tag TIGHT_LIST = new Tag.DefinitionList(true);
  private static final Tag DETAILS = new Tag.DefinitionDetails();

  private DefinitionLists() {}

  static Started tryStart(Line line, OpenBlocks blocks) {
    if (blocks.matchedContainer().kind != Kind.DEFINITION_LIST && !tryTakeTerm(blocks)) {
      return Started.NOTHING;
    }
    long colon = line.contentOffset();
    Container details = blocks.openContainer(Kind.DETAILS, colon, colon + 1);
    blocks.tape().setTag(details.record, DETAILS);
    details.indent = ListItems.skipMarker(line, 1);
    return Started.CONTAINER;
  }

  /** Makes the paragraph before this line a term, of the list before it or of a new one. */
  private static boolean tryTakeTerm(OpenBlocks blocks) {
    Tape tape = blocks.tape();
    Container parent = blocks.matchedContainer();
    if (!blocks.allMatched() || !parent.lastChildIs(Kind.PARAGRAPH, tape)) {
      return false;
    }
    blocks.closeLeaf();
    int term = parent.lastChild;
    if (term < 0) {
      return false; // It held only link reference definitions.
    }
    int list = parent.previousChild;
    if (list < 0 || tape.kind(list) != Kind.DEFINITION_LIST) {
      list = term++;
      tape.insertBefore(list, Kind.DEFINITION_LIST);
      tape.setTag(list, TIGHT_LIST);
    }
    tape.setKind(term, Kind.TERM);
    blocks.reopenAround(list, term);
    return true;
  }
}
