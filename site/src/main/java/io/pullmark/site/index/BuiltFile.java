package io.pullmark.site.index;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.link.ResolvedLink;
import java.util.List;
import java.util.Set;

/**
 * What is remembered of a source that has reached the output: enough to check links, make the
 * navigation and tell whether a change affects it, without reading it again.
 *
 * @param warnings those of the parser
 */
public record BuiltFile(
    FileStamp stamp,
    String target,
    String title,
    Set<String> anchors,
    List<ResolvedLink> links,
    List<Diagnostic> warnings,
    PageInputs inputs) {

  public static BuiltFile copy(FileStamp stamp, String target) {
    return new BuiltFile(stamp, target, "", Set.of(), List.of(), List.of(), PageInputs.NONE);
  }
}
