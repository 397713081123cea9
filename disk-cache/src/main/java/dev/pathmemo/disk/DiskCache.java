package dev.pathmemo.disk;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A directory of memoized results, one file each, which threads and processes can share.
 *
 * <pre>{@code
 * DiskFunction<Query, Report> report = DiskCache.at(directory).memoize("report", Report.class, Reports::build);
 * }</pre>
 *
 * <p>An entry is valid for the code that wrote it, and for the values that the function captured,
 * unless a {@linkplain DiskFunctionOptions#withVersion version} stands for both. Give each function
 * a name of its own: any text that is not blank. Results given by their class are stored as JSON.
 */
public final class DiskCache {
  private final Storage storage;

  private DiskCache(Storage storage) {
    this.storage = storage;
  }

  /** The cache in a directory, which the first write creates if need be. */
  public static DiskCache at(Path directory) {
    return at(directory, DiskCacheOptions.defaults());
  }

  /** The same, with options. */
  public static DiskCache at(Path directory, DiskCacheOptions options) {
    return new DiskCache(
        new Storage(
            Objects.requireNonNull(directory, "directory").toAbsolutePath(),
            Objects.requireNonNull(options, "options")));
  }

  /** Memoizes a function. */
  public <A extends @Nullable Object, R> DiskFunction<A, R> memoize(
      String name, Class<R> type, Function<? super A, ? extends R> function) {
    return memoize(name, Codec.json(type), function);
  }

  /** The same, with options. */
  public <A extends @Nullable Object, R> DiskFunction<A, R> memoize(
      String name,
      Class<R> type,
      Function<? super A, ? extends R> function,
      DiskFunctionOptions options) {
    return memoize(name, Codec.json(type), function, options);
  }

  /** The same, with a codec: for a generic result type, or another encoding. */
  public <A extends @Nullable Object, R extends @Nullable Object> DiskFunction<A, R> memoize(
      String name, Codec<R> codec, Function<? super A, ? extends R> function) {
    return memoize(name, codec, function, DiskFunctionOptions.defaults());
  }

  /** The same, with a codec and options. */
  public <A extends @Nullable Object, R extends @Nullable Object> DiskFunction<A, R> memoize(
      String name,
      Codec<R> codec,
      Function<? super A, ? extends R> function,
      DiskFunctionOptions options) {
    return new DiskFunction<>(new PlainCalls<>(entries(name, codec, function, options)), function);
  }

  /** Memoizes a function of two arguments. For more, pass a record. */
  public <A extends @Nullable Object, B extends @Nullable Object, R>
      DiskBiFunction<A, B, R> memoizeWithArgs(
          String name, Class<R> type, BiFunction<? super A, ? super B, ? extends R> function) {
    return memoizeWithArgs(name, Codec.json(type), function);
  }

  /** The same, with options. */
  public <A extends @Nullable Object, B extends @Nullable Object, R>
      DiskBiFunction<A, B, R> memoizeWithArgs(
          String name,
          Class<R> type,
          BiFunction<? super A, ? super B, ? extends R> function,
          DiskFunctionOptions options) {
    return memoizeWithArgs(name, Codec.json(type), function, options);
  }

  /** The same, with a codec: for a generic result type, or another encoding. */
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      DiskBiFunction<A, B, R> memoizeWithArgs(
          String name, Codec<R> codec, BiFunction<? super A, ? super B, ? extends R> function) {
    return memoizeWithArgs(name, codec, function, DiskFunctionOptions.defaults());
  }

  /** The same, with a codec and options. */
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      DiskBiFunction<A, B, R> memoizeWithArgs(
          String name,
          Codec<R> codec,
          BiFunction<? super A, ? super B, ? extends R> function,
          DiskFunctionOptions options) {
    return new DiskBiFunction<>(
        new PlainCalls<>(entries(name, codec, function, options)), function);
  }

  /**
   * Memoizes a function that returns a future. A failure, even a thrown one, fails the futures of
   * the calls that shared it and is not stored. Entries are read on the calling thread, and written
   * on the one that completes the function's future.
   */
  public <A extends @Nullable Object, R> DiskFunction<A, CompletableFuture<R>> memoizeAsync(
      String name,
      Class<R> type,
      Function<? super A, ? extends CompletionStage<? extends R>> function) {
    return memoizeAsync(name, Codec.json(type), function);
  }

  /** The same, with options. */
  public <A extends @Nullable Object, R> DiskFunction<A, CompletableFuture<R>> memoizeAsync(
      String name,
      Class<R> type,
      Function<? super A, ? extends CompletionStage<? extends R>> function,
      DiskFunctionOptions options) {
    return memoizeAsync(name, Codec.json(type), function, options);
  }

  /** The same, with a codec: for a generic result type, or another encoding. */
  public <A extends @Nullable Object, R extends @Nullable Object>
      DiskFunction<A, CompletableFuture<R>> memoizeAsync(
          String name,
          Codec<R> codec,
          Function<? super A, ? extends CompletionStage<? extends R>> function) {
    return memoizeAsync(name, codec, function, DiskFunctionOptions.defaults());
  }

  /** The same, with a codec and options. */
  public <A extends @Nullable Object, R extends @Nullable Object>
      DiskFunction<A, CompletableFuture<R>> memoizeAsync(
          String name,
          Codec<R> codec,
          Function<? super A, ? extends CompletionStage<? extends R>> function,
          DiskFunctionOptions options) {
    Objects.requireNonNull(function, "function");
    return new DiskFunction<>(
        new AsyncCalls<>(entries(name, codec, function, options)),
        a -> AsyncCalls.<R>futureOf(function.apply(a)));
  }

  /** Memoizes a function of two arguments that returns a future, as {@code memoizeAsync} does. */
  public <A extends @Nullable Object, B extends @Nullable Object, R>
      DiskBiFunction<A, B, CompletableFuture<R>> memoizeAsyncWithArgs(
          String name,
          Class<R> type,
          BiFunction<? super A, ? super B, ? extends CompletionStage<? extends R>> function) {
    return memoizeAsyncWithArgs(name, Codec.json(type), function);
  }

  /** The same, with options. */
  public <A extends @Nullable Object, B extends @Nullable Object, R>
      DiskBiFunction<A, B, CompletableFuture<R>> memoizeAsyncWithArgs(
          String name,
          Class<R> type,
          BiFunction<? super A, ? super B, ? extends CompletionStage<? extends R>> function,
          DiskFunctionOptions options) {
    return memoizeAsyncWithArgs(name, Codec.json(type), function, options);
  }

  /** The same, with a codec: for a generic result type, or another encoding. */
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      DiskBiFunction<A, B, CompletableFuture<R>> memoizeAsyncWithArgs(
          String name,
          Codec<R> codec,
          BiFunction<? super A, ? super B, ? extends CompletionStage<? extends R>> function) {
    return memoizeAsyncWithArgs(name, codec, function, DiskFunctionOptions.defaults());
  }

  /** The same, with a codec and options. */
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      DiskBiFunction<A, B, CompletableFuture<R>> memoizeAsyncWithArgs(
          String name,
          Codec<R> codec,
          BiFunction<? super A, ? super B, ? extends CompletionStage<? extends R>> function,
          DiskFunctionOptions options) {
    Objects.requireNonNull(function, "function");
    return new DiskBiFunction<>(
        new AsyncCalls<>(entries(name, codec, function, options)),
        (a, b) -> AsyncCalls.<R>futureOf(function.apply(a, b)));
  }

  /**
   * Deletes the entries of all functions with this {@linkplain DiskFunctionOptions#withId id}.
   *
   * @throws java.io.UncheckedIOException if one cannot be deleted
   */
  public void invalidateId(String id) {
    storage.invalidateId(Layout.folder(storage.root, DiskFunctionOptions.requireText(id, "id")));
  }

  /**
   * Deletes all entries, and no other file.
   *
   * @throws java.io.UncheckedIOException if one cannot be deleted
   */
  public void invalidateAll() {
    storage.invalidateAll();
  }

  <R extends @Nullable Object> Entries<R> entries(
      String name, Codec<R> codec, @Nullable Object function, DiskFunctionOptions options) {
    return new Entries<>(storage, name, codec, function, options);
  }
}
