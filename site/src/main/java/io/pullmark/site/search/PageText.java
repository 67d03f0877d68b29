package io.pullmark.site.search;

import java.util.List;

/** What the search knows of a page. The URL is from the top of the site. */
public record PageText(String url, String title, List<Section> sections) {
  /** A heading and the text up to the next. The text that opens a page has no id and no heading. */
  record Section(String id, String heading, String text) {}

  /** Reads the HTML and not the events, so it finds what a reader sees, whatever wrote that. */
  public static PageText of(String url, String title, String html) {
    return new PageText(url, title, new SectionReader(html, title).read());
  }
}
