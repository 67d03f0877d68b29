package io.pullmark.convert.rewrite;

import java.util.ArrayDeque;
import java.util.Deque;

/** Walks the source's blocks beside the filtered ones, with a stack of its own. */
final class BlockEditor {
  private record Pair(Block old, Block fresh) {}

  private final Draft draft;
  private final Widening widening;
  private final Deque<Pair> containers = new ArrayDeque<>();

  BlockEditor(Draft draft, Widening widening) {
    this.draft = draft;
    this.widening = widening;
  }

  void edit(Block oldDocument, Block newDocument) {
    containers.push(new Pair(oldDocument, newDocument));
    while (!containers.isEmpty()) {
      Pair pair = containers.pop();
      editChildren(pair.old, pair.fresh, ChildPairing.of(pair.old, pair.fresh));
    }
  }

  private void editChildren(Block old, Block fresh, ChildPairing pairing) {
    BlockSplicer splicer = null;
    int oldFrom = 0;
    int newFrom = 0;
    for (int j = 0; j <= fresh.children.size(); j++) {
      boolean atEnd = j == fresh.children.size();
      int i = atEnd ? old.children.size() : pairing.partnerOf(j);
      if (i < 0) {
        continue;
      } else if (i > oldFrom || j > newFrom) {
        splicer = splicer == null ? new BlockSplicer(draft, old, fresh, pairing) : splicer;
        splicer.splice(new Alignment.Gap(oldFrom, i, newFrom, j));
        widening.replaced(fresh, newFrom, j);
      }
      if (!atEnd) {
        editPair(old.children.get(i), fresh.children.get(j));
      }
      oldFrom = i + 1;
      newFrom = j + 1;
    }
  }

  private void editPair(Block old, Block fresh) {
    int before = draft.edits.count();
    boolean suspect = false;
    if (!EventComparison.same(old.tag, fresh.tag)) {
      MarkerEditor.edit(draft, old, fresh);
    }
    if (!old.isLeaf()) {
      containers.push(new Pair(old, fresh));
    } else if (!EventComparison.same(old.content(), fresh.content())) {
      suspect = true;
      if (old.isVerbatim()) {
        VerbatimEditor.editBlock(draft, old, fresh);
      } else {
        new InlineEditor(draft, old, fresh).edit();
      }
    }
    if (suspect || draft.edits.count() > before) {
      widening.editedWithin(fresh);
    }
  }
}
