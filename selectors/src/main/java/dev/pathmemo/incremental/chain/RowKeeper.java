package dev.pathmemo.incremental.chain;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.Likeness;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that a {@link Chain} has made again with the same content, and marks them as
 * {@link Kept} where {@link RowCopies} allows it. Plain values are left out: the result keeps those
 * itself.
 */
final class RowKeeper {
  /**
   * A row and the cell that holds it.
   *
   * @param index its place in the array of a {@link Step.Kind#SPLIT}
   */
  private record Row(@Nullable Object value, Cell cell, int index) {}

  private static final int SAMPLED = 32;

  private final Step[] steps;

  /** The step whose results are looked at. */
  private final Step maker;

  private final RowCopies copies;

  // The rows that have no partner yet.
  private final List<Row> gone = new ArrayList<>();
  private final List<Row> come = new ArrayList<>();

  /** Whether the cell of one that comes has taken over anything that was made for an old cell. */
  private boolean anyLent;

  RowKeeper(Step[] steps, Step maker) {
    this.steps = steps;
    this.maker = maker;
    this.copies = new RowCopies(steps, maker);
  }

  void keepRows(List<Draft> drafts) {
    boolean splits = maker.kind == Step.Kind.SPLIT;
    if (!splits && isHopeless(drafts)) {
      return;
    }
    for (Draft draft : drafts) {
      if (splits ? compareParts(draft) : compareRows(draft)) {
        requireNonNull(draft.donor).comparedAt = maker;
      }
    }
    for (int i = 0; !come.isEmpty() && i < drafts.size(); i++) {
      Cell old = drafts.get(i).comparedAt == maker ? null : drafts.get(i).before;
      if (splits) {
        addParts(partsOf(old), old, 0, gone);
      } else {
        Optional.ofNullable(rowOf(old)).ifPresent(gone::add);
      }
    }
    if (!gone.isEmpty()) {
      matchTheRest();
    }
  }

  /** A sample tells only where nearly all cells have rows. Otherwise it would miss those. */
  private boolean isHopeless(List<Draft> drafts) {
    int count = drafts.size();
    return count >= Matching.SAMPLED_FROM
        && IntStream.range(0, SAMPLED)
            .mapToObj(i -> drafts.get((int) ((long) count * i / SAMPLED) + i))
            .allMatch(draft -> hasRow(draft.before) || hasRow(draft.after))
        && !Matching.seemsToFind(
            likenessOf(i -> rowOf(drafts.get(i).before), j -> rowOf(drafts.get(j).after)),
            count,
            count);
  }

  /** Mostly a row is like its donor's, if it is like any. Returns whether that one is used up. */
  private boolean compareRows(Draft draft) {
    if (hasRow(draft.after)
        && hasRow(draft.previous)
        && maker.resultOf(requireNonNull(draft.after))
            == maker.resultOf(requireNonNull(draft.previous))) {
      return true;
    }
    Row row = rowOf(draft.after);
    if (row == null) {
      // A filter may have refused the cell, and let it pass later.
      return draft.after != null && isLent(draft.previous, draft.after);
    }
    Row old = rowOf(draft.previous);
    if (old != null && copies.agree(old.value, row.value)) {
      keep(old, row);
      return true;
    }
    come.add(row);
    anyLent |= isLent(draft.previous, row.cell);
    return false;
  }

  /** Leaves out the parts that the donor has too. Returns whether its others have been added. */
  private boolean compareParts(Draft draft) {
    @Nullable Object[] parts = partsOf(draft.after);
    if (areValues(parts)) {
      return false;
    }
    Splice whole = new Splice(0, partsOf(draft.previous), parts);
    int shift = 0;
    for (Splice splice : Alignment.narrow(List.of(whole), Sameness.INSTANCE)) {
      addParts(splice.removed(), draft.previous, splice.at(), gone);
      addParts(splice.inserted(), draft.after, splice.at() + shift, come);
      shift += splice.growth();
    }
    anyLent |= isLent(draft.previous, requireNonNull(draft.after));
    return draft.donor != null;
  }

  private void matchTheRest() {
    Matching matching = new Matching(gone.size(), come.size());
    if (anyLent) {
      // A row that goes on in one place must not be shown in another too.
      matching.exactlyBy(Sameness.INSTANCE.between(valuesOf(gone), valuesOf(come)));
    }
    matching.by(likenessOf(gone::get, come::get));
    for (int i = 0; matching.size() > 0 && i < come.size(); i++) {
      if (matching.sourceOf(i) >= 0) {
        keep(gone.get(matching.sourceOf(i)), come.get(i));
      }
    }
  }

  private Likeness likenessOf(IntFunction<@Nullable Row> before, IntFunction<@Nullable Row> after) {
    return new Likeness(
        (i, j) -> {
          Row old = before.apply(i);
          Row fresh = after.apply(j);
          return old != null && fresh != null && copies.agree(old.value, fresh.value);
        },
        i -> hashOf(before.apply(i)),
        j -> hashOf(after.apply(j)));
  }

  private static int hashOf(@Nullable Row row) {
    return row == null ? 0 : Content.hash(Kept.shown(row.value));
  }

  private boolean hasRow(@Nullable Cell cell) {
    return cell != null && cell.passed == steps.length;
  }

  private @Nullable Row rowOf(@Nullable Cell cell) {
    if (cell == null || !hasRow(cell)) {
      return null;
    }
    Object row = cell.get(maker.lastSlot);
    return Inputs.isValue(row) ? null : new Row(row, cell, 0);
  }

  private @Nullable Object[] partsOf(@Nullable Cell cell) {
    return cell == null || !hasRow(cell)
        ? Splice.NOTHING
        : (Object[]) requireNonNull(cell.get(maker.lastSlot));
  }

  private static boolean areValues(@Nullable Object[] parts) {
    for (Object part : parts) {
      if (!Inputs.isValue(part)) {
        return false;
      }
    }
    return true;
  }

  private static void addParts(
      @Nullable Object[] parts, @Nullable Cell cell, int start, List<Row> rows) {
    for (int i = 0; i < parts.length; i++) {
      if (!Inputs.isValue(parts[i])) {
        rows.add(new Row(parts[i], requireNonNull(cell), start + i));
      }
    }
  }

  private static @Nullable Object[] valuesOf(List<Row> rows) {
    return rows.stream().map(Row::value).toArray();
  }

  private boolean isLent(@Nullable Cell donor, Cell cell) {
    for (int i = 0; donor != null && i <= maker.index && i < donor.passed; i++) {
      if ((steps[i].makesRows() || i == maker.index)
          && steps[i].resultOf(donor) == steps[i].resultOf(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Takes two rows that agree. */
  private void keep(Row old, Row fresh) {
    if (old.value == fresh.value
        || !copies.mayStandFor(old.value, old.cell, fresh.value, fresh.cell)) {
      return;
    }
    Kept kept = new Kept(Kept.current(fresh.value), Kept.shown(old.value));
    if (maker.kind == Step.Kind.SPLIT) {
      // The array is the new cell's own. One that it shares with its donor has no new parts.
      partsOf(fresh.cell)[fresh.index] = kept;
    } else {
      fresh.cell.set(maker.lastSlot, kept);
    }
  }
}
