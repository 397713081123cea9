package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Copies;
import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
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
 * {@code keyedBy}: logarithmic time for each change, and about seventy bytes for each element. Keys
 * must differ. They match a new instance with the element that it replaces.
 */
public final class Keys implements Stage {
  /** The element is the one that was passed on, which may be an earlier copy of the source's. */
  private record Keyed(@Nullable Object key, @Nullable Object element) {}

  private final Function<@Nullable Object, @Nullable Object> function;
  private final Rope rows;
  private final KeyIndex index;

  public Keys(Function<@Nullable Object, @Nullable Object> function) {
    this(function, Rope.EMPTY, KeyIndex.EMPTY);
  }

  private Keys(Function<@Nullable Object, @Nullable Object> function, Rope rows, KeyIndex index) {
    this.function = function;
    this.rows = rows;
    this.index = index;
  }

  static IllegalStateException duplicate(@Nullable Object key, String operator) {
    return new IllegalStateException(
        "Duplicate key " + key + " in " + operator + ". Choose a key that no two elements share.");
  }

  /** Also puts each old element in place of a copy of it that has its key. */
  @Override
  public Stage advance(Pass pass) {
    if (pass.splices.isEmpty()) {
      return this;
    }
    List<Splice> ofRows = new ArrayList<>(pass.splices.size());
    for (Splice splice : pass.splices) {
      ofRows.add(
          new Splice(
              splice.at(), rows.slice(splice.at(), splice.end()), splice.inserted().clone()));
    }
    @Nullable Object[] old = Splice.allRemoved(ofRows);
    Map<@Nullable Object, Keyed> left = new HashMap<>();
    for (Object row : old) {
      left.put(keyed(row).key, keyed(row));
    }
    Pool moved = Pool.of(pass.splices);
    Map<@Nullable Object, @Nullable Object> edits = new HashMap<>();
    List<Splice> passed = new ArrayList<>(ofRows.size());
    for (Splice splice : ofRows) {
      @Nullable Object[] inserted = splice.inserted();
      for (int i = 0; i < inserted.length; i++) {
        int found = moved.take(inserted[i]);
        Keyed row =
            found >= 0
                ? keyed(old[found])
                : new Keyed(pass.call(function, inserted[i]), inserted[i]);
        Keyed earlier = left.remove(row.key);
        if (earlier == null && (index.get(row.key) != null || edits.put(row.key, true) != null)) {
          throw duplicate(row.key, "keyedBy");
        }
        boolean isCopy =
            earlier != null
                && pass.keepsCopies
                && Copies.matches(earlier.element, row.element, pass);
        inserted[i] = isCopy ? earlier : row;
      }
      passed.add(new Splice(splice.at(), elementsOf(splice.removed()), elementsOf(inserted)));
    }
    left.keySet().forEach(key -> edits.put(key, null));
    pass.splices = Alignment.narrow(passed);
    return new Keys(function, rows.apply(ofRows), index.with(edits));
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

  private static @Nullable Object[] elementsOf(@Nullable Object[] rows) {
    @Nullable Object[] elements = new Object[rows.length];
    for (int i = 0; i < rows.length; i++) {
      elements[i] = keyed(rows[i]).element;
    }
    return elements;
  }

  private static Keyed keyed(@Nullable Object row) {
    return (Keyed) requireNonNull(row);
  }
}
