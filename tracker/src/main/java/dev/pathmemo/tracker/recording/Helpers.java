package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether other threads may have worked for one run.
 *
 * <p>A stand-in notices a helper by itself. A woven object does not, since its hooks report only to
 * the reading thread's own run. So a run that has reached one, and may have had a helper, depends
 * on its whole input. With an agent, the JDK tells the run when it hands work over. Where the
 * function's code could do so unseen, the run keeps a {@link Watch} on each woven class, and cannot
 * tell a helper from a bystander.
 */
public final class Helpers {
  /** Code that uses a pool or a queue for its own ends, and passes none of the state through it. */
  private static final List<String> HOUSEKEEPING =
      List.of(
          "java.lang.VirtualThread.unpark",
          "java.util.logging.LogManager",
          "java.util.concurrent.CompletableFuture.waitingGet",
          "java.util.concurrent.CompletableFuture.timedGet",
          "java.util.concurrent.ForkJoinPool.tryCompensate",
          "com.github.benmanes.caffeine.cache.BoundedLocalCache.scheduleDrainBuffers",
          "com.google.common.cache.LocalCache$Segment.",
          "com.fasterxml.jackson.",
          "tools.jackson.",
          "dev.pathmemo.disk.Flight.");

  private static final String FIX =
      ". To rerun less, do that in an inner selector that gets only the part it needs";

  /** An agent that arrives in mid-run has missed the hand-offs before it. */
  private boolean startedWithoutAgent;

  private final RunKinds.Chooser function;
  private boolean reachedWoven;
  private boolean withAgent;
  private @Nullable IdentityHashMap<Class<?>, Watch> watches;

  /** Why the run is known to have helpers. One of them may write it. */
  private volatile @Nullable String handOff;

  Helpers(RunKinds.Chooser function) {
    this.function = function;
  }

  /** Hears from the JDK that this thread is making an object available to another. */
  public static void noteHandOff(@Nullable Object payload) {
    Recording run = CurrentRun.get();
    if (run != null
        && run.isRecordingHere()
        && run.helpers.handOff == null
        && !Values.isValue(payload)) {
      String reason = run.paused(Helpers::describeHandOff);
      if (reason != null) {
        run.helpers.handOff = reason;
      }
    }
  }

  void functionStarts() {
    startedWithoutAgent = !AgentStatus.seesHandOffs();
  }

  /** Notes that another thread has used one of the run's stand-ins. */
  void noteHelper() {
    if (handOff == null) {
      handOff = "the function hands a part of its input to another thread" + FIX;
    }
  }

  /** Notes a woven object before the function gets it. */
  void noteWoven(Class<?> type) {
    if (!reachedWoven) {
      withAgent = !startedWithoutAgent && AgentStatus.seesHandOffs();
      if (function.mayHaveUnseenHelpers(withAgent)) {
        watches = new IdentityHashMap<>(8);
        watches.put(Watch.CALLS, Watch.on(Watch.CALLS));
      }
    }
    reachedWoven = true;
    if (watches != null && !watches.containsKey(type)) {
      for (Class<?> c = type; !Access.isJdk(c); c = c.getSuperclass()) {
        watches.computeIfAbsent(c, Watch::on);
      }
    }
  }

  boolean areKnown() {
    return handOff != null;
  }

  /** Why woven objects may have been read behind the run's back, or null if they were not. */
  @Nullable String whyReadsMayBeLost() {
    if (!reachedWoven || handOff != null) {
      return reachedWoven ? handOff : null;
    }
    // The code that could have a helper may have come to light only in mid-run.
    boolean undisturbed =
        watches == null
            ? !function.mayHaveUnseenHelpers(withAgent)
            : watches.values().stream().allMatch(Watch::isUndisturbed);
    if (undisturbed) {
      return null;
    }
    return "another thread read such state or called a selector while the function ran, and "
        + (withAgent
            ? "the function may have passed it a part through a variable. Use an executor or a queue"
            : "only an agent can tell whether it did so for the function. Start the JVM with -javaagent");
  }

  /** Says where the function is handing work over, or returns null if it is not. */
  private static @Nullable String describeHandOff() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !frame.getClassName().startsWith("java.util.concurrent."))
                    .filter(
                        frame -> isHousekeeping(frame) || !Access.isJdk(frame.getDeclaringClass()))
                    .findFirst())
        .filter(frame -> !isHousekeeping(frame))
        .map(frame -> "the function hands work to another thread at " + frame + FIX)
        .orElse(null);
  }

  private static boolean isHousekeeping(StackWalker.StackFrame frame) {
    return HOUSEKEEPING.stream()
        .anyMatch((frame.getClassName() + "." + frame.getMethodName())::startsWith);
  }
}
