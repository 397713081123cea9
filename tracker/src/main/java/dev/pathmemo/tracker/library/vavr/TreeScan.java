package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Scan;
import io.vavr.Tuple2;
import io.vavr.collection.Map;
import io.vavr.collection.Traversable;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Scans two maps or sets. If they begin alike, it goes on by skipping the nodes that they share.
 */
final class TreeScan extends Scan {
  private static final int SAMPLE = 16;

  private record Find(int position, @Nullable Object first, @Nullable Object second) {}

  private final Container container;
  private final Object before;
  private final Object after;
  private final boolean asValues;
  private final boolean asEntries;
  private final Iterator<?> left;
  private final Iterator<?> right;
  private int differences;
  private @Nullable Queue<Find> finds;

  TreeScan(Container container, Object before, Object after, boolean asValues) {
    this.container = container;
    this.before = before;
    this.after = after;
    this.asValues = asValues;
    this.asEntries = !asValues && before instanceof Map<?, ?>;
    this.left = asValues ? container.elements(before) : ((Traversable<?>) before).iterator();
    this.right = asValues ? container.elements(after) : ((Traversable<?>) after).iterator();
  }

  @Override
  public int nextDifference(int end) {
    while (finds == null && position < end) {
      Object a = left.next();
      Object b = right.next();
      int index = position++;
      if (position == SAMPLE && end > 4 * SAMPLE && differences <= 1) {
        finds = findRest();
      }
      if (differ(a, b)) {
        differences++;
        return found(index, a, b);
      }
    }
    Find next = finds == null ? null : finds.peek();
    if (finds == null || next == null || next.position >= end) {
      return end;
    }
    finds.remove();
    return found(next.position, next.first, next.second);
  }

  private boolean differ(@Nullable Object a, @Nullable Object b) {
    return (asEntries && a instanceof Tuple2<?, ?> x && b instanceof Tuple2<?, ?> y)
        ? x._1 != y._1 || x._2 != y._2
        : a != b;
  }

  /** Returns null if any element has moved. */
  private @Nullable Queue<Find> findRest() {
    Queue<Find> rest = new ArrayDeque<>();
    boolean[] moved = {false};
    boolean isKnown =
        container.findGaps(
            before,
            after,
            asValues,
            (at, removed, inserted) -> {
              moved[0] |= removed.length != inserted.length;
              for (int i = Math.max(0, SAMPLE - at); !moved[0] && i < removed.length; i++) {
                if (differ(removed[i], inserted[i])) {
                  rest.add(new Find(at + i, removed[i], inserted[i]));
                }
              }
            });
    return isKnown && !moved[0] ? rest : null;
  }
}
