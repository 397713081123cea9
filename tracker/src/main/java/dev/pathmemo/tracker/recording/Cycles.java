package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Headroom;
import dev.pathmemo.tracker.reflect.Values;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a recursion of selectors that has come back to an input, and so would never end. */
public final class Cycles {
  /** The search takes a step for each run around, so it is made only where the depth doubles. */
  private static final int FIRST_DEPTH = 64;

  private static final int LEVELS_PER_CHECK = 8;

  private Cycles() {}

  /** Throws what the plain functions would, with the names of those in the cycle. */
  public static void refuse(Object function, @Nullable Object input) {
    Recording run = CurrentRun.get();
    if (run != null && run.depth % LEVELS_PER_CHECK == 0) {
      // The deepest run of a recursion is the first to end, and so to need what ends a run.
      Headroom.check();
    }
    if (run == null || run.depth < FIRST_DEPTH || Integer.bitCount(run.depth) != 1) {
      return;
    }
    Deque<String> names = new ArrayDeque<>(List.of(function.toString()));
    for (; run != null; run = run.outer) {
      names.push(String.valueOf(run.function));
      if (run.function == function && areSame(run.input, input)) {
        throw new StackOverflowError(
            "Selectors call each other in a cycle, on the same input: "
                + String.join(" -> ", names)
                + ". Have one of them stop, or pass on a smaller input.");
      }
    }
  }

  private static boolean areSame(@Nullable Object first, @Nullable Object second) {
    return (first instanceof ArgumentList a && second instanceof ArgumentList b)
        ? Arrays.equals(a.values(), b.values(), (x, y) -> Values.same(x, y) ? 0 : 1)
        : Values.same(first, second);
  }
}
