package io.pullmark.site.generate;

import io.pullmark.site.project.SiteInfo;
import java.nio.file.Path;
import java.util.List;

/**
 * What the user says of a folder.
 *
 * @param info wins over what the folder says of itself
 * @param drafts whether drafts are built too
 * @param includeFolders where includes may be read, besides the source folder
 */
public record FolderOptions(
    SiteInfo info, boolean drafts, List<String> excluded, List<Path> includeFolders) {}
