package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.ArgumentLists.at;
import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Function3;
import dev.pathmemo.selectors.Function4;
import dev.pathmemo.selectors.Function5;
import dev.pathmemo.selectors.Function6;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a typed combiner into a function of the list of its arguments. */
final class Combiners {
  private Combiners() {}

  static <A extends @Nullable Object, R extends @Nullable Object> Function<List<?>, R> of(
      Function<? super A, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return a -> combiner.apply(at(a, 0));
  }

  static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Function<List<?>, R> of(BiFunction<? super A, ? super B, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return a -> combiner.apply(at(a, 0), at(a, 1));
  }

  static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Function<List<?>, R> of(Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return a -> combiner.apply(at(a, 0), at(a, 1), at(a, 2));
  }

  static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      Function<List<?>, R> of(
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return a -> combiner.apply(at(a, 0), at(a, 1), at(a, 2), at(a, 3));
  }

  static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      Function<List<?>, R> of(
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return a -> combiner.apply(at(a, 0), at(a, 1), at(a, 2), at(a, 3), at(a, 4));
  }

  static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      Function<List<?>, R> of(
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              combiner) {
    requireNonNull(combiner, "combiner");
    return a -> combiner.apply(at(a, 0), at(a, 1), at(a, 2), at(a, 3), at(a, 4), at(a, 5));
  }

  @SuppressWarnings("unchecked")
  static <T extends @Nullable Object, R extends @Nullable Object> Function<List<?>, R> ofList(
      Function<? super List<T>, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return a -> combiner.apply((List<T>) a);
  }
}
