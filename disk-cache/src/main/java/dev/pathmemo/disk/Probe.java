package dev.pathmemo.disk;

import java.lang.StackWalker.StackFrame;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Learns how a view that cannot be opened finds its elements, by asking it for an object of our own
 * and noting who then calls that.
 */
@SuppressWarnings("ComparableType") // It must accept an element of any class.
final class Probe implements Comparable<Object> {
  private List<StackFrame> callers = List.of();
  private boolean compared;

  private Probe() {}

  /** Takes a set that is not empty. */
  static Probe of(Set<?> set) {
    Probe probe = new Probe();
    boolean entries = set.iterator().next() instanceof Map.Entry<?, ?>;
    try {
      boolean unused = set.contains(entries ? new SimpleImmutableEntry<>(probe, probe) : probe);
    } catch (RuntimeException notItsType) {
      probe.callers = List.of();
    }
    return probe;
  }

  /** Whether the search reached the probe, through nothing that could have a rule of its own. */
  boolean wasAskedDirectly() {
    return !callers.isEmpty() && callers.stream().allMatch(Probe::isKnown);
  }

  boolean wasCompared() {
    return compared;
  }

  boolean wasAskedBy(String classPrefix) {
    return callers.stream().anyMatch(frame -> frame.getClassName().startsWith(classPrefix));
  }

  @Override
  public int compareTo(Object element) {
    compared = true;
    note();
    return 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    note();
    return other == this;
  }

  @Override
  public int hashCode() {
    note();
    return 0;
  }

  private void note() {
    if (callers.isEmpty()) {
      String own = Probe.class.getName();
      callers =
          StackWalker.getInstance()
              .walk(
                  frames ->
                      frames
                          .dropWhile(frame -> frame.getClassName().equals(own))
                          .takeWhile(frame -> !frame.getClassName().equals(own))
                          .toList());
    }
  }

  private static boolean isKnown(StackFrame frame) {
    String name = frame.getClassName();
    return (name.startsWith("java.util.") && !frame.getMethodName().startsWith("lambda$"))
        || Comparators.passesOn(name)
        || Sources.isGuavaHashTable(name);
  }
}
