package dev.pathmemo.memo;

import static dev.pathmemo.memo.Arities.spread1;
import static dev.pathmemo.memo.Arities.spread2;
import static dev.pathmemo.memo.Arities.spread3;
import static dev.pathmemo.memo.Arities.spreadList;
import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Function3;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Memoizers that need no tracking: they go by the arguments alone.
 *
 * <ul>
 *   <li>{@link #last} keeps one call.
 *   <li>{@link #keyed} keeps a result for each key; {@link #interned}, only while it is in use.
 *   <li>{@link #weak} keeps a result while its arguments live.
 *   <li>{@link #async} is for functions that return a future.
 * </ul>
 *
 * <p>All are thread-safe, cache null, and store nothing when the function throws. None runs the
 * function under a lock, so it may call itself, and threads that miss together may each run it.
 * Inside a tracked selector, a call makes the selector depend on the identity of the arguments.
 *
 * <p>A <i>plain value</i> is null, a string, a box, an enum, a {@code BigDecimal}, a {@code UUID},
 * a {@code java.time} value or the like. The forms for several arguments have names of their own,
 * so that a reference to an overloaded method is not ambiguous.
 */
public final class Memo {
  private static final CacheOptions WEAK_VALUES = CacheOptions.defaults().withWeakValues(true);

  private Memo() {}

  /**
   * Keeps the last call that returned. Objects count by identity, plain values by {@code equals}.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> MemoFunction<A, R> last(
      Function<A, R> function) {
    return new Arities.One<>(new LastMemoizer<>(spread1(function), LastMemoizer::same));
  }

  /**
   * Keeps the last call that returned.
   *
   * @param equality takes the new argument, then the one that the result was computed for
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> MemoFunction<A, R> last(
      Function<A, R> function, BiPredicate<? super A, ? super A> equality) {
    return new Arities.One<>(
        new LastMemoizer<>(spread1(function), LastMemoizer.<A>byOnlyArgument(equality)));
  }

  /** As {@link #last(Function)}, for two arguments. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, R> lastWithArgs(BiFunction<A, B, R> function) {
    return new Arities.Two<>(new LastMemoizer<>(spread2(function), LastMemoizer::same));
  }

  /** As {@link #last(Function, BiPredicate)}; the equality takes two lists of two arguments. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, R> lastWithArgs(
          BiFunction<A, B, R> function, BiPredicate<? super List<?>, ? super List<?>> equality) {
    return new Arities.Two<>(new LastMemoizer<>(spread2(function), LastMemoizer.asLists(equality)));
  }

  /** As {@link #last(Function)}, for three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> lastWithArgs(Function3<A, B, C, R> function) {
    return new Arities.Three<>(new LastMemoizer<>(spread3(function), LastMemoizer::same));
  }

  /** As {@link #last(Function, BiPredicate)}; the equality takes two lists of three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> lastWithArgs(
          Function3<A, B, C, R> function, BiPredicate<? super List<?>, ? super List<?>> equality) {
    return new Arities.Three<>(
        new LastMemoizer<>(spread3(function), LastMemoizer.asLists(equality)));
  }

  /** As {@link #last(Function)}, for any number of arguments: each element of the list is one. */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<List<A>, R> lastWithArgList(Function<? super List<A>, R> function) {
    return new Arities.Many<>(new LastMemoizer<>(spreadList(function), LastMemoizer::same));
  }

  /**
   * Keeps a result for each argument, by {@code equals}, in a {@linkplain CacheOptions#defaults
   * default cache}.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> MemoFunction<A, R> keyed(
      Function<A, R> function) {
    return keyed(function, KeyedCache.create());
  }

  /** Keeps a result for each argument, in a cache that may have a size or an expiry. */
  public static <A extends @Nullable Object, R extends @Nullable Object> MemoFunction<A, R> keyed(
      Function<A, R> function, KeyedCache<A, R> cache) {
    return keyed(function, argument -> argument, cache);
  }

  /**
   * Keeps a result for each key that the resolver makes, in a {@linkplain CacheOptions#defaults
   * default cache}. The key must hold all that the result depends on.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> MemoFunction<A, R> keyed(
      Function<A, R> function, Function<A, ?> resolver) {
    return keyed(function, resolver, KeyedCache.<@Nullable Object, R>create());
  }

  /** Keeps a result for each key that the resolver makes, in the given cache. */
  public static <A extends @Nullable Object, K extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<A, R> keyed(
          Function<A, R> function, Function<A, ? extends K> resolver, KeyedCache<K, R> cache) {
    return new Arities.One<>(
        new KeyedMemoizer<>(
            spread1(function), spread1(requireNonNull(resolver, "resolver")), cache));
  }

  /**
   * Keeps a result for each pair of arguments, by {@code equals}, in a {@linkplain
   * CacheOptions#defaults default cache}.
   */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, R> keyedWithArgs(BiFunction<A, B, R> function) {
    return new Arities.Two<>(
        new KeyedMemoizer<>(spread2(function), Arities::listOf, KeyedCache.create()));
  }

  /** As {@link #keyed(Function, Function)}, for two arguments. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, R> keyedWithArgs(
          BiFunction<A, B, R> function, BiFunction<A, B, ?> resolver) {
    return keyedWithArgs(function, resolver, KeyedCache.<@Nullable Object, R>create());
  }

  /** As {@link #keyed(Function, Function, KeyedCache)}, for two arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          K extends @Nullable Object,
          R extends @Nullable Object>
      MemoBiFunction<A, B, R> keyedWithArgs(
          BiFunction<A, B, R> function,
          BiFunction<A, B, ? extends K> resolver,
          KeyedCache<K, R> cache) {
    return new Arities.Two<>(
        new KeyedMemoizer<>(
            spread2(function), spread2(requireNonNull(resolver, "resolver")), cache));
  }

  /**
   * Keeps a result for each triple of arguments, by {@code equals}, in a {@linkplain
   * CacheOptions#defaults default cache}.
   */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> keyedWithArgs(Function3<A, B, C, R> function) {
    return new Arities.Three<>(
        new KeyedMemoizer<>(spread3(function), Arities::listOf, KeyedCache.create()));
  }

  /** As {@link #keyed(Function, Function)}, for three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> keyedWithArgs(
          Function3<A, B, C, R> function, Function3<A, B, C, ?> resolver) {
    return keyedWithArgs(function, resolver, KeyedCache.<@Nullable Object, R>create());
  }

  /** As {@link #keyed(Function, Function, KeyedCache)}, for three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          K extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> keyedWithArgs(
          Function3<A, B, C, R> function,
          Function3<A, B, C, ? extends K> resolver,
          KeyedCache<K, R> cache) {
    return new Arities.Three<>(
        new KeyedMemoizer<>(
            spread3(function), spread3(requireNonNull(resolver, "resolver")), cache));
  }

  /**
   * As {@link #keyed(Function)}, for a lambda that calls itself: it is given its memoized self
   * before the argument.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<A, R> recursive(BiFunction<Function<A, R>, A, R> function) {
    return recursive(function, KeyedCache.create());
  }

  /** As {@link #recursive(BiFunction)}, in the given cache. */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<A, R> recursive(
          BiFunction<Function<A, R>, A, R> function, KeyedCache<A, R> cache) {
    requireNonNull(function, "function");
    AtomicReference<Function<A, R>> self = new AtomicReference<>();
    MemoFunction<A, R> memoized = keyed(argument -> function.apply(self.get(), argument), cache);
    self.set(memoized);
    return memoized;
  }

  /**
   * Gives equal arguments one instance, on all threads, for as long as anyone holds it. Then the
   * entry goes. {@code interned(x -> x)} interns the arguments themselves.
   *
   * @see CacheOptions#withWeakValues
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<A, R> interned(Function<A, R> factory) {
    return keyed(factory, KeyedCache.create(WEAK_VALUES));
  }

  /** As {@link #interned}, for two arguments. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, R> internedWithArgs(BiFunction<A, B, R> factory) {
    return new Arities.Two<>(
        new KeyedMemoizer<>(spread2(factory), Arities::listOf, KeyedCache.create(WEAK_VALUES)));
  }

  /** As {@link #interned}, for three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> internedWithArgs(Function3<A, B, C, R> factory) {
    return new Arities.Three<>(
        new KeyedMemoizer<>(spread3(factory), Arities::listOf, KeyedCache.create(WEAK_VALUES)));
  }

  /**
   * Keeps a result for as long as its arguments live, apart for each {@linkplain #isolated
   * isolation}. Objects count by identity. Plain values count by {@code equals}, and up to 1,024
   * combinations of them are kept under each combination of objects.
   *
   * <p>While anyone holds a result, it is the one that comes back. One that nobody holds may be
   * computed again: when memory runs short, or after any collection if it refers to an argument.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> MemoFunction<A, R> weak(
      Function<A, R> function) {
    return weak(function, WeakOptions.defaults());
  }

  /** As {@link #weak(Function)}, with options. */
  public static <A extends @Nullable Object, R extends @Nullable Object> MemoFunction<A, R> weak(
      Function<A, R> function, WeakOptions options) {
    return new Arities.One<>(
        new WeakMemoizer<>(spread1(function), requireNonNull(options, "options").forArity(1)));
  }

  /** As {@link #weak(Function)}, for two arguments. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, R> weakWithArgs(BiFunction<A, B, R> function) {
    return weakWithArgs(function, WeakOptions.defaults());
  }

  /** As {@link #weak(Function)}, for two arguments and with options. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, R> weakWithArgs(BiFunction<A, B, R> function, WeakOptions options) {
    return new Arities.Two<>(
        new WeakMemoizer<>(spread2(function), requireNonNull(options, "options").forArity(2)));
  }

  /** As {@link #weak(Function)}, for three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> weakWithArgs(Function3<A, B, C, R> function) {
    return weakWithArgs(function, WeakOptions.defaults());
  }

  /** As {@link #weak(Function)}, for three arguments and with options. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, R> weakWithArgs(Function3<A, B, C, R> function, WeakOptions options) {
    return new Arities.Three<>(
        new WeakMemoizer<>(spread3(function), requireNonNull(options, "options").forArity(3)));
  }

  /** As {@link #weak(Function)}, for any number of arguments: each element of the list is one. */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<List<A>, R> weakWithArgList(Function<? super List<A>, R> function) {
    return weakWithArgList(function, WeakOptions.defaults());
  }

  /** As {@link #weakWithArgList(Function)}, with options. */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<List<A>, R> weakWithArgList(
          Function<? super List<A>, R> function, WeakOptions options) {
    return new Arities.Many<>(new WeakMemoizer<>(spreadList(function), options));
  }

  /**
   * As {@link #weak(Function)}, with a leading argument, the box, that is part of the key but is
   * not passed on. Results last no longer than their box.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<Object, A, R> boxed(Function<A, R> function) {
    return boxed(function, WeakOptions.defaults());
  }

  /** As {@link #boxed(Function)}, with options. The box is the argument at position 0. */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<Object, A, R> boxed(Function<A, R> function, WeakOptions options) {
    requireNonNull(function, "function");
    return weakWithArgs((box, argument) -> function.apply(argument), options);
  }

  /**
   * Runs an action in which every {@link #weak} function and tracked selector starts with empty
   * caches, as for one request. Their other caches are out of sight meanwhile, and stay intact.
   * This holds on the calling thread; {@link Isolation} carries it to others.
   */
  public static <T extends @Nullable Object> T isolated(Supplier<T> action) {
    return isolated(action, IsolationOptions.defaults());
  }

  /** As {@link #isolated(Supplier)}, with options. */
  public static <T extends @Nullable Object> T isolated(
      Supplier<T> action, IsolationOptions options) {
    return Fork.once(requireNonNull(options, "options"), requireNonNull(action, "action"));
  }

  /**
   * Returns a function whose calls all run in one {@linkplain #isolated isolation} of its own. It
   * does not memoize the function itself.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> fork(
      Function<A, R> function) {
    return fork(function, IsolationOptions.defaults());
  }

  /** As {@link #fork(Function)}, with options. */
  public static <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> fork(
      Function<A, R> function, IsolationOptions options) {
    requireNonNull(function, "function");
    Fork fork = new Fork(options);
    return argument -> fork.call(() -> function.apply(argument));
  }

  /** As {@link #fork(Function)}, for two arguments. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      BiFunction<A, B, R> forkWithArgs(BiFunction<A, B, R> function) {
    return forkWithArgs(function, IsolationOptions.defaults());
  }

  /** As {@link #fork(Function)}, for two arguments and with options. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      BiFunction<A, B, R> forkWithArgs(BiFunction<A, B, R> function, IsolationOptions options) {
    requireNonNull(function, "function");
    Fork fork = new Fork(options);
    return (a, b) -> fork.call(() -> function.apply(a, b));
  }

  /**
   * Returns a function with a leading argument, the box, which is the {@linkplain
   * IsolationOptions#withPointer pointer} of the isolation that the call runs in. It does not
   * memoize the function itself.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      BiFunction<Object, A, R> inboxed(Function<A, R> function) {
    return inboxed(function, IsolationOptions.defaults());
  }

  /**
   * As {@link #inboxed(Function)}, with options.
   *
   * @throws IllegalArgumentException if the options have a pointer
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      BiFunction<Object, A, R> inboxed(Function<A, R> function, IsolationOptions options) {
    requireNonNull(function, "function");
    if (requireNonNull(options, "options").pointer != null) {
      throw new IllegalArgumentException(
          "The box is the pointer of an inboxed function. Leave out withPointer.");
    }
    return (box, argument) -> Fork.once(options.withPointer(box), () -> function.apply(argument));
  }

  /** Clears every {@link #weak} and {@link #boxed} function, in all isolations. */
  public static void reset() {
    WeakMemoizer.clearAll();
  }

  /**
   * Keeps the value that the function's future yields for each argument, by {@code equals}, in a
   * {@linkplain CacheOptions#defaults default cache}.
   *
   * <p>Calls for a key that is in flight share that run. Each gets a future of its own: cancelling
   * it affects neither the run nor the other callers. A failure, thrown or in the future, reaches
   * all of them and is not kept.
   *
   * <p>{@code clear()} does not wait for the store, but later calls do. If the store fails to
   * clear, a warning is logged.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<A, CompletableFuture<R>> async(
          Function<A, ? extends CompletionStage<R>> function) {
    return async(function, AsyncOptions.defaults());
  }

  /** As {@link #async(Function)}, with options. */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<A, CompletableFuture<R>> async(
          Function<A, ? extends CompletionStage<R>> function,
          AsyncOptions<? super A, ? super R> options) {
    return Memo.<A, A, R>async(function, argument -> argument, options);
  }

  /** As {@link #async(Function)}, under keys that a resolver makes. */
  public static <A extends @Nullable Object, K extends @Nullable Object, R extends @Nullable Object>
      MemoFunction<A, CompletableFuture<R>> async(
          Function<A, ? extends CompletionStage<R>> function,
          Function<A, K> resolver,
          AsyncOptions<? super K, ? super R> options) {
    return new Arities.One<>(
        new AsyncMemoizer<K, R>(
            spread1(function), spread1(requireNonNull(resolver, "resolver")), options));
  }

  /** As {@link #async(Function)}, for two arguments, which all count. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, CompletableFuture<R>> asyncWithArgs(
          BiFunction<A, B, ? extends CompletionStage<R>> function) {
    return asyncWithArgs(function, AsyncOptions.defaults());
  }

  /** As {@link #async(Function)}, with options. The key is the list of the two arguments. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoBiFunction<A, B, CompletableFuture<R>> asyncWithArgs(
          BiFunction<A, B, ? extends CompletionStage<R>> function,
          AsyncOptions<? super List<?>, ? super R> options) {
    return new Arities.Two<>(
        new AsyncMemoizer<List<?>, R>(spread2(function), Arities::listOf, options));
  }

  /** As {@link #async(Function)}, under keys that a resolver makes of two arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          K extends @Nullable Object,
          R extends @Nullable Object>
      MemoBiFunction<A, B, CompletableFuture<R>> asyncWithArgs(
          BiFunction<A, B, ? extends CompletionStage<R>> function,
          BiFunction<A, B, K> resolver,
          AsyncOptions<? super K, ? super R> options) {
    return new Arities.Two<>(
        new AsyncMemoizer<K, R>(
            spread2(function), spread2(requireNonNull(resolver, "resolver")), options));
  }

  /** As {@link #async(Function)}, for three arguments, which all count. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, CompletableFuture<R>> asyncWithArgs(
          Function3<A, B, C, ? extends CompletionStage<R>> function) {
    return asyncWithArgs(function, AsyncOptions.defaults());
  }

  /** As {@link #async(Function)}, with options. The key is the list of the three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, CompletableFuture<R>> asyncWithArgs(
          Function3<A, B, C, ? extends CompletionStage<R>> function,
          AsyncOptions<? super List<?>, ? super R> options) {
    return new Arities.Three<>(
        new AsyncMemoizer<List<?>, R>(spread3(function), Arities::listOf, options));
  }

  /** As {@link #async(Function)}, under keys that a resolver makes of three arguments. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          K extends @Nullable Object,
          R extends @Nullable Object>
      MemoFunction3<A, B, C, CompletableFuture<R>> asyncWithArgs(
          Function3<A, B, C, ? extends CompletionStage<R>> function,
          Function3<A, B, C, K> resolver,
          AsyncOptions<? super K, ? super R> options) {
    return new Arities.Three<>(
        new AsyncMemoizer<K, R>(
            spread3(function), spread3(requireNonNull(resolver, "resolver")), options));
  }

  /**
   * Adapts a callback-style function for {@link #async}. The callback takes a value and a failure,
   * as that of {@code whenComplete} does; the failure is null on success. Its first call counts.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      Function<A, CompletableFuture<R>> fromCallback(
          BiConsumer<A, BiConsumer<R, @Nullable Throwable>> function) {
    requireNonNull(function, "function");
    return argument -> {
      CompletableFuture<R> future = new CompletableFuture<>();
      try {
        function.accept(argument, (value, failure) -> AsyncMemoizer.settle(future, value, failure));
      } catch (RuntimeException e) {
        future.completeExceptionally(e);
      }
      return future;
    };
  }
}
