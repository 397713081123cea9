package dev.pathmemo.incremental.chain;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any number of {@code filter}s and {@code map}s in a row, and the key of the stage after them:
 * logarithmic time for each change, and about seventy bytes for each element.
 *
 * <p>They share one {@link Cell} for each element of the input, so an edit copies one path however
 * many they are. A function runs for an element that is new, or whose reads of the state have
 * changed; not for one that has moved. The chain takes splices and gives {@link RowChanges}.
 *
 * @param size the number of cells that have passed all steps
 * @param reads for each step that reads the state
 */
@SuppressWarnings("ArrayRecordComponent")
public record Chain(Step[] steps, Rope cells, int size, @Nullable StepReads[] reads, Keys keys)
    implements Stage {

  public Chain(List<Step> steps) {
    this(steps.toArray(new Step[0]), Rope.EMPTY_MARKED, 0, new StepReads[steps.size()], Keys.NONE);
  }

  @Override
  public Stage advance(Pass pass) {
    int width = steps.length == 0 ? 1 : steps[steps.length - 1].lastSlot + 1;
    List<Splice> splices = Labelling.withRoom(cells, pass.splices);
    List<Draft> drafts = Labelling.draftsFor(cells, splices, width);
    if (steps.length > 0 && cells.size() > 0 && drafts.size() > 1) {
      Draft.findMoves(drafts, splices);
    }
    pass.noteVisits(drafts.size(), cells.size());
    @Nullable StepReads[] known = reads.clone();
    Keys checked = keys;
    for (Step step : steps) {
      if (step.tracker != null && cells.size() == 0) {
        known[step.index] = new StepReads(step);
      }
      drafts = new StepRun(step, known[step.index], pass).advance(cells, drafts);
      checked = step.kind == Step.Kind.UNIQUE_KEY ? keys.with(step, cells, drafts) : checked;
    }
    for (Step step : steps) {
      if (step.isShown && cells.size() > 0 && !drafts.isEmpty()) {
        new RowKeeper(steps, step).keepRows(drafts);
      }
    }
    Rope updated = Draft.applyTo(cells, drafts);
    for (int i = 0; i < known.length; i++) {
      StepReads old = known[i];
      known[i] = old == null ? null : old.with(drafts, updated, pass);
    }
    pass.rows = new RowChanges(steps, updated, size, drafts);
    return new Chain(steps, updated, pass.rows.size, known, checked);
  }

  @Override
  public int distanceTo(@Nullable Object state) {
    return Arrays.stream(reads).mapToInt(each -> each == null ? 0 : each.distanceTo(state)).sum();
  }

  @Override
  public boolean showsOrder() {
    return false;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Stream<@Nullable Object> stream = input;
    for (Step step : steps) {
      stream = step.plain(state, stream);
    }
    return stream;
  }
}
