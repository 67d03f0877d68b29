import org.jspecify.annotations.NullMarked;

/** Colours code blocks. Start at {@link io.pullmark.highlight.CodeHighlighter}. */
@NullMarked
@SuppressWarnings("requires-automatic") // RSyntaxTextArea fixes its module name in its manifest.
module io.pullmark.highlight {
  requires transitive io.pullmark.html;
  requires java.desktop; // The lexers read from Swing's Segment, which needs no display.
  requires org.fife.RSyntaxTextArea;
  requires static org.jspecify;

  exports io.pullmark.highlight;
}
