package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.options.Extension;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Whose conventions a folder follows. Several can hold at once.
 *
 * @param extensions what the folder needs of the parser
 */
public record Dialect(Set<Trait> traits, Set<Extension> extensions) {
  public static final Dialect PLAIN = new Dialect(Set.of(), Set.of());

  /** One thing that is known of a folder. */
  public enum Trait {
    /** It uses wikilinks, or has Obsidian's or Foam's settings. */
    VAULT,
    OBSIDIAN,
    MDBOOK,
    /** mdBook's MathJax is on, whose delimiters have two backslashes. */
    MATHJAX,
    MKDOCS
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Dialect with(Trait trait) {
    Set<Trait> more = new HashSet<>(traits);
    more.add(trait);
    return new Dialect(more, extensions);
  }

  public Dialect asVault() {
    Set<Extension> more = new HashSet<>(extensions);
    more.add(Extension.HIGHLIGHT);
    return new Dialect(traits, more).with(Trait.VAULT);
  }

  /** Applies the conventions. Each first looks for its mark in the text, which is far quicker. */
  public List<Event> apply(List<Event> parsed, String text, Set<Extension> enabled) {
    List<Event> events = parsed;
    boolean vault = has(Trait.VAULT);
    boolean ofAnotherTool = has(Trait.MDBOOK) || has(Trait.MKDOCS);
    if (enabled.contains(Extension.WIKILINKS) && (vault || !ofAnotherTool) && text.contains("%%")) {
      events = Comments.remove(EventLists.merged(events), text, vault);
    }
    if (vault && text.contains("^")) {
      events = BlockIds.mark(EventLists.merged(events), text);
    }
    if (enabled.contains(Extension.ATTRIBUTES) && MkDocsAttributeLists.mayOccurIn(text)) {
      events = MkDocsAttributeLists.apply(EventLists.merged(events), text);
    }
    if (has(Trait.MDBOOK) && text.contains("rust")) {
      events = MdBookSyntax.hideLines(events);
    }
    if (has(Trait.MDBOOK) && text.contains("\\\\{")) {
      events = events.stream().map(MdBookSyntax::withPlainBraces).toList();
    }
    if (has(Trait.MATHJAX) && text.contains("\\\\")) {
      events = MdBookSyntax.findMath(EventLists.merged(events));
    }
    return events;
  }
}
