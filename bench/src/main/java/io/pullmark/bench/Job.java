package io.pullmark.bench;

/** What is done to each document. */
public enum Job {
  HTML("Markdown to HTML"),
  PARSE("Parse only"),
  GFM("GFM to HTML"),
  /** Heading ids, ruby and link rewriting. The peer still does plain {@link #HTML}. */
  FILTERED("Three filters, beside plain HTML"),

  /** As in a program with many pipelines, where the JIT can't count on one. The peer does HTML. */
  SUBCLASS("A writer subclass, once others have run"),
  MARKDOWN("Markdown to Markdown"),
  /** A word and all links to HTML files change. The peer does plain {@link #MARKDOWN}. */
  REWRITE("Rewriting, beside Markdown to Markdown");

  final String title;

  Job(String title) {
    this.title = title;
  }
}
