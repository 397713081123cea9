package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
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
    private @Nullable Reads lastFallen;
    private @Nullable Reads lastReads;
    private @Nullable Reads lastGroup;
    private @Nullable IdentityHashMap<Reads, Boolean> standing;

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
      if (function instanceof ElementFunction.WithState tracked && !inputs.isEmpty()) {
        try (Rows<@Nullable Object> runner = new Rows<>(tracked.tracker(), pass.state)) {
          fill(runner);
        }
      } else {
        fill(null);
      }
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

    private void fill(@Nullable Rows<@Nullable Object> runner) {
      Pool moved = Pool.of(pass.splices);
      int[] places = moved.size() == 0 ? NO_ROWS : placesOfRemoved(moved.size());
      for (int s = 0; s < inputs.size(); s++) {
        Splice input = inputs.get(s);
        // An outdated stretch has one array for both its sides.
        boolean mayHaveMoved = places.length > 0 && input.removed() != input.inserted();
        for (int i = 0; i < input.inserted().length; i++) {
          int found = mayHaveMoved ? moved.take(input.inserted()[i]) : -1;
          int place =
              found >= 0
                  ? places[found]
                  : input.removed() == input.inserted() ? input.at() + i : -1;
          Object group =
              place < 0 || ofRows.isEmpty()
                  ? null
                  : found >= 0 ? rows.get(place) : ofRows.get(s).removed()[i];
          boolean isOutdated = found < 0 || Arrays.binarySearch(outdated, place) >= 0;
          if (place >= 0 && (!isOutdated || stands((Reads) requireNonNull(group)))) {
            set(s, i, results.get(place), group);
          } else {
            run(runner, s, i, input.inserted()[i]);
          }
        }
      }
    }

    /**
     * Asked only for a row that is still there, as this may call selectors that rely on the row's
     * guards.
     */
    @SuppressWarnings("ReferenceEquality")
    private boolean stands(Reads group) {
      if (group == lastFallen) {
        return false;
      }
      if (standing == null) {
        standing = new IdentityHashMap<>(4);
      }
      boolean stands =
          standing.computeIfAbsent(group, unused -> group.stand(pass.stateBefore, pass.state));
      lastFallen = stands ? null : group;
      return stands;
    }

    @SuppressWarnings("ReferenceEquality")
    private void run(
        @Nullable Rows<@Nullable Object> runner, int splice, int index, @Nullable Object element) {
      if (runner != null) {
        Object result = runner.run(element);
        Reads reads = runner.reads();
        if (reads != lastReads) {
          lastReads = reads;
          lastGroup = known.groupFor(reads);
          covered = covered.and(reads.cover());
        }
        set(splice, index, result, lastGroup);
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
