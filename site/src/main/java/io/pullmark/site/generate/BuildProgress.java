package io.pullmark.site.generate;

/** Hears of each file that is done, from any thread. */
@FunctionalInterface
public interface BuildProgress {
  void advance(int done, int total);
}
