import org.jspecify.annotations.NullMarked;

/** A language server for Markdown. Start at {@link io.pullmark.lsp.MarkdownServer}. */
@NullMarked
@SuppressWarnings("requires-automatic") // LSP4J has no module-info.
module io.pullmark.lsp {
  requires transitive io.pullmark.site;
  requires transitive io.pullmark.tagger;
  requires com.google.gson;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
  requires static org.jspecify;

  exports io.pullmark.lsp;
}
