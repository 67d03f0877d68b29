package io.pullmark.convert.rewrite;

import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the block of the source that each child of a filtered block can be edited from: that with
 * its span, or else with its content, or else the next of its kind.
 */
final class ChildPairing {
  private final List<Block> old;
  private final List<Block> fresh;
  private final int[] partners;
  private @Nullable Map<Long, Block> oldByContent;

  private ChildPairing(List<Block> old, List<Block> fresh) {
    this.old = old;
    this.fresh = fresh;
    this.partners = new int[fresh.size()];
    Arrays.fill(partners, -1);
  }

  static ChildPairing of(Block old, Block fresh) {
    ChildPairing pairing = new ChildPairing(old.children, fresh.children);
    Alignment.Gap all = new Alignment.Gap(0, old.children.size(), 0, fresh.children.size());
    for (Alignment.Gap moved : pairing.pair(all, b -> Alignment.mix(kindKey(b), b.start()))) {
      for (Alignment.Gap changed : pairing.pair(moved, Block::fingerprint)) {
        pairing.pair(changed, b -> pairing.isMoved(b, fresh) ? b.fingerprint() : kindKey(b));
      }
    }
    for (int j = 0; j < pairing.partners.length; j++) {
      int i = pairing.partners[j];
      if (i >= 0 && !canEdit(old.children.get(i), fresh.children.get(j))) {
        pairing.partners[j] = -1;
      }
    }
    return pairing;
  }

  /** Returns the index of an old child, or -1. */
  int partnerOf(int newChild) {
    return partners[newChild];
  }

  /** Returns an old child with the same events, whose source can be copied. */
  @Nullable Block twinOf(Block block) {
    if (oldByContent == null) {
      oldByContent = new HashMap<>();
      for (Block each : old) {
        oldByContent.putIfAbsent(each.fingerprint(), each);
      }
    }
    return oldByContent.get(block.fingerprint());
  }

  @SuppressWarnings("ReferenceEquality") // Blocks are nodes.
  private boolean isMoved(Block block, Block newParent) {
    return block.parent == newParent && twinOf(block) != null;
  }

  private static long kindKey(Block block) {
    return block.kind().getName().hashCode();
  }

  /** Pairs the blocks of two ranges by a key, and returns what is left of both. */
  private List<Alignment.Gap> pair(Alignment.Gap range, ToLongFunction<Block> key) {
    int oldFrom = range.oldFrom();
    int newFrom = range.newFrom();
    List<Alignment.Gap> rest = new ArrayList<>();
    if (oldFrom == range.oldTo() || newFrom == range.newTo()) {
      return rest;
    }
    int i = oldFrom;
    int j = newFrom;
    for (Alignment.Gap gap :
        Alignment.gaps(keys(old, i, range.oldTo(), key), keys(fresh, j, range.newTo(), key))) {
      while (j < newFrom + gap.newFrom()) {
        partners[j++] = i++;
      }
      rest.add(new Alignment.Gap(i, oldFrom + gap.oldTo(), j, newFrom + gap.newTo()));
      i = oldFrom + gap.oldTo();
      j = newFrom + gap.newTo();
    }
    while (j < range.newTo()) {
      partners[j++] = i++;
    }
    return rest;
  }

  private static long[] keys(List<Block> blocks, int from, int to, ToLongFunction<Block> key) {
    long[] keys = new long[to - from];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key.applyAsLong(blocks.get(from + i));
    }
    return keys;
  }

  private static boolean canEdit(Block old, Block fresh) {
    if (fresh.grain == Block.Grain.WHOLE
        || old.kind() != fresh.kind()
        || old.isLeaf() != fresh.isLeaf()
        || !(EventComparison.same(old.tag, fresh.tag) || MarkerEditor.canEdit(old, fresh))) {
      return false;
    } else if (old.isLeaf()) {
      return old.tag instanceof Tag.TableCell
          || old.content().isEmpty() == fresh.content().isEmpty();
    } else if (old.tag instanceof Tag.TableRow || old.tag instanceof Tag.Table) {
      return old.children.size() == fresh.children.size();
    }
    // A first child has no sibling to stand beside.
    return !old.children.isEmpty() || fresh.children.isEmpty();
  }
}
