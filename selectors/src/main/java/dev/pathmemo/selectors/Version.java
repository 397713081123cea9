package dev.pathmemo.selectors;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One state of a store. Each links to the next, so a subscriber that lags finds its own backlog,
 * and the states that all have seen can be collected.
 */
final class Version<S extends @Nullable Object> {
  final S state;
  final AtomicReference<@Nullable Version<S>> next = new AtomicReference<>();

  Version(S state) {
    this.state = state;
  }
}
