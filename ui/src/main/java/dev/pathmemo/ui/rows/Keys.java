package dev.pathmemo.ui.rows;

import dev.pathmemo.incremental.ListDiff;
import dev.pathmemo.incremental.ListDiff.Range;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The keys on screen. They show a duplicate at once, which a diff of a view's lists cannot. */
final class Keys<E> {
  private final Set<Object> keys = new HashSet<>();
  private final Function<? super E, ?> key;

  Keys(List<? extends E> rows, Function<? super E, ?> key) {
    this.key = key;
    for (E row : rows) {
      Object id = key.apply(row);
      if (!keys.add(id)) {
        throw duplicate(id);
      }
    }
  }

  /** Changes nothing if it throws. */
  void follow(ListDiff<E> diff, List<Range<E>> ranges) {
    List<Object> gone = new ArrayList<>();
    List<Object> come = new ArrayList<>();
    BitSet movedTo = new BitSet();
    for (Range<E> range : ranges) {
      if (range.kind() == Range.Kind.REMOVE) {
        for (int i = 0; i < range.before().size(); i++) {
          int target = diff.indexAfter(range.index() + i);
          if (target < 0) {
            gone.add(key.apply(range.before().get(i)));
          } else {
            movedTo.set(target);
          }
        }
      } else if (range.kind() == Range.Kind.INSERT) {
        for (int i = 0; i < range.after().size(); i++) {
          if (!movedTo.get(range.index() + i)) {
            come.add(key.apply(range.after().get(i)));
          }
        }
      }
    }
    for (Object id : come) {
      if (keys.contains(id)) {
        throw duplicate(id);
      }
    }
    gone.forEach(keys::remove);
    keys.addAll(come);
  }

  private static IllegalStateException duplicate(Object key) {
    return new IllegalStateException(
        "Duplicate key " + key + " in the selector's list. Give each row a key of its own.");
  }
}
