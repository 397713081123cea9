package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a function for each element of a stage's input, in that order. The function runs
 * for an element that is new, or whose reads of the state have changed; not for one that has moved.
 */
final class Cells {
  private static final int[] NO_ROWS = {};

  final ElementFunction function;
  final Rope results;

  /** For a function of the state: each element's group, and what covers the reads of them all. */
  private final Rope rows;

  private final ReadGroups groups;
  private final Reads cover;

  Cells(ElementFunction function, Rope empty) {
    this(function, empty, Rope.EMPTY, new ReadGroups(), Reads.NOTHING);
  }

  private Cells(ElementFunction function, Rope results, Rope rows, ReadGroups groups, Reads cover) {
    this.function = function;
    this.results = results;
    this.rows = rows;
    this.groups = groups;
    this.cover = cover;
  }

  /** The results that a pass changes. It has not changed the pass's sequences. */
  final class Update {
    /** Of the results. The arrays may be changed until {@link #finish}. */
    final List<Splice> splices = new ArrayList<>();

    /** Of the input, one for each of those. */
    final List<Splice> inputs;

    private final List<Splice> ofRows = new ArrayList<>();
    private final Pass pass;
    private final int[] outdated;
    private final ReadGroups known = rows.size() == 0 ? new ReadGroups() : groups;
    private Reads covered = rows.size() == 0 ? Reads.NOTHING : cover;
    private @Nullable Reads lastGroup;

    Update(Pass pass) {
      this.pass = pass;
      this.outdated =
          covered.agree(pass.stateBefore, pass.state)
              ? NO_ROWS
              : groups.outdated(rows, pass.stateBefore, pass.state);
      this.inputs = outdated.length == 0 ? pass.splices : withOutdated();
      for (Splice input : inputs) {
        splices.add(blank(results, input));
        if (function instanceof ElementFunction.WithState) {
          ofRows.add(blank(rows, input));
        }
      }
      fill();
    }

    /** Takes the results as they are now, which the caller may have built itself. */
    Cells finish(Rope updated) {
      pass.reads = pass.reads.and(covered);
      if (splices.isEmpty()) {
        return Cells.this;
      }
      Rope updatedRows = rows.apply(ofRows);
      return new Cells(function, updated, updatedRows, known.tidied(updatedRows), covered);
    }

    Cells finish() {
      return finish(results.apply(splices));
    }

    private Splice blank(Rope rope, Splice input) {
      return new Splice(
          input.at(), rope.slice(input.at(), input.end()), new Object[input.inserted().length]);
    }

    private void fill() {
      Pool moved = Pool.of(pass.splices);
      int[] places = moved.size() == 0 ? NO_ROWS : placesOfRemoved(moved.size());
      for (int s = 0; s < inputs.size(); s++) {
        Splice input = inputs.get(s);
        // An outdated stretch has one array for both its sides.
        boolean mayHaveMoved = places.length > 0 && input.removed() != input.inserted();
        for (int i = 0; i < input.inserted().length; i++) {
          int found = mayHaveMoved ? moved.take(input.inserted()[i]) : -1;
          if (found >= 0 && Arrays.binarySearch(outdated, places[found]) < 0) {
            set(
                s,
                i,
                results.get(places[found]),
                ofRows.isEmpty() ? null : rows.get(places[found]));
          } else {
            run(s, i, input.inserted()[i]);
          }
        }
      }
    }

    private void run(int splice, int index, @Nullable Object element) {
      if (function instanceof ElementFunction.WithState tracked) {
        Outcome<@Nullable Object> outcome = tracked.tracker().run(pass.state, element);
        Reads reads = Reads.of(outcome);
        if (!reads.equals(lastGroup)) {
          lastGroup = known.groupFor(reads);
          covered = covered.and(reads.cover());
        }
        set(splice, index, outcome.result(), lastGroup);
      } else {
        set(
            splice,
            index,
            pass.call(((ElementFunction.OfElement) function).function(), element),
            null);
      }
    }

    private void set(int splice, int index, @Nullable Object result, @Nullable Object group) {
      splices.get(splice).inserted()[index] = result;
      if (group != null) {
        ofRows.get(splice).inserted()[index] = group;
      }
    }

    private int[] placesOfRemoved(int count) {
      int[] places = new int[count];
      int next = 0;
      for (Splice splice : pass.splices) {
        for (int place = splice.at(); place < splice.end(); place++) {
          places[next++] = place;
        }
      }
      return places;
    }

    /** Adds a splice for each stretch of outdated rows that the input leaves where they are. */
    private List<Splice> withOutdated() {
      List<Splice> all = new ArrayList<>();
      int next = 0;
      for (int s = 0; s <= pass.splices.size(); s++) {
        Splice given = s < pass.splices.size() ? pass.splices.get(s) : null;
        int limit = given == null ? rows.size() : given.at();
        while (next < outdated.length && outdated[next] < limit) {
          int from = outdated[next++];
          int to = from + 1;
          for (; next < outdated.length && outdated[next] == to && to < limit; next++) {
            to++;
          }
          @Nullable Object[] elements = pass.before.slice(from, to);
          all.add(new Splice(from, elements, elements));
        }
        if (given != null) {
          all.add(given);
          while (next < outdated.length && outdated[next] < given.end()) {
            next++;
          }
        }
      }
      return all;
    }
  }
}
