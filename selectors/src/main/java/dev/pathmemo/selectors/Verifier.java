package dev.pathmemo.selectors;

import dev.pathmemo.tracker.Tracking;
import dev.pathmemo.tracker.graph.Equivalence;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.usage.PathTree;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Verify mode: checks each hit against the plain function. */
record Verifier(
    String name,
    Function<@Nullable Object, ?> function,
    @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEquality) {
  private static final int MOST_PATHS = 30;

  /** Returns the verifier for a new selector, or null if it is not to be verified. */
  static @Nullable Verifier of(
      String name, Function<@Nullable Object, ?> function, SelectorOptions options) {
    return options.verifies() ? new Verifier(name, function, options.resultEquality) : null;
  }

  void checkHit(@Nullable Object input, Outcome<?> cached) {
    Tracking.ignoringReads(
        () ->
            new Answer(cached.result(), null)
                .mustMatch(
                    Answer.of(() -> function.apply(input)),
                    this::areEqual,
                    () -> name,
                    () -> pathsOf(cached, input)));
  }

  private boolean areEqual(@Nullable Object cached, @Nullable Object fresh) {
    return Equivalence.holds(cached, fresh)
        || (resultEquality != null && resultEquality.test(cached, fresh));
  }

  private static String pathsOf(Outcome<?> cached, @Nullable Object input) {
    try {
      List<String> paths =
          PathTree.leavesOf(cached.usage(), input).stream().map(PathTree.Leaf::path).toList();
      return " The cached result depends on "
          + paths.subList(0, Math.min(MOST_PATHS, paths.size()))
          + (paths.size() > MOST_PATHS ? " and more." : ".");
    } catch (RuntimeException e) {
      return " The state no longer has the parts that were read.";
    }
  }
}
