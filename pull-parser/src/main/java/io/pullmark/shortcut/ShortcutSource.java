package io.pullmark.shortcut;

import org.jspecify.annotations.Nullable;

/**
 * An iterator of events that can be pulled with a {@link Shortcut}: the parser's, or a stage's.
 *
 * @param <E> the type of events, whose package depends on this one
 */
@SuppressWarnings("exports") // Users compile and run without the annotations.
public interface ShortcutSource<E> {
  /** Tells a shortcut which leaves the stages of this source must be given. */
  default void declareNeeds(Shortcut shortcut) {}

  /**
   * Returns the next event, or null at the end. Leaves before it that nobody needs may go to the
   * shortcut instead. Without one, this is the iterator's {@code next}.
   */
  @Nullable E poll(@Nullable Shortcut shortcut);
}
