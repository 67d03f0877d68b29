import org.jspecify.annotations.NullMarked;

/** Filters for Markdown events, and conversion to trees, plain text and Markdown. */
@NullMarked
module io.pullmark.filters {
  requires transitive io.pullmark;
  requires static org.jspecify;

  exports io.pullmark.convert;
  exports io.pullmark.filter;
}
