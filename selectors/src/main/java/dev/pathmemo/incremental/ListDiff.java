package dev.pathmemo.incremental;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.Likeness;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Snapshot;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The changes that turn one list into another, for a screen that should redraw only those.
 *
 * <p>If both lists come from one {@link Each} view, finding them takes time that follows the
 * change. Any others are scanned. An element counts as unchanged if it is the same instance or an
 * equal plain value. Unless the second list is a view's, so does a small one that agrees in all its
 * fields.
 *
 * @param <E> the elements
 */
public final class ListDiff<E extends @Nullable Object> {
  /**
   * One change. Its indexes are those of the list as the changes before it have left it.
   *
   * @param <E> the elements
   */
  public sealed interface Change<E extends @Nullable Object> {}

  /** An element is added, and then has this index. */
  public record Insert<E extends @Nullable Object>(int index, E element) implements Change<E> {}

  /** The element at this index goes. */
  public record Remove<E extends @Nullable Object>(int index, E element) implements Change<E> {}

  /** Another element takes the place of the one at this index. */
  public record Update<E extends @Nullable Object>(int index, E before, E after)
      implements Change<E> {}

  /** An element is taken out at one index, and put back so that it has the other. */
  public record Move<E extends @Nullable Object>(int from, int to, E element)
      implements Change<E> {}

  /**
   * Neighbours that are removed, inserted or updated together. Its index is that of the list as the
   * ranges before it have left it.
   *
   * @param before the elements from this index on that go; none for an insertion
   * @param after those that take their place; none for a removal, and as many for an update
   * @param <E> the elements
   */
  public record Range<E extends @Nullable Object>(int index, List<E> before, List<E> after) {
    /** What a range does. */
    public enum Kind {
      REMOVE,
      INSERT,
      UPDATE
    }

    /** Returns what it does. */
    public Kind kind() {
      return after.isEmpty() ? Kind.REMOVE : before.isEmpty() ? Kind.INSERT : Kind.UPDATE;
    }
  }

  private final int sizeBefore;
  private final List<Splice> splices;
  private final @Nullable Pairing<E> byKey;

  /** Made when it is first needed. */
  private volatile @Nullable Pairing<E> byPlace;

  private ListDiff(int sizeBefore, List<Splice> splices, @Nullable Pairing<E> byKey) {
    this.sizeBefore = sizeBefore;
    this.splices = splices;
    this.byKey = byKey;
  }

  /**
   * Compares two lists, which must not change meanwhile. An {@link Update} pairs whichever elements
   * have the same place, so give {@linkplain #between(List, List, Function) a key} if a selection
   * must stay with its row.
   */
  public static <E extends @Nullable Object> ListDiff<E> between(
      List<? extends E> before, List<? extends E> after) {
    List<Splice> splices = splicesBetween(before, after);
    // A view has kept what may be kept. Its other elements must reach the screen, even if equal.
    return new ListDiff<>(
        before.size(), after instanceof RopeList<?> ? splices : withoutCopies(splices), null);
  }

  /**
   * Compares two lists in which elements with equal keys are versions of one row. Only a key that
   * comes or goes is inserted or removed, and an {@link Update} has the same key on both sides. A
   * row that changes and moves gives a {@link Move} of its old version, and later an update.
   *
   * @param key must give each element of a list another key, by {@code equals}
   * @throws IllegalStateException if two elements that changed have one key, or if a new element
   *     has the key of an unchanged one. The latter is not looked for between two lists of a view,
   *     which would cost the whole list; {@link Each#keyedBy} does check it.
   */
  public static <E extends @Nullable Object> ListDiff<E> between(
      List<? extends E> before, List<? extends E> after, Function<? super E, ?> key) {
    requireNonNull(key, "key");
    List<Splice> splices = splicesBetween(before, after);
    return new ListDiff<>(before.size(), splices, KeyPairing.<E>of(splices, before, after, key));
  }

  private static List<Splice> splicesBetween(List<?> before, List<?> after) {
    return Snapshot.of(requireNonNull(before, "before"))
        .changesTo(Snapshot.of(requireNonNull(after, "after")), Sameness.VALUE);
  }

  private static List<Splice> withoutCopies(List<Splice> splices) {
    @Nullable Object[] gone = Splice.allRemoved(splices);
    @Nullable Object[] come = Splice.allInserted(splices);
    Matching matching =
        new Matching(gone.length, come.length)
            .by(Sameness.VALUE.between(gone, come))
            .by(Likeness.of(gone, come, Content::agree, Content::hash));
    List<Splice> withOriginals = new ArrayList<>(splices.size());
    int next = 0;
    for (Splice splice : splices) {
      @Nullable Object[] inserted = splice.inserted().clone();
      for (int i = 0; i < inserted.length; i++, next++) {
        if (matching.sourceOf(next) >= 0) {
          inserted[i] = gone[matching.sourceOf(next)];
        }
      }
      withOriginals.add(new Splice(splice.at(), splice.removed(), inserted));
    }
    return Alignment.narrow(withOriginals, Sameness.VALUE);
  }

  /** Whether there is no change. */
  public boolean isEmpty() {
    return byKey == null ? splices.isEmpty() : byKey.changesNothing();
  }

  /** Returns the changes, in the order in which to apply them. */
  public List<Change<E>> changes() {
    return byKey == null ? new Changes<E>(splices).list(pairing()) : KeyedChanges.of(byKey);
  }

  /**
   * Returns the changes with neighbours joined, in the order in which to apply them. Removals come
   * first, from the end, so their indexes are those of the first list. Insertions and updates
   * follow from the start, so theirs are those of the second.
   *
   * <p>An element that moves is removed and inserted; {@link #indexAfter} tells where it went.
   */
  public List<Range<E>> ranges() {
    return Ranges.of(pairing());
  }

  /**
   * Follows an element of the first list through its move and update, in logarithmic time.
   *
   * @return its index in the second list, or -1 if it is removed
   * @throws IndexOutOfBoundsException if the first list has no such index
   */
  public int indexAfter(int indexBefore) {
    return pairing().indexAfter(Objects.checkIndex(indexBefore, sizeBefore));
  }

  /**
   * Edits a list that equals the first, such as JavaFX's {@code ObservableList}, until it equals
   * the second. It applies the {@link #ranges}, so the list never holds a moved element twice. If
   * they are many or long, it empties the list and fills it again, so the time is at most linear.
   *
   * @throws IllegalArgumentException if it has another size than the first list; it is then left
   *     alone
   */
  public void applyTo(List<? super E> target) {
    if (target.size() != sizeBefore) {
      throw new IllegalArgumentException(
          "The list has "
              + target.size()
              + " elements, but the diff starts from "
              + sizeBefore
              + ". Apply each diff once, in order, to a copy of the first list.");
    }
    ListEditor.apply(ranges(), target);
  }

  @Override
  public String toString() {
    return changes().toString();
  }

  private Pairing<E> pairing() {
    Pairing<E> pairing = byKey == null ? byPlace : byKey;
    if (pairing == null) {
      pairing = Pairing.byPlace(splices);
      byPlace = pairing;
    }
    return pairing;
  }
}
