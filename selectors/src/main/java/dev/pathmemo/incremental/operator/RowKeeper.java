package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.Likeness;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.FlatClass;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Reads;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks as {@link Kept} the rows that a {@link Chain} has made again with the same content.
 *
 * <p>An earlier row may be shown only if each object in which the two differ was made by the
 * chain's functions. So it must not be reachable from the element, come from a run whose result may
 * hold state, or be of a class of which the functions may return a constant. Where a search cannot
 * settle that, the new row is shown.
 */
final class RowKeeper {
  /**
   * The rows on one side of some drafts, apart from plain values, which the result keeps itself.
   */
  private static final class Side {
    final List<@Nullable Object> rows = new ArrayList<>();
    final List<Cell> cells = new ArrayList<>();

    /** For the parts of a {@link Step.Kind#SPLIT}: their places in their arrays. */
    final List<Integer> places = new ArrayList<>();

    boolean add(@Nullable Object row, Cell cell) {
      return !Inputs.isValue(row) && rows.add(row) && cells.add(cell);
    }

    void addParts(@Nullable Object[] parts, int start, Cell cell) {
      for (int i = 0; i < parts.length; i++) {
        if (add(parts[i], cell)) {
          places.add(start + i);
        }
      }
    }
  }

  private final Step[] steps;

  /** The step whose results are looked at. */
  private final Step maker;

  private final Side gone = new Side();
  private final Side come = new Side();

  /** Whether a new cell has taken over anything that was made for an old one. */
  private boolean anyLent;

  RowKeeper(Step[] steps, Step maker) {
    this.steps = steps;
    this.maker = maker;
  }

  void keepRows(List<Draft> drafts) {
    drafts.forEach(this::gather);
    @Nullable Object[] old = gone.rows.toArray();
    @Nullable Object[] fresh = come.rows.toArray();
    Matching matching = new Matching(old.length, fresh.length);
    if (anyLent) {
      // A row that goes on in one place must not be shown in another too.
      matching.exactlyBy(Sameness.INSTANCE.between(old, fresh));
    }
    matching.by(
        Likeness.of(
            old,
            fresh,
            (before, after) -> Content.agree(Kept.shown(before), Kept.current(after)),
            row -> Content.hash(Kept.shown(row))));
    for (int i = 0; i < fresh.length; i++) {
      int source = matching.sourceOf(i);
      if (source >= 0
          && old[source] != fresh[i]
          && mayStandFor(old[source], gone.cells.get(source), fresh[i], come.cells.get(i))) {
        keep(new Kept(Kept.current(fresh[i]), Kept.shown(old[source])), i);
      }
    }
  }

  private void gather(Draft draft) {
    Cell before = draft.before != null && draft.before.passed == steps.length ? draft.before : null;
    Cell after = draft.after != null && draft.after.passed == steps.length ? draft.after : null;
    anyLent |= after != null && isLent(draft.previous(), after);
    if (maker.kind == Step.Kind.SPLIT) {
      int shift = 0;
      for (Splice splice :
          Alignment.narrow(
              List.of(new Splice(0, partsOf(before), partsOf(after))), Sameness.INSTANCE)) {
        if (before != null) {
          gone.addParts(splice.removed(), splice.at(), before);
        }
        if (after != null) {
          come.addParts(splice.inserted(), splice.at() + shift, after);
        }
        shift += splice.growth();
      }
      return;
    }
    if (before != null) {
      gone.add(maker.resultOf(before), before);
    }
    if (after != null) {
      come.add(maker.resultOf(after), after);
    }
  }

  private boolean isLent(@Nullable Cell donor, Cell cell) {
    for (int i = 0; donor != null && i <= maker.index && i < donor.passed; i++) {
      if ((steps[i].makesRows() || i == maker.index)
          && steps[i].resultOf(donor) == steps[i].resultOf(cell)
          && !Inputs.isValue(steps[i].resultOf(cell))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object[] partsOf(@Nullable Cell cell) {
    return cell == null ? Splice.NOTHING : (Object[]) requireNonNull(maker.resultOf(cell));
  }

  /** An array that was lent is never written to, as each of its parts has met itself. */
  private void keep(Kept row, int index) {
    Cell cell = come.cells.get(index);
    if (maker.kind == Step.Kind.SPLIT) {
      partsOf(cell)[come.places.get(index)] = row;
    } else {
      cell.set(maker.lastSlot, row);
    }
  }

  /** Takes two rows that agree, each with its cell. */
  private boolean mayStandFor(
      @Nullable Object old, Cell oldCell, @Nullable Object fresh, Cell cell) {
    Object before = requireNonNull(Kept.shown(old));
    Object after = requireNonNull(Kept.current(fresh));
    boolean isFlat = FlatClass.of(before) != null;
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
    if (FlatClass.of(element) != null) {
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
