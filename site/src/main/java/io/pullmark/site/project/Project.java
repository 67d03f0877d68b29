package io.pullmark.site.project;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.files.Folder;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a book.toml or a mkdocs.yml says of a folder.
 *
 * @param pages the folder that the site is made of
 * @param file the settings, if there are any
 * @param text what that file holds
 * @param outline MkDocs' {@code nav}
 * @param drafts patterns of files that are left out unless drafts are wanted
 * @param snippetBases what the paths of MkDocs' snippets start from
 * @param problem why the file couldn't be used
 */
public record Project(
    Folder pages,
    @Nullable NamedFile file,
    String text,
    SiteInfo info,
    Dialect dialect,
    List<OutlineEntry> outline,
    List<String> excluded,
    List<String> drafts,
    List<Path> snippetBases,
    @Nullable Diagnostic problem) {

  static Project plain(Folder pages, @Nullable Diagnostic problem) {
    List<Path> bases = List.of(pages.path(), pages.path().resolve("..").normalize());
    return new Project(
        pages,
        null,
        "",
        SiteInfo.NONE,
        Dialect.PLAIN,
        List.of(),
        List.of(),
        List.of(),
        bases,
        problem);
  }
}
