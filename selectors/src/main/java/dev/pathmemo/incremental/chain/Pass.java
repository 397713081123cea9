package dev.pathmemo.incremental.chain;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.SingleUse;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.selectors.compute.Work;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One update on its way through the stages of a view. */
public final class Pass {
  public final @Nullable Object state;

  /** What the source's getter gave. */
  public final Object collection;

  /** The state that the stages are right for so far. Null if it has been collected. */
  public @Nullable Object stateBefore;

  /** Whether the stages must be of use after the state has been collected. */
  public final boolean outlivesState;

  /** How many elements of the collection the source may look at. */
  public int prefix = Integer.MAX_VALUE;

  /** Whether that may have left some out. */
  public boolean isCutShort;

  /** The changes of the last sequence so far. */
  public List<Splice> splices = List.of();

  /** That sequence as it is now, if its stage keeps it. */
  public Rope after = Rope.EMPTY;

  /** What the last {@link Chain} gave. */
  public RowChanges rows = RowChanges.NONE;

  /** Whether what the present stage emits goes into the result, and to no function. */
  public boolean emitsResult;

  /** Together they cover all that any function has read of the state. */
  public final List<Reads> reads = new ArrayList<>(4);

  /** How often a function of one argument has run. */
  public long runs;

  /** For an explanation. */
  public final List<Work> work = new ArrayList<>(4);

  /** Whether some stage has had to look at most of its elements. */
  public boolean isThorough;

  public @Nullable Object result;

  private boolean isSingleUse;

  /** The class of an earlier row, which can hold nothing that is used up. */
  private @Nullable Class<?> harmless;

  public Pass(@Nullable Object state, Object collection, boolean outlivesState) {
    this.state = state;
    this.collection = collection;
    this.outlivesState = outlivesState;
  }

  /** Starts the pass through one group's own stages, whose input is what was emitted last. */
  public Pass ofGroup(Rope members) {
    Pass inner = new Pass(state, members, outlivesState);
    inner.stateBefore = stateBefore;
    inner.splices = splices;
    return inner;
  }

  /** Returns what such a pass has read. */
  public List<Reads> endGroup(Pass inner) {
    runs += inner.runs;
    work.addAll(inner.work);
    return inner.reads;
  }

  /** Returns a row in the form in which the present stage must emit it. */
  public @Nullable Object output(@Nullable Object row) {
    return emitsResult ? Kept.shown(row) : row;
  }

  /** Edits a stage's output, and passes on what that changes: nothing if its content stays. */
  public Rope emit(Rope output, Edits edits) {
    after = output.apply(edits);
    splices = edits.isEmpty() ? List.of() : Alignment.narrow(edits.asSplicesOf(output), sameness());
    if (!splices.isEmpty() && cancelOut(output)) {
      splices = List.of();
    }
    return after;
  }

  /** As above, for an output that has been made afresh. It is replaced whole, or not at all. */
  public Rope emit(Rope output, Rope fresh) {
    Splice whole = new Splice(0, output.toArray(), fresh.toArray());
    after = fresh;
    splices =
        sameness().holdsForAll(whole.removed(), whole.inserted()) ? List.of() : List.of(whole);
    return after;
  }

  /** Sees to it that nothing is reused if a function has put a stream or the like in a row. */
  public void noteRow(@Nullable Object row, @Nullable Object element) {
    if (row == null || row.getClass() == harmless || isSingleUse) {
      return;
    }
    if (!SingleUse.mayBeIn(row)) {
      harmless = row.getClass();
    } else if (SingleUse.isIn(row, element)) {
      isSingleUse = true;
      reads.add(Rows.SINGLE_USE);
    }
  }

  /** Takes how many elements a stage has looked at, and how many it had. */
  public void noteVisits(int visited, int size) {
    isThorough |= 2L * visited > size;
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
    if (splices.size() <= 2
        && out.removed().length == 1
        && in.inserted().length == 1
        && (splices.size() == 1 || out.inserted().length + in.removed().length == 0)
        && !sameness().holds(out.removed()[0], in.inserted()[0])) {
      return false;
    }
    List<@Nullable Object> old = new RopeList<>(before);
    List<@Nullable Object> fresh = new RopeList<>(after);
    for (int i = first.at(); i < last.end(); i++) {
      if (!sameness().holds(old.get(i), fresh.get(i))) {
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
