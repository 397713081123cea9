package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Copies;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Reads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One update on its way through the stages of a view. */
public final class Pass {
  final @Nullable Object stateBefore;
  final @Nullable Object state;

  /** The output of the last stage so far: how it was, how it is, and the splices between. */
  Rope before = Rope.EMPTY;

  Rope after = Rope.EMPTY;
  List<Splice> splices = List.of();

  /** Whether the present stage may pass on an old object in place of a new copy of it. */
  boolean keepsCopies;

  /** Covers all that any function has read of the state. */
  Reads reads;

  /** How often a function of one argument has run. */
  long runs;

  @Nullable Object result;

  private @Nullable Object edited;
  private @Nullable Object edit;

  Pass(@Nullable Object stateBefore, @Nullable Object state, Reads reads) {
    this.stateBefore = stateBefore;
    this.state = state;
    this.reads = reads;
  }

  /**
   * Passes on the changes of a stage's output, and returns that output. It stays the same rope if
   * its content does.
   */
  Rope emit(Rope output, List<Splice> changes) {
    List<Splice> actual = changes;
    if (keepsCopies) {
      // The output may hold an earlier copy of what is said to be removed.
      actual = new ArrayList<>(changes.size());
      for (Splice change : changes) {
        actual.add(
            new Splice(change.at(), output.slice(change.at(), change.end()), change.inserted()));
      }
      Copies.replaceByOriginals(actual, this::isCopy);
    }
    before = output;
    splices = Alignment.narrow(actual);
    after = output.apply(splices);
    if (splices.size() > 1 && cancelOut()) {
      after = before;
      splices = List.of();
    }
    return after;
  }

  /** An edited element goes through many stages, and need be compared only in the first. */
  boolean isCopy(Object original, Object candidate) {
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
  private boolean cancelOut() {
    if (before.size() != after.size()) {
      return false;
    }
    for (int i = splices.get(0).at(); i < splices.get(splices.size() - 1).end(); i++) {
      Object old = before.get(i);
      Object fresh = after.get(i);
      if (!Inputs.same(old, fresh)
          && !(keepsCopies && old != null && fresh != null && isCopy(old, fresh))) {
        return false;
      }
    }
    return true;
  }

  @Nullable Object call(Function<@Nullable Object, ?> function, @Nullable Object element) {
    runs++;
    return function.apply(element);
  }
}
