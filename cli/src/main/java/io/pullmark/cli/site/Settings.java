package io.pullmark.cli.site;

import io.pullmark.cli.page.Markdown;
import io.pullmark.cli.page.PageTemplate;
import java.nio.file.Path;
import java.util.List;

/**
 * What all pages of a site are made with. With other settings, each is made again.
 *
 * @param files where they were read from; these are not copied into the site
 */
public record Settings(Markdown markdown, PageTemplate template, List<Path> files) {}
