package dev.pathmemo.incremental.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One change of a sequence. A list of them is in ascending order, and does not overlap.
 *
 * @param at the index in the sequence before any of them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Splice(int at, @Nullable Object[] removed, @Nullable Object[] inserted) {
  public static final @Nullable Object[] NOTHING = {};

  /** Must not be changed: it may be a splice's own array. */
  public static @Nullable Object[] allRemoved(List<Splice> splices) {
    return splices.size() == 1 ? splices.get(0).removed : joined(splices, Splice::removed);
  }

  /** Must not be changed: it may be a splice's own array. */
  public static @Nullable Object[] allInserted(List<Splice> splices) {
    return splices.size() == 1 ? splices.get(0).inserted : joined(splices, Splice::inserted);
  }

  /** Returns a changed copy. */
  public static @Nullable Object[] applyTo(@Nullable Object[] sequence, List<Splice> splices) {
    @Nullable Object[] copy =
        new Object[sequence.length + splices.stream().mapToInt(Splice::growth).sum()];
    int read = 0;
    int written = 0;
    for (Splice splice : splices) {
      System.arraycopy(sequence, read, copy, written, splice.at - read);
      written += splice.at - read;
      System.arraycopy(splice.inserted, 0, copy, written, splice.inserted.length);
      written += splice.inserted.length;
      read = splice.end();
    }
    System.arraycopy(sequence, read, copy, written, sequence.length - read);
    return copy;
  }

  /** Whether each inserts as many as it removes. */
  public static boolean onlyReplace(List<Splice> splices) {
    for (Splice splice : splices) {
      if (splice.growth() != 0) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object[] joined(
      List<Splice> splices, Function<Splice, @Nullable Object[]> side) {
    List<@Nullable Object> all = new ArrayList<>(splices.size());
    splices.forEach(splice -> Collections.addAll(all, side.apply(splice)));
    return all.toArray();
  }

  /** The index after the last one that is removed. */
  public int end() {
    return at + removed.length;
  }

  public int growth() {
    return inserted.length - removed.length;
  }
}
