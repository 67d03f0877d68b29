package io.pullmark.options;

import java.util.Optional;

/**
 * A block of your own, whose first line starts with one char. Add it with {@code
 * Parser.Builder.block}.
 *
 * <p>The parser may show it a line more than once, as it looks ahead or makes a preview. So it must
 * give the same answer each time, and that of a shared parser must be thread-safe.
 */
@FunctionalInterface
public interface BlockSyntax {
  /**
   * Called for each line that starts with the trigger where a block can start, before any built-in
   * syntax is tried.
   *
   * @param line the line from the trigger on, without trailing spaces or its line ending
   * @return the block that starts there, or empty to leave the line to other syntax
   */
  Optional<BlockStart> open(String line);
}
