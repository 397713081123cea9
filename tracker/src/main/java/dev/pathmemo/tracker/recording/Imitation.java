package dev.pathmemo.tracker.recording;

/**
 * A stand-in that was handed to the function, with the ways in which it can be told from its
 * original.
 */
public interface Imitation {
  Node node();

  Object standIn();

  /** Whether {@code original.equals(standIn)} is false, as it is for a proxy but not for a view. */
  default boolean isUnequalToOriginal() {
    return false;
  }

  /** Whether code is likely to test its class, so that leaving it unread is a warning sign. */
  default boolean invitesClassTests() {
    return false;
  }
}
