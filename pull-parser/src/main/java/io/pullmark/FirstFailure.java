package io.pullmark;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A step that fails may leave a live text's engine halfway through a line, so all later ones fail.
 */
final class FirstFailure {
  private @Nullable RuntimeException failure;

  void run(Runnable step) {
    get(
        () -> {
          step.run();
          return this;
        });
  }

  <T> T get(Supplier<T> step) {
    if (failure != null) {
      throw failure;
    }
    try {
      return step.get();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }
}
