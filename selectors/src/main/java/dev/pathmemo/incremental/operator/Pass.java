package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.SingleUse;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One update on its way through the stages of a view. */
public final class Pass {
  final @Nullable Object stateBefore;
  final @Nullable Object state;

  /** The changes of the last sequence so far. The next stage may write to what they insert. */
  List<Splice> splices = List.of();

  /** That sequence as it is now, if its stage keeps it. */
  Rope after = Rope.EMPTY;

  /** What the last {@link Chain} gave. */
  List<RowChange> rows = List.of();

  /** Whether what the present stage emits goes into the result, and to no function. */
  boolean emitsResult;

  /** Together they cover all that any function has read of the state. */
  final List<Reads> reads = new ArrayList<>(4);

  /** How often a function of one argument has run. */
  long runs;

  @Nullable Object result;

  private boolean isSingleUse;

  Pass(@Nullable Object stateBefore, @Nullable Object state) {
    this.stateBefore = stateBefore;
    this.state = state;
  }

  /**
   * Passes on the changes of a stage's output, and returns that output. It stays the same rope if
   * its content does.
   */
  Rope emit(Rope output, List<Splice> changes) {
    for (int s = 0; emitsResult && s < changes.size(); s++) {
      @Nullable Object[] inserted = changes.get(s).inserted();
      for (int i = 0; i < inserted.length; i++) {
        inserted[i] = Kept.shown(inserted[i]);
      }
    }
    splices = Alignment.narrow(changes, sameness());
    after = output.apply(splices);
    if (!splices.isEmpty() && cancelOut(output)) {
      after = output;
      splices = List.of();
    }
    return after;
  }

  /** Sees to it that nothing is reused if a function has put a stream or the like in a row. */
  void noteRow(@Nullable Object row, @Nullable Object element) {
    if (!isSingleUse && SingleUse.isIn(row, element)) {
      isSingleUse = true;
      reads.add(Rows.SINGLE_USE);
    }
  }

  /** Among equal values, a removal here and an insertion there may come to nothing. */
  private boolean cancelOut(Rope before) {
    if (before.size() != after.size()) {
      return false;
    }
    Splice first = splices.get(0);
    Splice last = splices.get(splices.size() - 1);
    Splice out = first.growth() < 0 ? first : last;
    Splice in = first.growth() < 0 ? last : first;
    // Where one element goes and one comes, they tell without a look at those between.
    if (splices.size() == 2
        && out.removed().length + in.removed().length == 1
        && out.inserted().length + in.inserted().length == 1
        && !sameness().holds(out.removed()[0], in.inserted()[0])) {
      return false;
    }
    for (int i = first.at(); i < last.end(); i++) {
      if (!sameness().holds(before.get(i), after.get(i))) {
        return false;
      }
    }
    return true;
  }

  private Sameness sameness() {
    return emitsResult ? Sameness.VALUE : Sameness.INSTANCE;
  }

  @Nullable Object call(Function<@Nullable Object, ?> function, @Nullable Object element) {
    runs++;
    return function.apply(element);
  }
}
