import org.jspecify.annotations.NullMarked;

/** Parses Markdown into an iterator of events. Start at {@link io.pullmark.Parser}. */
@NullMarked
@SuppressWarnings("module") // Our other modules are compiled after this one.
module io.pullmark {
  requires static org.jspecify;

  exports io.pullmark;
  exports io.pullmark.event;
  exports io.pullmark.options;
  exports io.pullmark.pool to
      io.pullmark.html;
  exports io.pullmark.shortcut to
      io.pullmark.html;
  exports io.pullmark.text to
      io.pullmark.filters;
}
