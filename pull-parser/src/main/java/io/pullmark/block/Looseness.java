package io.pullmark.block;

import io.pullmark.event.Tag;

/** Which blank lines make a list loose. */
final class Looseness {
  private static final Tag LOOSE_DEFINITIONS = new Tag.DefinitionList(false);

  private Looseness() {}

  /**
   * Notes a blank line between two children of a container. It loosens a list if it parts two items
   * or two blocks of one (section 5.3), and a definition list if it follows a term or parts two
   * blocks of one definition.
   */
  static void blankLineIn(Container container, Container parent, Tape tape) {
    switch (container.kind) {
      case LIST -> loosenList(container, tape);
      case ITEM -> loosenList(parent, tape);
      case DETAILS -> tape.setTag(parent.record, LOOSE_DEFINITIONS);
      case DEFINITION_LIST -> {
        if (container.lastChildIs(Kind.TERM, tape)) {
          tape.setTag(container.record, LOOSE_DEFINITIONS);
        }
      }
      default -> {}
    }
  }

  private static void loosenList(Container container, Tape tape) {
    if (tape.tag(container.record) instanceof Tag.ListBlock list && list.tight()) {
      tape.setTag(container.record, new Tag.ListBlock(list.start(), list.marker(), false));
    }
  }
}
