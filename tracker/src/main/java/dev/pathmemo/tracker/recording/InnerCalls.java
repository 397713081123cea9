package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Values;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results that a run got from the selectors it called. */
public final class InnerCalls {
  private @Nullable Set<Object> clean;
  private @Nullable Set<Object> cached;
  private @Nullable Set<Object> withState;
  private @Nullable Futures futures;
  private int count;
  private boolean keepsObjects;
  private boolean mayHoldInput;

  /** Notes a result that holds no stand-in, and whose state the run already depends on. */
  public void addClean(@Nullable Object result) {
    clean = with(clean, result);
  }

  /**
   * Notes a result that refers to parts of the state, or came with a usage that does.
   *
   * @param holdsInput whether it may refer to the whole of the outer run's input
   */
  public void addWithState(@Nullable Object result, boolean holdsInput) {
    withState = with(withState, result);
    keepsObjects = true;
    mayHoldInput |= holdsInput;
  }

  /** Numbers the calls in the order in which they end. */
  public int nextOrder() {
    return count++;
  }

  boolean areNone() {
    return clean == null && withState == null && futures == null;
  }

  public void addFutures(@Nullable Futures more) {
    futures = Futures.union(futures, more);
  }

  public @Nullable Futures futures() {
    return futures;
  }

  /** Whether the object was given to {@link #addClean}. */
  public boolean returned(Object object) {
    return clean != null && clean.contains(object);
  }

  /** Notes what a memoizer has returned, whose code the function may call. */
  public void addFromCache(@Nullable Object result) {
    cached = with(cached, result);
  }

  /** The results that were given to {@link #addClean} or {@link #addFromCache}. */
  public List<Object> results() {
    return Stream.of(clean, cached).filter(Objects::nonNull).flatMap(Set::stream).toList();
  }

  public Set<Object> resultsWithState() {
    return withState == null ? Set.of() : withState;
  }

  public boolean keepsObjects() {
    return keepsObjects;
  }

  public boolean mayHoldInput() {
    return mayHoldInput;
  }

  void clear() {
    clean = null;
    cached = null;
    withState = null;
  }

  private static @Nullable Set<Object> with(
      @Nullable Set<Object> results, @Nullable Object result) {
    // An enum's constant is a plain value, but may bring code.
    if (Values.isValue(result) && !(result instanceof Enum<?>)) {
      return results;
    }
    Set<Object> all =
        results == null ? Collections.newSetFromMap(new IdentityHashMap<>(4)) : results;
    all.add(result);
    return all;
  }
}
