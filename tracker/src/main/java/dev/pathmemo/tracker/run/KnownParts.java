package dev.pathmemo.tracker.run;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The large objects of one function's last result in which no state was found. One that comes again
 * needs no search. It is older than the run, so it holds none of its stand-ins. And unless the run
 * has reached it, it comes from a constant or from inside something that counts by identity.
 */
final class KnownParts {
  private static final int MOST = 16;

  private record Part(Object object, long size) {}

  /** Weak, as most are never seen again. */
  private volatile List<WeakReference<Object>> kept = List.of();

  /** What one search of a result needs. */
  final class Tally {
    private final List<WeakReference<Object>> earlier = kept;
    private @Nullable List<Part> found;

    boolean haveClassOf(Object object) {
      for (int i = 0; i < earlier.size(); i++) {
        Object known = earlier.get(i).get();
        if (known != null && known.getClass() == object.getClass()) {
          return true;
        }
      }
      return false;
    }

    boolean include(Object object) {
      for (int i = 0; i < earlier.size(); i++) {
        if (earlier.get(i).refersTo(object)) {
          add(object, Long.MAX_VALUE);
          return true;
        }
      }
      return false;
    }

    /** Keeps the largest. */
    void add(Object object, long size) {
      found = found == null ? new ArrayList<>() : found;
      if (found.stream().noneMatch(part -> part.object == object)) {
        found.add(new Part(object, size));
      }
      if (found.size() > MOST) {
        found.remove(found.stream().min(Comparator.comparingLong(Part::size)).orElseThrow());
      }
    }

    void keep() {
      if (found != null) {
        kept = found.stream().map(part -> new WeakReference<>(part.object)).toList();
      }
    }
  }
}
