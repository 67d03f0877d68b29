package io.pullmark.bench;

/** What is done to each document. */
public enum Job {
  HTML("Markdown to HTML"),
  PARSE("Parse only"),
  GFM("GFM to HTML"),
  /** Heading ids, ruby and link rewriting. The peer still does plain {@link #HTML}. */
  FILTERED("Three filters, beside plain HTML");

  final String title;

  Job(String title) {
    this.title = title;
  }
}
