import org.jspecify.annotations.NullMarked;

/** Builds static sites from Markdown. Start at {@link io.pullmark.site.Site}. */
@NullMarked
@SuppressWarnings("requires-automatic") // tomlj, ANTLR and directory-watcher have no module-info.
module io.pullmark.site {
  requires transitive io.pullmark.filters;
  requires transitive io.pullmark.html;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;
  requires directory.watcher; // Named after its jar, which must keep the name that Maven gives it.
  requires io.pullmark.highlight;
  requires org.antlr.antlr4.runtime;
  requires org.slf4j;
  requires org.snakeyaml.engine;
  requires org.tomlj;
  requires static org.jspecify;

  exports io.pullmark.site;
}
