package dev.pathmemo.incremental.chain;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.KeyIndex.Pair;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code keyedBy}, which must differ: about forty bytes for each element, and
 * logarithmic time for each key that comes or goes.
 */
public record Keys(KeyIndex<Pair> index) {
  static final Keys NONE = new Keys(KeyIndex.empty());

  public static IllegalStateException duplicate(@Nullable Object key, String operator) {
    return new IllegalStateException(
        "Duplicate key " + key + " in " + operator + ". Choose a key that no two elements share.");
  }

  /** Takes the step that computes the keys, and the old cells. */
  Keys with(Step step, Rope cells, List<Draft> drafts) {
    List<Pair> added = new ArrayList<>();
    for (Draft draft : drafts) {
      Draft donor = draft.donor;
      if (draft.after == null) {
        continue;
      }
      Object key = step.resultOf(draft.after);
      // An equal key that is no plain value is replaced, lest it keep old state alive.
      if (donor != null && Inputs.same(step.resultOf(requireNonNull(donor.before)), key)) {
        donor.keyStays = true;
      } else {
        added.add(new Pair(key, null));
      }
    }
    List<@Nullable Object> removed = new ArrayList<>();
    for (Draft draft : drafts) {
      if (draft.before != null && !draft.keyStays) {
        removed.add(step.resultOf(draft.before));
      }
    }
    if (3L * removed.size() <= cells.size()) {
      return removed.isEmpty() && added.isEmpty() ? this : edited(removed, added);
    }
    added.clear();
    new RopeList<Cell>(Draft.applyTo(cells, drafts))
        .forEach(cell -> added.add(new Pair(step.resultOf(cell), null)));
    return NONE.edited(List.of(), added);
  }

  private Keys edited(List<@Nullable Object> removed, List<Pair> added) {
    return new Keys(index.with(removed, added, key -> duplicate(key, "keyedBy")));
  }
}
