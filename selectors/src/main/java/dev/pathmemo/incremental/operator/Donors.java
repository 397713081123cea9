package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Copies;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for a row that comes to a step of a {@link Chain}, an old cell that has the step's result.
 */
final class Donors {
  private Donors() {}

  /**
   * Turns the input's splices into splices of cells, which insert an old cell where one will do.
   */
  static List<Splice> atEntry(Rope cells, Pass pass) {
    int[] found =
        Copies.match(
            Splice.allRemoved(pass.splices),
            Splice.allInserted(pass.splices),
            pass.copiesAreReplaced ? pass : null);
    List<Splice> splices = new ArrayList<>(pass.splices.size());
    for (Splice splice : pass.splices) {
      splices.add(
          new Splice(splice.at(), cells.slice(splice.at(), splice.end()), splice.inserted()));
    }
    @Nullable Object[] old = Splice.allRemoved(splices);
    boolean anyFound = false;
    int next = 0;
    for (Splice splice : splices) {
      for (int i = 0; i < splice.inserted().length; i++, next++) {
        if (found[next] >= 0) {
          splice.inserted()[i] = old[found[next]];
          anyFound = true;
        }
      }
    }
    return anyFound ? Alignment.narrow(splices) : splices;
  }

  /**
   * After a map, a row that has only changed hands keeps its instance and what the later steps gave
   * for it. A filter needs none of this: it gives elements that are alike the same verdict.
   */
  static void afterMap(
      Step step, List<Draft> drafts, @Nullable BiPredicate<Object, Object> isCopy) {
    List<Draft> come = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      if (draft.after != null && draft.after.passed > step.index) {
        Cell given = draft.donor == null ? null : draft.donor.before;
        if (given != null
            && given.passed > step.index
            && Copies.matches(step.resultOf(given), step.resultOf(draft.after), isCopy)) {
          lend(requireNonNull(draft.donor), draft, step);
        } else {
          draft.donor = null;
          come.add(draft);
        }
      }
    }
    List<Draft> gone = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      if (draft.before != null && draft.before.passed > step.index && draft.lentAt != step.index) {
        gone.add(draft);
      }
    }
    if (gone.isEmpty() || come.isEmpty()) {
      return;
    }
    @Nullable Object[] old = new Object[gone.size()];
    for (int i = 0; i < old.length; i++) {
      old[i] = step.resultOf(requireNonNull(gone.get(i).before));
    }
    @Nullable Object[] fresh = new Object[come.size()];
    for (int i = 0; i < fresh.length; i++) {
      fresh[i] = step.resultOf(requireNonNull(come.get(i).after));
    }
    int[] found = Copies.match(old, fresh, isCopy);
    for (int i = 0; i < found.length; i++) {
      if (found[i] >= 0) {
        lend(gone.get(found[i]), come.get(i), step);
      }
    }
  }

  private static void lend(Draft donor, Draft taker, Step step) {
    donor.lentAt = step.index;
    taker.donor = donor;
    requireNonNull(taker.after).set(step.lastSlot, step.resultOf(requireNonNull(donor.before)));
  }
}
