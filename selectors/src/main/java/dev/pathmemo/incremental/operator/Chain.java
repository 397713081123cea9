package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.List;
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

  private final Rope cells;

  /** For each step that reads the state. */
  private final @Nullable ReadGroups[] groups;

  Chain(List<Step> steps) {
    this(steps.toArray(new Step[0]), Rope.EMPTY_MARKED, new ReadGroups[steps.size()]);
  }

  private Chain(Step[] steps, Rope cells, @Nullable ReadGroups[] groups) {
    this.steps = steps;
    this.cells = cells;
    this.groups = groups;
  }

  @Override
  public Stage advance(Pass pass) {
    int width = steps.length == 0 ? 1 : steps[steps.length - 1].lastSlot + 1;
    List<Draft> drafts =
        pass.splices.isEmpty()
            ? List.of()
            : Labelling.draftsFor(cells, splicesOfCells(pass.splices), width);
    @Nullable ReadGroups[] known = groups.clone();
    for (Step step : steps) {
      if (step.tracker != null && cells.size() == 0) {
        known[step.index] = new ReadGroups(step);
      }
      drafts = new StepRun(step, known[step.index], pass).advance(cells, drafts);
    }
    if (cells.size() > 0 && !drafts.isEmpty()) {
      keepRows(drafts);
    }
    Rope updated = drafts.isEmpty() ? cells : cells.apply(editsOf(drafts));
    for (int i = 0; i < known.length; i++) {
      ReadGroups old = known[i];
      if (old != null) {
        ReadGroups next = drafts.isEmpty() ? old : old.with(drafts, updated);
        pass.reads.add(next.cover());
        known[i] = next;
      }
    }
    pass.rows = rowsOf(drafts);
    return drafts.isEmpty() ? this : new Chain(steps, updated, known);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Stream<@Nullable Object> stream = input;
    for (Step step : steps) {
      stream = step.plain(state, stream);
    }
    return stream;
  }

  /** Returns splices of the cells, which insert the old cell of an element that has moved. */
  private List<Splice> splicesOfCells(List<Splice> given) {
    List<Splice> splices = new ArrayList<>(given.size());
    for (Splice splice : given) {
      splices.add(
          new Splice(splice.at(), cells.slice(splice.at(), splice.end()), splice.inserted()));
    }
    @Nullable Object[] old = Splice.allRemoved(splices);
    // The commonest edit replaces one element, and moves none.
    if (old.length == 0 || (given.size() == 1 && old.length == 1 && given.get(0).growth() == 0)) {
      return splices;
    }
    Pool gone = Pool.of(given, Sameness.INSTANCE);
    boolean anyMoved = false;
    for (Splice splice : splices) {
      for (int i = 0; i < splice.inserted().length; i++) {
        int found = gone.take(splice.inserted()[i]);
        if (found >= 0) {
          splice.inserted()[i] = old[found];
          anyMoved = true;
        }
      }
    }
    return anyMoved ? Alignment.narrow(splices, Sameness.INSTANCE) : splices;
  }

  /** Only what leaves the chain can come into the result: the last rows, and the keys of groups. */
  private void keepRows(List<Draft> drafts) {
    for (int i = steps.length - 1; i >= 0; i--) {
      if (steps[i].kind == Step.Kind.GROUP_KEY) {
        new RowKeeper(steps, steps[i]).keepRows(drafts);
      } else if (steps[i].makesRows()) {
        new RowKeeper(steps, steps[i]).keepRows(drafts);
        return;
      }
    }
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
    int key = last == null || last.kind == Step.Kind.FILTER ? element : last.lastSlot;
    List<RowChange> rows = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      Cell old = draft.before != null && draft.before.passed == steps.length ? draft.before : null;
      Cell fresh = draft.after != null && draft.after.passed == steps.length ? draft.after : null;
      if ((old == null || fresh == null)
          ? (old != null || fresh != null)
          : (old.get(element) != fresh.get(element) || old.get(key) != fresh.get(key))) {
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
