package io.pullmark.site.dialect;

import io.pullmark.event.Admonition;
import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Tag;
import io.pullmark.options.BlockStart;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Material for MkDocs' {@code === "Title"} as a box, whose body would otherwise be code. */
public final class ContentTabs {
  private static final Pattern OPENER = Pattern.compile("===[+!]{0,2} ++\"(.+)\" *+");
  private static final Admonition TAB =
      new Admonition("tab", List.of(), BlockQuoteKind.Folding.NONE);

  private ContentTabs() {}

  public static Optional<BlockStart> start(String line) {
    Matcher opener = OPENER.matcher(line);
    return opener.matches()
        ? Optional.of(
            BlockStart.indented(new Tag.BlockQuote(TAB, "==="), 4)
                .withTitle(new Tag.BlockQuoteTitle(TAB), opener.start(1), opener.end(1)))
        : Optional.empty();
  }
}
