package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Copies;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any number of {@code filter}s and {@code map}s in a row, and the key of the stage after them:
 * logarithmic time for each change, and about sixty bytes for each element.
 *
 * <p>They share one {@link Cell} for each element of the input, so an edit copies one path however
 * many they are. A function runs for an element that is new, or whose reads of the state have
 * changed; not for one that has moved. The chain takes splices and gives {@link RowChange}s.
 */
final class Chain implements Stage {
  private final Step[] steps;

  /** How many functions of the view come before it. */
  private final int functionsBefore;

  private final Rope cells;

  /** For each step that reads the state. */
  private final @Nullable ReadGroups[] groups;

  Chain(List<Step> steps, int functionsBefore) {
    this(
        steps.toArray(new Step[0]),
        functionsBefore,
        Rope.EMPTY_MARKED,
        new ReadGroups[steps.size()]);
  }

  private Chain(Step[] steps, int functionsBefore, Rope cells, @Nullable ReadGroups[] groups) {
    this.steps = steps;
    this.functionsBefore = functionsBefore;
    this.cells = cells;
    this.groups = groups;
  }

  @Override
  public Stage advance(Pass pass) {
    pass.copiesAreReplaced = pass.keepsCopiesAfter(functionsBefore);
    List<Draft> drafts = pass.splices.isEmpty() ? List.of() : draftsFor(pass);
    @Nullable ReadGroups[] known = groups.clone();
    for (Step step : steps) {
      if (step.tracker != null && cells.size() == 0) {
        known[step.index] = new ReadGroups(step);
      }
      drafts = new StepRun(step, known[step.index], pass).advance(cells, drafts);
      if (step.kind == Step.Kind.MAP) {
        pass.copiesAreReplaced = pass.keepsCopiesAfter(step.functionsSoFar);
        if (cells.size() > 0) {
          findDonors(step, drafts, pass.copiesAreReplaced ? pass : null);
        }
      }
    }
    Rope updated = drafts.isEmpty() ? cells : cells.apply(editsOf(drafts));
    for (int i = 0; i < known.length; i++) {
      ReadGroups old = known[i];
      if (old != null) {
        ReadGroups next = drafts.isEmpty() ? old : old.with(drafts, updated);
        pass.reads = pass.reads.and(next.cover());
        known[i] = next;
      }
    }
    pass.rows = rowsOf(drafts);
    return drafts.isEmpty() ? this : new Chain(steps, functionsBefore, updated, known);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Stream<@Nullable Object> stream = input;
    for (Step step : steps) {
      stream = step.plain(state, stream);
    }
    return stream;
  }

  /**
   * Turns the input's splices into splices of cells, which insert an old cell where one will do.
   */
  private List<Draft> draftsFor(Pass pass) {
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
    int width = steps.length == 0 ? 1 : steps[steps.length - 1].lastSlot + 1;
    return Labelling.draftsFor(cells, anyFound ? Alignment.narrow(splices) : splices, width);
  }

  /**
   * After a map, a row that has only changed hands keeps its instance and what the later steps gave
   * for it. A filter needs none of this: it gives elements that are alike the same verdict.
   */
  private static void findDonors(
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

  private static Edits editsOf(List<Draft> drafts) {
    Edits edits = new Edits(drafts.size(), drafts.size());
    for (Draft draft : drafts) {
      if (draft.before != null) {
        edits.remove(draft.index);
      }
      if (draft.after != null) {
        edits.insert(draft.index, draft.after);
      }
    }
    return edits;
  }

  private List<RowChange> rowsOf(List<Draft> drafts) {
    Step last = steps.length == 0 ? null : steps[steps.length - 1];
    int element = last == null ? 0 : last.outputSlot();
    int key = last != null && last.kind == Step.Kind.KEY ? last.lastSlot : element;
    List<RowChange> rows = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      Cell old = draft.before != null && draft.before.passed == steps.length ? draft.before : null;
      Cell fresh = draft.after != null && draft.after.passed == steps.length ? draft.after : null;
      if (old == null || fresh == null
          ? old != null || fresh != null
          : !Inputs.same(old.get(element), fresh.get(element))) {
        rows.add(
            new RowChange(
                (old == null ? requireNonNull(fresh) : old).label,
                old != null,
                old == null ? null : old.get(element),
                old == null ? null : old.get(key),
                fresh != null,
                fresh == null ? null : fresh.get(element),
                fresh == null ? null : fresh.get(key)));
      }
    }
    return rows;
  }
}
