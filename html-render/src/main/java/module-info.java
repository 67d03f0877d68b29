import org.jspecify.annotations.NullMarked;

/** Renders Markdown events as HTML. Start at {@link io.pullmark.html.HtmlRenderer}. */
@NullMarked
module io.pullmark.html {
  requires transitive io.pullmark;
  requires static org.jspecify;

  exports io.pullmark.html;
}
