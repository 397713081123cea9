package dev.pathmemo.selectors.store;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The states of a store. Each links to the next, so a subscriber that lags finds its own backlog,
 * and the states that all have seen can be collected. A link keeps all later states alive, so
 * writers get none.
 */
public final class History<S extends @Nullable Object> {
  static final class Link<S extends @Nullable Object> {
    final Version<S> version;
    final AtomicReference<@Nullable Link<S>> next = new AtomicReference<>();

    Link(Version<S> version) {
      this.version = version;
    }
  }

  private final AtomicReference<Link<S>> last;

  public History(S initial) {
    last = new AtomicReference<>(new Link<>(new Version<>(initial, 0, new Lineage())));
  }

  public Version<S> newest() {
    return lastLink().version;
  }

  /** Returns false if another state has been put after that one meanwhile. */
  public boolean append(Version<S> after, S state, Lineage lineage) {
    Link<S> end = lastLink();
    Link<S> link = new Link<>(new Version<>(state, after.number() + 1, lineage));
    if (end.version.number() != after.number() || !end.next.compareAndSet(null, link)) {
      return false;
    }
    last.compareAndSet(end, link);
    return true;
  }

  /** Follows the chain to its end, in case a state has been linked but not yet noted here. */
  Link<S> lastLink() {
    Link<S> link = Objects.requireNonNull(last.get());
    for (Link<S> next; (next = link.next.get()) != null; link = next) {
      last.compareAndSet(link, next);
    }
    return link;
  }
}
