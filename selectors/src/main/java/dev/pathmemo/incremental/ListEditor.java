package dev.pathmemo.incremental;

import dev.pathmemo.incremental.ListDiff.Range;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies ranges to a list of unknown make, in linear time. Some lists, JavaFX's among them, shift
 * their whole tail for each element of a range. Only emptying and appending are quick in all.
 */
final class ListEditor {
  /** Beyond this, filling a list anew is quicker for it and its listeners than single calls. */
  private static final int MOST_CALLS = 512;

  /** A linked list is walked for each call. */
  private static final int MOST_WALKS = 8;

  /** Shifting an element so many times costs about as much as removing and adding it. */
  private static final long MOST_SHIFTS = 1024;

  private ListEditor() {}

  static <E extends @Nullable Object> void apply(List<Range<E>> ranges, List<? super E> target) {
    int size = target.size();
    try {
      if (isQuickInPlace(ranges, target)) {
        ranges.forEach(range -> edit(range, target));
      } else {
        refill(ranges, target);
      }
    } catch (UnsupportedOperationException refusal) {
      // A list of fixed size, as from Arrays.asList, can still be overwritten.
      if (target.size() != size || ranges.stream().mapToInt(ListEditor::growthOf).sum() != 0) {
        throw refusal;
      }
      overwrite(ranges, target);
    }
  }

  private static boolean isQuickInPlace(List<? extends Range<?>> ranges, List<?> target) {
    long calls = 0;
    long shifts = 0;
    int size = target.size();
    for (Range<?> range : ranges) {
      calls += range.kind() == Range.Kind.UPDATE ? range.after().size() : 1;
      shifts += (long) Math.abs(growthOf(range)) * (size - range.index());
      size += growthOf(range);
    }
    return calls <= (target instanceof AbstractSequentialList<?> ? MOST_WALKS : MOST_CALLS)
        && shifts <= MOST_SHIFTS * Math.max(size, target.size());
  }

  private static <E extends @Nullable Object> void edit(Range<E> range, List<? super E> target) {
    switch (range.kind()) {
      case REMOVE -> target.subList(range.index(), range.index() + range.before().size()).clear();
      case INSERT -> target.addAll(range.index(), range.after());
      case UPDATE -> {
        for (int i = 0; i < range.after().size(); i++) {
          target.set(range.index() + i, range.after().get(i));
        }
      }
    }
  }

  private static <E extends @Nullable Object> void refill(
      List<Range<E>> ranges, List<? super E> target) {
    List<E> edited = edited(ranges, target);
    target.clear();
    target.addAll(edited);
  }

  private static <E extends @Nullable Object> void overwrite(
      List<Range<E>> ranges, List<? super E> target) {
    List<E> edited = edited(ranges, target);
    for (int i = 0; i < edited.size(); i++) {
      if (target.get(i) != edited.get(i)) {
        target.set(i, edited.get(i));
      }
    }
  }

  /** Made of the target's own elements where nothing changes, as they may be copies. */
  @SuppressWarnings("unchecked")
  private static <E extends @Nullable Object> List<E> edited(
      List<Range<E>> ranges, List<?> target) {
    List<E> old = (List<E>) Arrays.asList(target.toArray());
    boolean[] isRemoved = new boolean[old.size()];
    List<E> edited = new ArrayList<>(old.size());
    int next = 0;
    for (Range<E> range : ranges) {
      if (range.kind() == Range.Kind.REMOVE) {
        Arrays.fill(isRemoved, range.index(), range.index() + range.before().size(), true);
        continue;
      }
      for (; edited.size() < range.index(); next++) {
        if (!isRemoved[next]) {
          edited.add(old.get(next));
        }
      }
      for (int replaced = 0; replaced < range.before().size(); next++) {
        replaced += isRemoved[next] ? 0 : 1;
      }
      edited.addAll(range.after());
    }
    for (; next < old.size(); next++) {
      if (!isRemoved[next]) {
        edited.add(old.get(next));
      }
    }
    return edited;
  }

  private static int growthOf(Range<?> range) {
    return range.after().size() - range.before().size();
  }
}
