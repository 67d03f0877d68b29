package io.pullmark.block;

/**
 * A block that counts only if it is closed. If it isn't, its lines after the first are scanned
 * again, as if it had never been opened.
 */
interface TrialBlock {
  /** Returns whether the last line has shown that it doesn't count. */
  boolean isRefused();

  /** Takes its lines back, and returns the offset of the first to scan again. */
  long giveUp(OpenBlocks blocks);
}
