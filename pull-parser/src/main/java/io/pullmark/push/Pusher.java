package io.pullmark.push;

/** Events that can be handed to a {@link Receiver} instead of being pulled. */
public interface Pusher {
  /** Hands over all that remains, or returns false and does nothing: ranges can't carry spans. */
  boolean pushTo(Receiver receiver);
}
