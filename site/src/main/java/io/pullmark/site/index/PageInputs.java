package io.pullmark.site.index;

import io.pullmark.site.files.FileStamp;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a page was made of, besides its own file and the places that its links lead to.
 *
 * @param defaultTitle what it was to be called if it named itself nowhere
 * @param notes the sources that it embeds, or whose headings it looked up
 * @param included the files that it includes or looked for, which need not be sources
 */
public record PageInputs(
    String defaultTitle, Map<String, FileStamp> notes, Map<Path, FileStamp> included) {
  public static final PageInputs NONE = new PageInputs("", Map.of(), Map.of());

  public boolean hasChangedNote(Map<String, FileStamp> sources) {
    return !notes.isEmpty()
        && notes.entrySet().stream()
            .anyMatch(
                note ->
                    note.getValue().unsettled()
                        || !note.getValue().equals(sources.get(note.getKey())));
  }

  public boolean hasChangedInclude() {
    return !included.isEmpty()
        && included.entrySet().stream()
            .anyMatch(
                file ->
                    file.getValue().unsettled()
                        || !file.getValue().equals(FileStamp.of(file.getKey())));
  }
}
