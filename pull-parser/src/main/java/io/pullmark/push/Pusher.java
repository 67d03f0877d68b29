package io.pullmark.push;

/** Events that can be handed to a {@link Receiver} instead of being pulled. */
public interface Pusher {
  /** Hands over all that remains, or returns false if nothing does or there are spans to carry. */
  boolean pushTo(Receiver receiver);
}
