import org.jspecify.annotations.NullMarked;

/** Part-of-speech models: training, storage, scoring, and the English model. */
@NullMarked
module io.pullmark.model {
  requires com.fasterxml.jackson.core;
  requires static org.jspecify;

  exports io.pullmark.model;
}
