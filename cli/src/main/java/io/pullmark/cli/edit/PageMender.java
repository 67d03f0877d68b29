package io.pullmark.cli.edit;

import io.pullmark.Parser;
import io.pullmark.cli.input.DroppedMarkup;
import io.pullmark.convert.MarkdownRewriter;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Span;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends what one page says of files that move: links, unused definitions and mdBook's includes. */
final class PageMender {
  private static final Pattern INCLUDE =
      Pattern.compile(
          "(?<!\\\\)(\\{\\{[ \\t]*+#(?:include|rustdoc_include|playground)[ \\t]++)([^\\s:}]++)");

  private final Parser parser;
  private final MarkdownRewriter rewriter;
  private final MovedLinks links;

  PageMender(Parser parser, MovedLinks links) {
    this.parser = parser.toBuilder().sourceSpans(true).build();
    this.rewriter = MarkdownRewriter.of(parser);
    this.links = links;
  }

  String mend(Path page, String text) {
    Map<String, String> wikiNames = new HashMap<>();
    LinkFilter filter =
        new LinkFilter(
            (destination, wiki, image, raw) -> {
              String mended = links.mend(page, destination, wiki, image, raw);
              if (wiki) {
                wikiNames.put(destination, mended);
              }
              return mended;
            });
    String mended = withUnusedDefinitions(page, rewriter.rewrite(text, filter), wikiNames);
    return INCLUDE
        .matcher(mended)
        .replaceAll(
            include ->
                Matcher.quoteReplacement(
                    include.group(1) + links.mendPath(page, include.group(2))));
  }

  /**
   * No event shows these, so no filter can change them. Foam writes one for each wikilink, under
   * the same name, for readers that don't know wikilinks.
   */
  private String withUnusedDefinitions(Path page, String text, Map<String, String> wikiNames) {
    List<LinkDefinition> definitions = parser.definitions(text);
    if (definitions.isEmpty()) {
      return text;
    }
    Set<Span> used = DroppedMarkup.usedDestinations(parser.parse(text).toList());
    Set<String> labels = new HashSet<>();
    definitions.forEach(each -> labels.add(each.label().toLowerCase(Locale.ROOT)));
    StringBuilder mended = new StringBuilder();
    int done = 0;
    for (LinkDefinition definition : definitions) {
      if (used.contains(definition.destinationSpan())) {
        continue;
      }
      String label = definition.label();
      String name = wikiNames.getOrDefault(label, label);
      int labelStart = (int) definition.span().start() + 1;
      if (text.startsWith(label + "]", labelStart) && labels.add(name.toLowerCase(Locale.ROOT))) {
        mended.append(text, done, labelStart).append(name);
        done = labelStart + label.length();
      }
      String url = links.mend(page, definition.destination(), false, false, false);
      if (!url.equals(definition.destination())) {
        int start = (int) definition.destinationSpan().start();
        String spelt = url.replaceAll("[\\\\<>()]", "\\\\$0");
        mended.append(text, done, start);
        mended.append(text.charAt(start - 1) == '<' ? spelt : spelt.replace(" ", "%20"));
        done = (int) definition.destinationSpan().end();
      }
    }
    return mended.append(text, done, text.length()).toString();
  }
}
