package io.pullmark.push;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the HTML module start a {@link LiveFeed}, for which a parser has no public method. */
public final class LiveFeeds {
  private static volatile @Nullable Function<Object, LiveFeed> starter;

  private LiveFeeds() {}

  /** Called as the class {@code Parser} is loaded, and so before anyone has one to pass. */
  public static void setStarter(Function<Object, LiveFeed> forParser) {
    starter = forParser;
  }

  public static LiveFeed start(Object parser) {
    return Objects.requireNonNull(starter).apply(parser);
  }
}
