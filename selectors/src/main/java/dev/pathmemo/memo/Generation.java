package dev.pathmemo.memo;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The time between two clearings of an asynchronous store. No write may outlast its generation. */
final class Generation {
  /** Completes once the store holds nothing of earlier generations. */
  final CompletableFuture<@Nullable Void> begun = new CompletableFuture<>();

  private final CompletableFuture<@Nullable Void> over = new CompletableFuture<>();
  private int writes;
  private boolean ended;

  static Generation first() {
    Generation first = new Generation();
    first.begun.complete(null);
    return first;
  }

  /** Returns whether the write may go ahead. If so, {@link #endWrite} must follow. */
  synchronized boolean beginWrite() {
    writes += ended ? 0 : 1;
    return !ended;
  }

  void endWrite() {
    synchronized (this) {
      writes--;
    }
    completeIfOver();
  }

  /**
   * Refuses further writes. The result completes once this generation no longer changes the store.
   */
  CompletableFuture<Void> end() {
    synchronized (this) {
      ended = true;
    }
    completeIfOver();
    return CompletableFuture.allOf(begun, over);
  }

  private void completeIfOver() {
    synchronized (this) {
      if (!ended || writes > 0) {
        return;
      }
    }
    // Outside the lock, since this calls the store.
    over.complete(null);
  }
}
