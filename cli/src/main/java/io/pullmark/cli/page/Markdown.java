package io.pullmark.cli.page;

import io.pullmark.event.Event;
import io.pullmark.html.HtmlConfig;
import java.nio.file.Path;
import java.util.List;

/** The way the user wants files read and written. It is used by several threads at once. */
public interface Markdown {
  /**
   * A file that has been parsed and filtered.
   *
   * @param name what messages call it
   * @param events with spans into the text
   * @param undefined a message for each reference without a definition, if the user asked for them
   */
  record Document(String name, String text, List<Event> events, List<String> undefined) {}

  Document read(Path file, String name);

  HtmlConfig htmlConfig();
}
