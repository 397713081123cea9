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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
   * Beyond this, one large replacement is quicker for a list, and for its listeners, than many
   * small ones.
   */
  private static final int MOST_EDITS = 256;

  private final int sizeBefore;
  private final List<Splice> splices;

  private ListDiff(int sizeBefore, List<Splice> splices) {
    this.sizeBefore = sizeBefore;
    this.splices = splices;
  }

  /** Compares two lists, which must not change meanwhile. */
  public static <E extends @Nullable Object> ListDiff<E> between(
      List<? extends E> before, List<? extends E> after) {
    List<Splice> splices =
        Snapshot.of(requireNonNull(before, "before"), false)
            .changesTo(Snapshot.of(requireNonNull(after, "after"), false), Sameness.VALUE);
    // A view has kept what may be kept. Its other elements must reach the screen, even if equal.
    return new ListDiff<>(
        before.size(), after instanceof RopeList<?> ? splices : withoutCopies(splices));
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
    return splices.isEmpty();
  }

  /** Returns the changes, in the order in which to apply them. */
  public List<Change<E>> changes() {
    return new Changes<E>(splices).list();
  }

  /**
   * Edits a list that equals the first, such as JavaFX's {@code ObservableList}, until it equals
   * the second. Neighbours are edited together, and a move is a removal and an insertion.
   *
   * @throws IllegalArgumentException if it has another size than the first list; it is then left
   *     alone
   */
  @SuppressWarnings("unchecked")
  public void applyTo(List<? super E> target) {
    if (target.size() != sizeBefore) {
      throw new IllegalArgumentException(
          "The list has "
              + target.size()
              + " elements, but the diff starts from "
              + sizeBefore
              + ". Apply each diff once, in order, to a copy of the first list.");
    }
    List<@Nullable Object> list = (List<@Nullable Object>) target;
    List<Splice> edits = splices.size() > MOST_EDITS ? List.of(merged(list)) : splices;
    for (int s = edits.size() - 1; s >= 0; s--) {
      Splice edit = edits.get(s);
      if (edit.growth() == 0 && edit.removed().length <= MOST_EDITS) {
        for (int i = 0; i < edit.inserted().length; i++) {
          list.set(edit.at() + i, edit.inserted()[i]);
        }
      } else {
        list.subList(edit.at(), edit.end()).clear();
        list.addAll(edit.at(), Arrays.asList(edit.inserted()));
      }
    }
  }

  @Override
  public String toString() {
    return changes().toString();
  }

  private Splice merged(List<@Nullable Object> list) {
    int from = splices.get(0).at();
    @Nullable Object[] old = list.subList(from, splices.get(splices.size() - 1).end()).toArray();
    List<@Nullable Object> fresh = new ArrayList<>(old.length);
    int next = from;
    for (Splice splice : splices) {
      fresh.addAll(Arrays.asList(old).subList(next - from, splice.at() - from));
      Collections.addAll(fresh, splice.inserted());
      next = splice.end();
    }
    return new Splice(from, old, fresh.toArray());
  }
}
