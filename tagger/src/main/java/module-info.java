import org.jspecify.annotations.NullMarked;

/** Tags the prose of Markdown with parts of speech, and checks its style. */
@NullMarked
module io.pullmark.tagger {
  requires transitive io.pullmark;
  requires transitive io.pullmark.model;
  requires io.pullmark.filters;
  requires static org.jspecify;

  exports io.pullmark.style;
  exports io.pullmark.tagger;
}
