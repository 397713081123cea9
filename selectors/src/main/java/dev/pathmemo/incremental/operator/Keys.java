package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code keyedBy}: logarithmic time for each change, and about fifty bytes for each element. It
 * checks that the keys differ, and passes its input on.
 */
public final class Keys implements Stage {
  private final Function<@Nullable Object, @Nullable Object> function;

  /** In the order of their elements. */
  private final Rope keys;

  private final KeyIndex index;

  public Keys(Function<@Nullable Object, @Nullable Object> function) {
    this(function, Rope.EMPTY, KeyIndex.EMPTY);
  }

  private Keys(Function<@Nullable Object, @Nullable Object> function, Rope keys, KeyIndex index) {
    this.function = function;
    this.keys = keys;
    this.index = index;
  }

  static IllegalStateException duplicate(@Nullable Object key, String operator) {
    return new IllegalStateException(
        "Duplicate key " + key + " in " + operator + ". Choose a key that no two elements share.");
  }

  @Override
  public Stage advance(Pass pass) {
    if (pass.splices.isEmpty()) {
      return this;
    }
    List<Splice> ofKeys = new ArrayList<>(pass.splices.size());
    for (Splice splice : pass.splices) {
      ofKeys.add(
          new Splice(
              splice.at(), keys.slice(splice.at(), splice.end()), splice.inserted().clone()));
    }
    @Nullable Object[] old = Splice.allRemoved(ofKeys);
    Set<@Nullable Object> left = new HashSet<>(Arrays.asList(old));
    Pool moved = Pool.of(pass.splices, Sameness.INSTANCE);
    Map<@Nullable Object, @Nullable Object> edits = new HashMap<>();
    for (Splice splice : ofKeys) {
      @Nullable Object[] inserted = splice.inserted();
      for (int i = 0; i < inserted.length; i++) {
        int found = moved.take(inserted[i]);
        Object key = found >= 0 ? old[found] : pass.call(function, inserted[i]);
        boolean isFree = left.remove(key);
        if (!isFree && (index.get(key) != null || edits.containsKey(key))) {
          throw duplicate(key, "keyedBy");
        }
        // The index must not keep a replaced object of the state alive.
        if (!isFree || (found < 0 && !Inputs.isValue(key))) {
          edits.put(key, true);
        }
        inserted[i] = key;
      }
    }
    left.forEach(key -> edits.put(key, null));
    return new Keys(function, keys.apply(ofKeys), index.with(edits));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    @Nullable Object[] elements = input.toArray();
    Set<@Nullable Object> seen = new HashSet<>();
    for (Object element : elements) {
      Object key = function.apply(element);
      if (!seen.add(key)) {
        throw duplicate(key, "keyedBy");
      }
    }
    return Arrays.stream(elements);
  }
}
