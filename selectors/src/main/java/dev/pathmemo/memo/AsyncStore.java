package dev.pathmemo.memo;

import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Where an asynchronous memoizer keeps its values. Any thread may call it. A failure of {@link
 * #get} or {@link #put}, thrown or in the returned stage, fails the call that needed it.
 */
public interface AsyncStore<K extends @Nullable Object, V extends @Nullable Object> {
  /** A value that a store holds, which may be null. */
  record Stored<V extends @Nullable Object>(V value) {}

  /** Completes with what is stored under the key, or empty if nothing is. */
  CompletionStage<Optional<Stored<V>>> get(K key);

  /** Stores a value, and completes once {@link #get} would find it. */
  CompletionStage<Void> put(K key, V value);

  /** Removes every value, and completes once they are gone. */
  CompletionStage<Void> clear();
}
