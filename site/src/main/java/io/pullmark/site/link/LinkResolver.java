package io.pullmark.site.link;

import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.page.WrittenLink;
import java.util.Optional;

/**
 * Works out where the links of one page lead.
 *
 * @param from the page's source
 * @param idPrefix what the renderer puts before each id
 */
public record LinkResolver(
    OutputLayout layout, String from, String idPrefix, Dialect dialect, Definitions definitions) {
  /** Foam ends a note with a link definition for each of its wikilinks. */
  @FunctionalInterface
  public interface Definitions {
    Optional<String> destinationOf(String note, String pageName);
  }

  private static final String DRAFT = "it is a draft";

  public ResolvedLink resolve(WrittenLink link) {
    String destination = link.destination();
    int hash = destination.indexOf('#');
    String address = hash < 0 ? destination : destination.substring(0, hash);
    String fragment = hash < 0 ? "" : destination.substring(hash + 1);
    if (link.wiki() && !address.contains("://")) {
      return resolveWiki(link, address.strip(), idOf(fragment));
    } else if (UrlPaths.isExternal(destination)) {
      return ResolvedLink.unchecked(link);
    }
    boolean renamed =
        !link.raw()
            && namesHeading(fragment)
            && (address.isEmpty() || SitePaths.isMarkdown(address));
    if (renamed) {
      fragment = idOf(UrlPaths.decode(fragment));
    }
    int query = address.contains("?") ? address.indexOf('?') : address.length();
    if (query > 0) {
      return resolvePath(link, address.substring(0, query), address.substring(query), fragment);
    } else if (!link.note().isEmpty()) {
      return to(link.note(), link, address, fragment);
    }
    return new ResolvedLink(
        link, renamed ? "#" + fragment : destination, from, anchorOf(fragment), null);
  }

  /** Returns the id of what a wikilink names after its {@code #}: a block, or else a heading. */
  public static String idOf(String fragment) {
    String name = fragment.strip();
    return name.startsWith("^") ? name : HeadingIdFilter.idOf(name);
  }

  /** Obsidian writes a heading's text, and not its id, in Markdown links too. */
  private boolean namesHeading(String fragment) {
    return dialect.has(Dialect.Trait.VAULT)
        && !fragment.isEmpty()
        && !fragment.contains(":~:")
        && (UrlPaths.decode(fragment).contains(" ")
            || (dialect.has(Dialect.Trait.OBSIDIAN) && Character.isUpperCase(fragment.charAt(0))));
  }

  /** Returns the source that a link was written in. */
  private String writerOf(WrittenLink link) {
    return link.note().isEmpty() ? from : link.note();
  }

  private ResolvedLink resolveWiki(WrittenLink link, String pageName, String fragment) {
    if (pageName.isEmpty()) {
      return link.note().isEmpty()
          ? new ResolvedLink(link, "#" + fragment, from, anchorOf(fragment), null)
          : to(link.note(), link, "", fragment);
    }
    String writer = writerOf(link);
    Optional<String> source =
        layout.findByPageName(writer, pageName).or(() -> findByDefinition(writer, pageName));
    if (source.isPresent()) {
      // What follows the name of another file is for the browser, as in a.pdf#page=3.
      boolean asWritten = !fragment.isEmpty() && !SitePaths.isMarkdown(source.get());
      String written = link.destination().substring(link.destination().indexOf('#') + 1);
      return to(source.get(), link, "", asWritten ? written : fragment);
    }
    String guess = UrlPaths.encode(link.image() ? pageName : SitePaths.page(pageName) + ".html");
    boolean draft = layout.namesDraft(writer, pageName);
    return ResolvedLink.broken(link, guess, draft ? DRAFT : "no page or file has that name");
  }

  private Optional<String> findByDefinition(String writer, String pageName) {
    return definitions
        .destinationOf(writer, pageName)
        .filter(url -> !UrlPaths.isExternal(url))
        .flatMap(url -> SitePaths.follow(writer, UrlPaths.decode(url.replaceFirst("#.*", ""))))
        .flatMap(layout::find);
  }

  /** Looks where other tools would, for a path that leads nowhere from its page. */
  private Optional<String> findLoosely(WrittenLink link, String path) {
    String writer = writerOf(link);
    if (dialect.has(Dialect.Trait.VAULT)) {
      return layout.findByFileName(writer, path);
    }
    // MkDocs shows a.md at a/, and rewrites only links to Markdown, so others start from there.
    boolean fromOwnFolder =
        dialect.has(Dialect.Trait.MKDOCS) || (link.raw() && path.startsWith("../"));
    return fromOwnFolder && !SitePaths.isMarkdown(path)
        ? SitePaths.follow(SitePaths.page(writer) + "/", path).flatMap(layout::find)
        : Optional.empty();
  }

  private ResolvedLink resolvePath(WrittenLink link, String path, String query, String fragment) {
    String decoded = UrlPaths.decode(path);
    Optional<String> name = SitePaths.follow(writerOf(link), decoded);
    Optional<String> source = name.flatMap(layout::find).or(() -> findLoosely(link, decoded));
    if (source.isPresent()) {
      return to(source.get(), link, query, fragment);
    } else if (name.isEmpty()) {
      return ResolvedLink.broken(link, link.destination(), "it leads out of the site");
    } else if (SitePaths.isMarkdown(path)) {
      String url = SitePaths.page(path) + ".html" + link.destination().substring(path.length());
      return ResolvedLink.broken(link, url, layout.isDraft(name.get()) ? DRAFT : "no such page");
    }
    // What else the site's server has, at its top or elsewhere, can't be known here.
    return path.startsWith("/") || name.get().isEmpty()
        ? ResolvedLink.unchecked(link)
        : ResolvedLink.broken(link, link.destination(), "no such file");
  }

  private ResolvedLink to(String source, WrittenLink link, String query, String fragment) {
    String prefix = SitePaths.isMarkdown(source) && !anchorOf(fragment).isEmpty() ? idPrefix : "";
    String url =
        SitePaths.url(from, layout.target(source))
            + query
            + (fragment.isEmpty() ? "" : "#" + prefix + fragment);
    return new ResolvedLink(link, url, source, anchorOf(fragment), null);
  }

  /** Returns the id that a fragment needs. Browsers need none for #top, or to find a :~:text. */
  private static String anchorOf(String fragment) {
    int directive = fragment.indexOf(":~:");
    String id = UrlPaths.decode(directive < 0 ? fragment : fragment.substring(0, directive));
    return id.equalsIgnoreCase("top") ? "" : id;
  }
}
