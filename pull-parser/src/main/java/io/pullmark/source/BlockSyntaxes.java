package io.pullmark.source;

import io.pullmark.options.BlockStart;
import io.pullmark.options.BlockSyntax;
import io.pullmark.text.Chars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The block syntax that was added to a parser, in the order in which it is asked. Immutable. */
public final class BlockSyntaxes {
  public static final BlockSyntaxes NONE = new BlockSyntaxes("", List.of());

  /** The trigger of each syntax, at its index. */
  private final String triggers;

  private final List<BlockSyntax> syntaxes;

  private BlockSyntaxes(String triggers, List<BlockSyntax> syntaxes) {
    this.triggers = triggers;
    this.syntaxes = syntaxes;
  }

  public BlockSyntaxes with(char trigger, BlockSyntax syntax) {
    if (trigger < ' ' || Chars.isWhitespace(trigger)) {
      throw new IllegalArgumentException("a block can't start with whitespace or a control char");
    }
    List<BlockSyntax> more = new ArrayList<>(syntaxes);
    more.add(syntax);
    return new BlockSyntaxes(triggers + trigger, more);
  }

  public String triggers() {
    return triggers;
  }

  /** Returns the block that starts with a line, or null. */
  public @Nullable BlockStart open(String line) {
    char first = line.charAt(0);
    for (int i = triggers.indexOf(first); i >= 0; i = triggers.indexOf(first, i + 1)) {
      BlockStart start = syntaxes.get(i).open(line).orElse(null);
      if (start != null) {
        return start;
      }
    }
    return null;
  }
}
