package dev.pathmemo.incremental.chain;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.selectors.compute.Work;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Rows;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one pass through one {@link Step}. */
final class StepRun {
  private final Step step;
  private final @Nullable StepReads known;
  private final Pass pass;

  /**
   * The groups whose reads have changed, each with whether its results stand, once that is known.
   */
  private @Nullable IdentityHashMap<Reads, @Nullable Boolean> doubted;

  private @Nullable Reads lastAsked;
  private boolean lastStands;

  private @Nullable Rows<@Nullable Object> runner;
  private @Nullable Reads lastReads;

  /** The group of the row that ran last. */
  private @Nullable Reads group;

  private int runs;

  /** The first change of the state that has made a row run. */
  private Outcome.@Nullable Change cause;

  StepRun(Step step, @Nullable StepReads known, Pass pass) {
    this.step = step;
    this.known = known;
    this.pass = pass;
  }

  /** Returns the drafts, with more for rows that changed only by what they read of the state. */
  List<Draft> advance(Rope cells, List<Draft> drafts) {
    List<Reads> changed = known == null ? List.of() : known.changed(pass.stateBefore, pass.state);
    if (!changed.isEmpty()) {
      doubted = new IdentityHashMap<>(changed.size());
      for (Reads reads : changed) {
        doubted.put(reads, null);
      }
    }
    try {
      for (int i = 0; i < drafts.size(); i++) {
        advance(drafts.get(i));
      }
      if (changed.isEmpty()) {
        return drafts;
      }
      Merge merge = new Merge(drafts);
      requireNonNull(known).groups().visitCandidates(changed, cells, merge);
      pass.noteVisits(runs, cells.size());
      return merge.finish();
    } finally {
      if (runner != null) {
        runner.close();
      }
      if (runs > 0) {
        pass.work.add(new Work(step, step.name, runs, cause));
      }
    }
  }

  private void advance(Draft draft) {
    Cell cell = draft.after;
    if (cell == null || cell.passed < step.index) {
      return;
    }
    Cell old = draft.previous;
    if (old != null
        && old.passed >= step.index
        && step.inputOf(old) == step.inputOf(cell)
        && stands(step.readsOf(old))) {
      step.copy(old, cell);
    } else {
      Object result = run(cell);
      step.record(cell, result, group);
    }
  }

  /** Puts new drafts among those that there are, in the order of the cells. */
  private final class Merge implements ObjIntConsumer<Cell> {
    private final List<Draft> drafts;
    private final List<Draft> all = new ArrayList<>();
    private int next;

    Merge(List<Draft> drafts) {
      this.drafts = drafts;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void accept(Cell cell, int index) {
      boolean isReplaced = false;
      for (; next < drafts.size() && drafts.get(next).index <= index; next++) {
        isReplaced |= drafts.get(next).before == cell;
        all.add(drafts.get(next));
      }
      Reads reads = step.readsOf(cell);
      if (isReplaced || stands(reads)) {
        return;
      }
      Object result = run(cell);
      boolean isSame = result == Kept.current(step.resultOf(cell));
      if (group != reads || !isSame) {
        Cell fresh = cell.upTo(step);
        step.record(fresh, isSame ? step.resultOf(cell) : result, group);
        all.add(new Draft(index, cell, fresh));
      }
    }

    List<Draft> finish() {
      all.addAll(drafts.subList(next, drafts.size()));
      return all;
    }
  }

  /**
   * Asked only for a row that is still there, as this may call selectors that rely on the row's
   * guards.
   */
  @SuppressWarnings("ReferenceEquality")
  private boolean stands(@Nullable Reads reads) {
    if (reads == null || doubted == null) {
      return true;
    }
    if (reads != lastAsked) {
      Boolean verdict = doubted.getOrDefault(reads, true);
      if (verdict == null) {
        verdict = pass.stateBefore != null && reads.stand(pass.stateBefore, pass.state);
        doubted.put(reads, verdict);
        if (!verdict && cause == null && pass.stateBefore != null) {
          cause = reads.outcomeOf("").change(pass.stateBefore, pass.state);
        }
      }
      lastAsked = reads;
      lastStands = verdict;
    }
    return lastStands;
  }

  private @Nullable Object run(Cell cell) {
    runs++;
    Object element = step.inputOf(cell);
    Object result =
        step.tracker == null
            ? pass.call(requireNonNull(step.function), element)
            : runTracked(step.tracker, element);
    if (step.kind == Step.Kind.SPLIT) {
      for (Object part : (Object[]) requireNonNull(result)) {
        pass.noteRow(part, element);
      }
    } else if (step.kind != Step.Kind.FILTER && step.kind != Step.Kind.UNIQUE_KEY) {
      pass.noteRow(result, element);
    }
    return result;
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Object runTracked(Tracker<@Nullable Object> tracker, @Nullable Object element) {
    if (runner == null) {
      runner = new Rows<>(tracker, pass.state);
    }
    Object result = runner.run(element);
    Reads reads = runner.reads();
    if (reads != lastReads) {
      lastReads = reads;
      group = requireNonNull(known).groups().groupFor(reads);
    }
    return result;
  }
}
