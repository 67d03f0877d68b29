package io.pullmark.inline;

import io.pullmark.event.LinkDefinition;
import io.pullmark.options.ParserCallbacks.BrokenLink;
import io.pullmark.options.ParserCallbacks.LinkTarget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers for labels. How far it looks for a later definition depends on the kind of input. */
public interface References {
  /** Returns the definition of a label as written, or null if it has none. */
  @Nullable LinkDefinition link(String label);

  /** Returns a footnote's label as its definition spells it, or null if the reference is text. */
  @Nullable String footnote(String label);

  /** Returns where the user wants a reference without a definition to lead. */
  Optional<LinkTarget> brokenLink(BrokenLink link);
}
