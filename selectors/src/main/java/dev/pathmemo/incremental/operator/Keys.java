package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a source's elements, which must differ. They match a new instance with the element
 * that it replaces.
 */
final class Keys {
  private final Function<@Nullable Object, @Nullable Object> function;
  private final Cells cells;
  private final KeyIndex index;

  Keys(Function<@Nullable Object, @Nullable Object> function) {
    this(function, new Cells(new ElementFunction.OfElement(function), Rope.EMPTY), KeyIndex.EMPTY);
  }

  private Keys(Function<@Nullable Object, @Nullable Object> function, Cells cells, KeyIndex index) {
    this.function = function;
    this.cells = cells;
    this.index = index;
  }

  static IllegalStateException duplicate(@Nullable Object key, String operator) {
    return new IllegalStateException(
        "Duplicate key " + key + " in " + operator + ". Choose a key that no two elements share.");
  }

  /** Also puts each old element in place of a copy of it that has its key. */
  Keys advance(Pass pass, List<Splice> changes) {
    pass.splices = changes;
    Cells.Update update = cells.new Update(pass);
    Map<@Nullable Object, @Nullable Object[]> left = new HashMap<>();
    Map<@Nullable Object, @Nullable Object> edits = new HashMap<>();
    for (int s = 0; s < changes.size(); s++) {
      @Nullable Object[] keys = update.splices.get(s).removed();
      for (int i = 0; i < keys.length; i++) {
        left.put(keys[i], new Object[] {changes.get(s).removed()[i]});
        edits.put(keys[i], null);
      }
    }
    for (int s = 0; s < changes.size(); s++) {
      @Nullable Object[] keys = update.splices.get(s).inserted();
      @Nullable Object[] elements = changes.get(s).inserted();
      for (int i = 0; i < keys.length; i++) {
        @Nullable Object[] old = left.remove(keys[i]);
        if (old != null) {
          edits.remove(keys[i]);
          Object earlier = old[0];
          Object later = elements[i];
          elements[i] =
              pass.keepsCopies && earlier != null && later != null && pass.isCopy(earlier, later)
                  ? earlier
                  : elements[i];
        } else if (index.get(keys[i]) != null || edits.put(keys[i], true) != null) {
          throw duplicate(keys[i], "keyedBy");
        }
      }
    }
    return new Keys(function, update.finish(), index.with(edits));
  }

  void check(@Nullable Object[] elements) {
    Set<@Nullable Object> seen = new HashSet<>();
    for (Object element : elements) {
      Object key = function.apply(element);
      if (!seen.add(key)) {
        throw duplicate(key, "keyedBy");
      }
    }
  }
}
