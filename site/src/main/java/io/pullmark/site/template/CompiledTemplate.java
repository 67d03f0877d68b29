package io.pullmark.site.template;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A template that serves one {@link TemplateRun} at a time. JMustache fixes its collector as it
 * compiles, so this is that collector, and passes each call on to the run.
 */
final class CompiledTemplate implements Mustache.Collector {
  private final Template template;
  private @Nullable TemplateRun run;

  CompiledTemplate(String text) {
    this.template =
        Mustache.compiler()
            .defaultValue("")
            .emptyStringIsFalse(true)
            .withCollector(this)
            .withFormatter(value -> run().format(value))
            .withEscaper(value -> run().escape(value))
            .compile(text);
  }

  String fill(TemplateRun next) {
    run = next;
    try {
      return next.fill(template);
    } finally {
      run = null;
    }
  }

  @Override
  public @Nullable Iterator<?> toIterator(Object value) {
    return run().toIterator(value);
  }

  @Override
  public Mustache.VariableFetcher createFetcher(Object context, String name) {
    return (holder, key) -> run().fetch(holder, key);
  }

  @Override
  public <K, V> Map<K, V> createFetcherCache() {
    return new HashMap<>();
  }

  private TemplateRun run() {
    return Objects.requireNonNull(run);
  }
}
