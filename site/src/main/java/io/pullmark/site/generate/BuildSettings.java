package io.pullmark.site.generate;

import io.pullmark.html.HtmlRenderer;
import io.pullmark.site.page.DocumentReader;
import io.pullmark.site.template.PageTemplate;
import java.nio.file.Path;
import java.util.List;

/**
 * What all pages of a site are made with. With other settings, each is made again.
 *
 * @param files where they were read from; these are not copied into the site
 */
public record BuildSettings(
    DocumentReader reader,
    HtmlRenderer renderer,
    PageTemplate template,
    List<Path> files,
    FolderOptions options) {
  String idPrefix() {
    return renderer.config().idPrefix();
  }
}
