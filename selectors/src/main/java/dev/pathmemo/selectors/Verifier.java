package dev.pathmemo.selectors;

import dev.pathmemo.tracker.Tracking;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.usage.PathTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verify mode: checks each hit against the plain function. */
record Verifier(String name, Computation<?> computation) {
  private static final int MOST_PATHS = 30;

  void checkHit(@Nullable Object input, Outcome<?> cached) {
    Tracking.ignoringReads(
        () ->
            new Answer(cached.result(), null)
                .mustMatch(
                    Answer.of(() -> computation.plain(input)),
                    computation::isEquivalent,
                    () -> name,
                    () -> pathsOf(cached, input)));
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
