package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Copies;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Reads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One update on its way through the stages of a view. As a predicate, it tells a copy. */
public final class Pass implements BiPredicate<Object, Object> {
  final @Nullable Object stateBefore;
  final @Nullable Object state;

  /** The changes of the last sequence so far. The next stage may write to what they insert. */
  List<Splice> splices = List.of();

  /** That sequence as it is now, if its stage keeps it. */
  Rope after = Rope.EMPTY;

  /** What the last {@link Chain} gave. */
  List<RowChange> rows = List.of();

  /** Whether the present stage may pass on an old object in place of a new copy of it. */
  boolean keepsCopies;

  /** Whether the stage before it has done so for all that it will pass on. */
  boolean copiesAreReplaced;

  /** Together they cover all that any function has read of the state. */
  final List<Reads> reads = new ArrayList<>(4);

  /** How often a function of one argument has run. */
  long runs;

  @Nullable Object result;

  private final int strictFunctions;
  private @Nullable Object edited;
  private @Nullable Object edit;

  /** Takes the number of functions up to the last that could tell a copy from its original. */
  Pass(@Nullable Object stateBefore, @Nullable Object state, int strictFunctions) {
    this.stateBefore = stateBefore;
    this.state = state;
    this.strictFunctions = strictFunctions;
  }

  boolean keepsCopiesAfter(int functions) {
    return functions >= strictFunctions;
  }

  /**
   * Passes on the changes of a stage's output, and returns that output. It stays the same rope if
   * its content does.
   */
  Rope emit(Rope output, List<Splice> changes) {
    if (keepsCopies && !copiesAreReplaced && !changes.isEmpty()) {
      Copies.replaceByOriginals(changes, this);
    }
    splices = Alignment.narrow(changes);
    after = output.apply(splices);
    if (!splices.isEmpty() && cancelOut(output)) {
      after = output;
      splices = List.of();
    }
    return after;
  }

  /** An edited element goes through many stages, and need be compared only in the first. */
  @Override
  public boolean test(Object original, Object candidate) {
    if (original == edited && candidate == edit) {
      return false;
    }
    boolean same = Inputs.haveSameContent(original, candidate);
    if (!same) {
      edited = original;
      edit = candidate;
    }
    return same;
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
        && !areAlike(out.removed()[0], in.inserted()[0])) {
      return false;
    }
    for (int i = first.at(); i < last.end(); i++) {
      if (!areAlike(before.get(i), after.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean areAlike(@Nullable Object old, @Nullable Object fresh) {
    return Copies.matches(old, fresh, keepsCopies ? this : null);
  }

  @Nullable Object call(Function<@Nullable Object, ?> function, @Nullable Object element) {
    runs++;
    return function.apply(element);
  }
}
