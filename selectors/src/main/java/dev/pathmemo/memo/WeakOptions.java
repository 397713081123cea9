package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.OpenIsolations;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The settings of {@link Memo#weak}. Immutable: each {@code with} method returns a new value. */
public final class WeakOptions {
  /** Converts a result to what is stored, and back. */
  record Serializer(
      Function<@Nullable Object, @Nullable Object> write,
      Function<@Nullable Object, Optional<?>> read) {}

  private static final WeakOptions DEFAULTS =
      new WeakOptions(1024, OpenIsolations.DEFAULT_SCOPE, List.of(), null, null);

  final int limit;
  final String scope;
  final List<Integer> byEquals;
  final @Nullable Supplier<?> partition;
  final @Nullable Serializer serializer;

  private WeakOptions(
      int limit,
      String scope,
      List<Integer> byEquals,
      @Nullable Supplier<?> partition,
      @Nullable Serializer serializer) {
    this.limit = limit;
    this.scope = scope;
    this.byEquals = byEquals;
    this.partition = partition;
    this.serializer = serializer;
  }

  /** A limit of 1,024, the default scope, one partition and no serializer. */
  public static WeakOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets how many combinations of plain values are kept under each combination of objects. The
   * least recently used goes first.
   *
   * @throws IllegalArgumentException if the limit is less than 1
   */
  public WeakOptions withLimit(int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException(
          "The limit is " + limit + ", so nothing would be cached. Pass 1 or more.");
    }
    return new WeakOptions(limit, scope, byEquals, partition, serializer);
  }

  /**
   * Makes the function obey only the isolations that have this {@linkplain
   * IsolationOptions#withScope scope}.
   *
   * @throws IllegalArgumentException if the scope is blank
   */
  public WeakOptions withScope(String scope) {
    return new WeakOptions(
        limit, IsolationOptions.checkScope(scope), byEquals, partition, serializer);
  }

  /**
   * Compares the arguments at these positions, counted from 0, by {@code equals}. Like plain values
   * they are then held strongly, up to the limit, so they must not refer to another argument.
   *
   * @throws IllegalArgumentException if a position is negative
   */
  public WeakOptions withArgumentsByEquals(int... positions) {
    List<Integer> sorted = IntStream.of(positions).sorted().distinct().boxed().toList();
    if (!sorted.isEmpty() && sorted.get(0) < 0) {
      throw new IllegalArgumentException(
          "The position " + sorted.get(0) + " is negative. The first argument is at 0.");
    }
    return new WeakOptions(limit, scope, sorted, partition, serializer);
  }

  /**
   * Adds something that is not an argument, such as the current tenant, to the key of every call.
   * If the supplier returns a {@code List}, each element is added.
   */
  public WeakOptions withPartition(Supplier<?> partition) {
    return new WeakOptions(
        limit, scope, byEquals, requireNonNull(partition, "partition"), serializer);
  }

  /**
   * Stores results in another form, such as with a time stamp.
   *
   * @param write converts a fresh result; the call that computed it returns it unconverted
   * @param read converts back on each hit, or returns empty to have the function run again
   * @param <R> the function's result type
   */
  @SuppressWarnings("unchecked")
  public <R extends @Nullable Object, S extends @Nullable Object> WeakOptions withSerializer(
      Function<R, S> write, Function<S, Optional<R>> read) {
    Function<?, ?> untypedRead = requireNonNull(read, "read");
    return new WeakOptions(
        limit,
        scope,
        byEquals,
        partition,
        new Serializer(
            (Function<@Nullable Object, @Nullable Object>) requireNonNull(write, "write"),
            (Function<@Nullable Object, Optional<?>>) untypedRead));
  }

  /** Returns these options, once it is clear that they fit a function of so many arguments. */
  WeakOptions forArity(int arity) {
    if (byEquals.stream().anyMatch(position -> position >= arity)) {
      throw new IllegalArgumentException(
          "withArgumentsByEquals names the positions %s, but the function's are 0 to %d."
              .formatted(byEquals, arity - 1));
    }
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeakOptions that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "WeakOptions[limit=%s, scope=%s, byEquals=%s, partition=%s, serializer=%s]"
        .formatted(parts().toArray());
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(limit, scope, byEquals, partition, serializer);
  }
}
