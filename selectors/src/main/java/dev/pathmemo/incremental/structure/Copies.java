package dev.pathmemo.incremental.structure;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Matches elements that come with those that have just left: the same instance, an equal plain
 * value, or else a copy.
 */
public final class Copies {
  private static final int FEW = 4;

  private Copies() {}

  /**
   * Returns, for each element that comes, the index of its match or -1. None is matched twice.
   *
   * @param isCopy takes an original and a candidate, and must compare every field, whatever {@code
   *     equals} says; null if no copy will do
   */
  public static int[] match(
      @Nullable Object[] gone,
      @Nullable Object[] come,
      @Nullable BiPredicate<Object, Object> isCopy) {
    if (gone.length == 1 && come.length == 1) {
      return new int[] {matches(gone[0], come[0], isCopy) ? 0 : -1};
    }
    int[] found = new int[come.length];
    if (gone.length == 0 || come.length == 0) {
      Arrays.fill(found, -1);
      return found;
    }
    Pool pool = new Pool(gone, 0, gone.length);
    int unmatched = 0;
    for (int i = 0; i < come.length; i++) {
      found[i] = pool.take(come[i]);
      unmatched += found[i] < 0 && !Inputs.isValue(come[i]) ? 1 : 0;
    }
    if (isCopy != null && unmatched > 0) {
      matchCopies(pool, come, found, gone.length <= FEW && unmatched <= FEW, isCopy);
    }
    return found;
  }

  public static boolean matches(
      @Nullable Object old, @Nullable Object fresh, @Nullable BiPredicate<Object, Object> isCopy) {
    return Inputs.same(old, fresh)
        || (isCopy != null
            && old != null
            && fresh != null
            && !Inputs.isValue(fresh)
            && isCopy.test(old, fresh));
  }

  /** Puts each removed element in place of an inserted copy of it, in the splices' own arrays. */
  public static void replaceByOriginals(List<Splice> splices, BiPredicate<Object, Object> isCopy) {
    @Nullable Object[] gone = Splice.allRemoved(splices);
    int[] found = match(gone, Splice.allInserted(splices), isCopy);
    int next = 0;
    for (Splice splice : splices) {
      for (int i = 0; i < splice.inserted().length; i++, next++) {
        if (found[next] >= 0) {
          splice.inserted()[i] = gone[found[next]];
        }
      }
    }
  }

  private static void matchCopies(
      Pool gone,
      @Nullable Object[] come,
      int[] found,
      boolean few,
      BiPredicate<Object, Object> isCopy) {
    // Equal elements form a list, whose head is at the index that the map gives.
    Map<@Nullable Object, Integer> heads = new HashMap<>(2 * gone.size());
    int[] next = new int[2 * gone.size()];
    for (int i = gone.size() - 1; i >= 0; i--) {
      Object element = gone.get(i);
      if (!gone.isTaken(i) && !Inputs.isValue(element)) {
        Integer head = heads.putIfAbsent(few ? null : element, gone.size() + i);
        next[i] = head == null ? -1 : next[head];
        next[head == null ? gone.size() + i : head] = i;
      }
    }
    for (int i = 0; !heads.isEmpty() && i < come.length; i++) {
      Integer head =
          found[i] >= 0 || Inputs.isValue(come[i]) ? null : heads.get(few ? null : come[i]);
      // Gives up early, or a class that calls most things equal would take quadratic time.
      for (int tries = 0, link = head == null ? -1 : head;
          link >= 0 && next[link] >= 0 && tries < FEW;
          tries++, link = next[link]) {
        if (matches(gone.get(next[link]), come[i], isCopy)) {
          found[i] = next[link];
          next[link] = next[found[i]];
          break;
        }
      }
    }
  }
}
