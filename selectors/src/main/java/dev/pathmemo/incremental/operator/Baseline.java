package dev.pathmemo.incremental.operator;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A state for which some stages are right. It is held weakly, as only the latest may be kept. */
final class Baseline {
  private volatile WeakReference<Object> state;

  Baseline(@Nullable Object state) {
    this.state = new WeakReference<>(state);
  }

  /** Null once it has been collected. */
  @Nullable Object state() {
    return state.get();
  }

  /** Takes a state that is the same in all that the stages have read. */
  void moveTo(@Nullable Object match) {
    state = new WeakReference<>(match);
  }
}
