package dev.pathmemo.memo;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** A store that keeps nothing. */
record NoStore<K extends @Nullable Object, V extends @Nullable Object>()
    implements AsyncStore<K, V> {
  @Override
  public CompletionStage<Optional<Stored<V>>> get(K key) {
    return CompletableFuture.completedFuture(Optional.empty());
  }

  @Override
  public CompletionStage<Void> put(K key, V value) {
    return clear();
  }

  @Override
  public CompletionStage<Void> clear() {
    return CompletableFuture.completedFuture(null);
  }
}
