package dev.pathmemo.incremental.chain;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.tracker.caching.FlatClass;
import dev.pathmemo.tracker.caching.Reads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an earlier row may be shown in place of one that a step has made again.
 *
 * <p>Each object in which the two differ must have been made by the chain's functions. So it must
 * not be reachable from the element, come from a run whose result may hold state, or be of a class
 * of which the functions may return a constant. Where a search cannot settle that, the new row is
 * shown.
 */
final class RowCopies {
  private final Step[] steps;
  private final Step maker;
  private final FlatClass.Cache flatRows = new FlatClass.Cache();
  private final FlatClass.Cache flatElements = new FlatClass.Cache();

  RowCopies(Step[] steps, Step maker) {
    this.steps = steps;
    this.maker = maker;
  }

  /** Whether two rows have the same content. */
  boolean agree(@Nullable Object old, @Nullable Object fresh) {
    if (old == fresh) {
      return true;
    }
    FlatClass flat = flatRows.of(Kept.shown(old));
    return flat != null
        ? flat.agree(Kept.shown(old), Kept.current(fresh))
        : Content.compare(Kept.shown(old), Kept.current(fresh)) != null;
  }

  /** Takes two rows that agree, each with its cell. */
  boolean mayStandFor(@Nullable Object old, Cell oldCell, @Nullable Object fresh, Cell cell) {
    Object before = requireNonNull(Kept.shown(old));
    Object after = requireNonNull(Kept.current(fresh));
    boolean isFlat = flatRows.of(before) != null;
    List<Content.Copy> copies =
        isFlat ? List.of(new Content.Copy(before, after)) : Content.compare(before, after);
    if (copies == null || !areSharedAlike(copies) || !wereMadeFor(cell, copies)) {
      return false;
    }
    // A flat row that has been kept before has passed the other tests then.
    return (isFlat && old instanceof Kept)
        || (wereMadeFor(oldCell, copies) && !mayBeShared(copies));
  }

  /** A row that holds one object twice is not the same as one that holds two equal objects. */
  private static boolean areSharedAlike(List<Content.Copy> copies) {
    for (int i = 0; i < copies.size(); i++) {
      for (int j = 0; j < i; j++) {
        if ((copies.get(i).before() == copies.get(j).before())
            != (copies.get(i).after() == copies.get(j).after())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether none of these objects can have come from a cell's element, or from the state. */
  private boolean wereMadeFor(Cell cell, List<Content.Copy> copies) {
    for (int i = 0; i <= maker.index; i++) {
      Reads reads = steps[i].readsOf(cell);
      if (reads != null && steps[i].kind != Step.Kind.FILTER && reads.mayHoldState()) {
        return false;
      }
    }
    Object element = Kept.current(cell.get(0));
    if (flatElements.of(element) != null) {
      return !isAmong(element, copies);
    }
    boolean[] isFound = {false};
    boolean isComplete =
        Content.search(
            element,
            part -> {
              isFound[0] |= isAmong(part, copies);
              return !isFound[0];
            });
    return isComplete && !isFound[0];
  }

  private static boolean isAmong(@Nullable Object part, List<Content.Copy> copies) {
    for (int i = 0; i < copies.size(); i++) {
      if (part == copies.get(i).before() || part == copies.get(i).after()) {
        return true;
      }
    }
    return false;
  }

  private boolean mayBeShared(List<Content.Copy> copies) {
    for (int i = 0; i <= maker.index; i++) {
      for (Content.Copy copy : copies) {
        if (steps[i].mayShare(copy.before())) {
          return true;
        }
      }
    }
    return false;
  }
}
