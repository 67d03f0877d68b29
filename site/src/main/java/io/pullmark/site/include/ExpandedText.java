package io.pullmark.site.include;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.files.FileStamp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A page's text with its includes in place.
 *
 * @param title that of mdBook's title directive, or nothing
 * @param files each file that was read or looked for, as it was then
 */
public record ExpandedText(
    String text,
    SourceMap places,
    String title,
    Map<Path, FileStamp> files,
    List<Diagnostic> warnings) {

  public static ExpandedText unchanged(String text) {
    return new ExpandedText(text, new SourceMap(text), "", Map.of(), List.of());
  }
}
