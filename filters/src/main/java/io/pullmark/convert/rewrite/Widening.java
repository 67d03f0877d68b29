package io.pullmark.convert.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Notes where an attempt edits, and makes the next one coarser where it was misread. */
final class Widening {
  /** An edit within one child of a filtered block, or in place of a range of its children. */
  private record Site(Block parent, int from, int to, boolean within) {
    int firstEvent() {
      return from < parent.children.size() ? parent.children.get(from).from : parent.to - 1;
    }

    int lastEvent() {
      if (from == to) {
        return firstEvent();
      }
      Block last = parent.children.get(to - 1);
      return last.to - 1;
    }
  }

  private static final int SHARED_SITES = 3;

  private final Block document;
  private final List<Site> sites = new ArrayList<>();
  private boolean widened;

  Widening(Block document) {
    this.document = document;
  }

  void editedWithin(Block leaf) {
    sites.add(new Site(Objects.requireNonNull(leaf.parent), leaf.index, leaf.index + 1, true));
  }

  void replaced(Block parent, int from, int to) {
    sites.add(new Site(parent, from, to, false));
  }

  /** Takes ranges of the filtered events, and returns whether anything could be widened. */
  boolean widen(List<Alignment.Gap> misread, boolean hasty) {
    sites.sort(Comparator.comparingInt(Site::firstEvent));
    BitSet touching = new BitSet();
    BitSet near = new BitSet();
    int next = 0;
    int end = 0;
    for (Alignment.Gap gap : misread) {
      while (next < sites.size() && sites.get(next).lastEvent() < gap.oldFrom() - 1) {
        next++;
      }
      // Only the last few sites of one gap can reach the next, so the scan stays linear.
      int first = Math.max(next, end - SHARED_SITES);
      end = first;
      while (end < sites.size() && sites.get(end).firstEvent() <= gap.oldTo()) {
        Site site = sites.get(end);
        // An edit within the leaf next door is no suspect while that leaf reads right.
        if (!site.within
            || (site.lastEvent() >= gap.oldFrom() && site.firstEvent() < gap.oldTo())) {
          touching.set(end);
        }
        end++;
      }
      near.set(Math.max(0, first - 1), Math.min(sites.size(), end + 1));
    }
    // One fault can show in several places, so bystanders wait until no suspect is left.
    touching.stream().forEach(site -> widen(sites.get(site), hasty));
    if (!widened) {
      near.stream().forEach(site -> widen(sites.get(site), hasty));
    }
    return widened;
  }

  private void widen(Site site, boolean hasty) {
    List<Block> siblings = site.parent.children;
    if (hasty && site.parent != document) {
      Block top = site.parent;
      while (top.parent != null && top.parent != document) {
        top = top.parent;
      }
      coarsen(top, Block.Grain.WHOLE);
    } else if (site.within) {
      Block leaf = siblings.get(site.from);
      boolean stepwise = !hasty && leaf.isLeaf() && !leaf.isVerbatim();
      coarsen(
          leaf,
          !stepwise || leaf.grain.compareTo(Block.Grain.CONTENT) >= 0
              ? Block.Grain.WHOLE
              : leaf.grain == Block.Grain.WORDS ? Block.Grain.ESCAPED_WORDS : Block.Grain.CONTENT);
    } else {
      widenRange(site, siblings);
    }
  }

  /** Blocks that are written together are kept apart by the writer. */
  private void widenRange(Site site, List<Block> siblings) {
    List<Block> own = siblings.subList(site.from, site.to);
    List<Block> around =
        siblings.subList(Math.max(0, site.from - 1), Math.min(siblings.size(), site.to + 1));
    if (own.stream().anyMatch(block -> block.isCopied && block.grain != Block.Grain.WHOLE)) {
      own.forEach(block -> coarsen(block, Block.Grain.WHOLE));
    } else if (around.size() > own.size() && own.stream().noneMatch(b -> b.tookNeighbours)) {
      for (Block block : around) {
        coarsen(block, Block.Grain.WHOLE);
        block.tookNeighbours = true;
      }
    } else if (site.parent != document) {
      coarsen(site.parent, Block.Grain.WHOLE);
    }
  }

  private void coarsen(Block block, Block.Grain grain) {
    if (grain.compareTo(block.grain) > 0) {
      block.grain = grain;
      widened = true;
    }
  }
}
