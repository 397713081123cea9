package dev.pathmemo.tracker.kind;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The threads that were inside a method that reads a class's fields when the class was woven. Such
 * a call goes on without hooks, and may be a loop to which a function later hands its input.
 */
final class OldFrames {
  private record Suspect(WeakReference<Thread> thread, Set<String> methods) {
    boolean hasLeft() {
      Thread alive = thread.get();
      return alive == null || !includesAny(alive.getStackTrace(), methods);
    }

    boolean isCurrent() {
      return thread.refersTo(Thread.currentThread());
    }
  }

  private final List<Suspect> suspects = new CopyOnWriteArrayList<>();

  /** Notes the threads, out of a dump of all stacks, that are in any of these methods. */
  void add(Map<Thread, StackTraceElement[]> stacks, Set<String> methods) {
    stacks.forEach(
        (thread, stack) -> {
          if (includesAny(stack, methods)) {
            suspects.add(new Suspect(new WeakReference<>(thread), methods));
          }
        });
  }

  void addAll(OldFrames other) {
    suspects.addAll(other.suspects);
  }

  /** Cheap, and true only if {@link #remainOnOtherThreads} would be false. */
  boolean areGone() {
    return suspects.isEmpty();
  }

  boolean remainOnOtherThreads() {
    suspects.removeIf(suspect -> !suspect.isCurrent() && suspect.hasLeft());
    return suspects.stream().anyMatch(suspect -> !suspect.isCurrent());
  }

  private static boolean includesAny(StackTraceElement[] stack, Set<String> methods) {
    return Arrays.stream(stack)
        .anyMatch(frame -> methods.contains(frame.getClassName() + "." + frame.getMethodName()));
  }
}
