package dev.pathmemo.selectors.store;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One state of a store. Each links to the next, so a subscriber that lags finds its own backlog,
 * and the states that all have seen can be collected.
 */
public final class Version<S extends @Nullable Object> {
  public final S state;
  public final AtomicReference<@Nullable Version<S>> next = new AtomicReference<>();

  /** Its place in the chain. */
  final long number;

  /** How many states in a row lead up to it that listeners made, each on hearing of the last. */
  final int depth;

  public Version(S state) {
    this(state, 0, 0);
  }

  private Version(S state, long number, int depth) {
    this.depth = depth;
    this.state = state;
    this.number = number;
  }

  /** Makes a successor, which is not linked yet. */
  public Version<S> followedBy(S nextState, int nextDepth) {
    return new Version<>(nextState, number + 1, nextDepth);
  }
}
