import org.jspecify.annotations.NullMarked;

/** Part-of-speech models: training, storage, scoring, and the English model. */
@NullMarked
@SuppressWarnings("requires-automatic") // fastutil names its module in its manifest.
module io.pullmark.model {
  requires com.fasterxml.jackson.core;
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports io.pullmark.model;
}
