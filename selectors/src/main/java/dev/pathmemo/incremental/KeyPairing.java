package dev.pathmemo.incremental;

import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pairs the elements of a diff by their keys, and refuses a key that two of them have. */
final class KeyPairing {
  private KeyPairing() {}

  static <E extends @Nullable Object> Pairing<E> of(
      List<Splice> splices,
      List<? extends E> before,
      List<? extends E> after,
      Function<? super E, ?> key) {
    Pairing<E> pairing = new Pairing<>(splices);
    Map<@Nullable Object, Integer> gone = new HashMap<>(2 * pairing.goneCount());
    for (int g = 0; g < pairing.goneCount(); g++) {
      Object id = key.apply(pairing.gone(g));
      Integer twin = gone.put(id, g);
      if (twin != null) {
        throw duplicate(id, "first", pairing.oldIndex(twin), pairing.oldIndex(g));
      }
    }
    Map<@Nullable Object, Integer> indexOfNew = new HashMap<>();
    for (int c = 0; c < pairing.comeCount(); c++) {
      Object id = key.apply(pairing.come(c));
      Integer g = gone.get(id);
      if (g == null) {
        Integer twin = indexOfNew.put(id, pairing.newIndex(c));
        if (twin != null) {
          throw duplicate(id, "second", twin, pairing.newIndex(c));
        }
      } else if (pairing.targetOf(g) >= 0) {
        throw duplicate(id, "second", pairing.newIndex(pairing.targetOf(g)), pairing.newIndex(c));
      } else {
        pairing.pair(g, c);
      }
    }
    boolean isView = after instanceof RopeList<?>;
    boolean isScanned = !(isView && before instanceof RopeList<?>);
    if (isScanned && !indexOfNew.isEmpty() && pairing.comeCount() < after.size()) {
      checkNewKeys(indexOfNew, after, key);
    }
    pairing.settle(
        (old, fresh) -> Sameness.VALUE.holds(old, fresh) || (!isView && Content.agree(old, fresh)));
    return pairing;
  }

  private static <E extends @Nullable Object> void checkNewKeys(
      Map<@Nullable Object, Integer> indexOfNew,
      List<? extends E> after,
      Function<? super E, ?> key) {
    int index = 0;
    for (E element : after) {
      Object id = key.apply(element);
      Integer twin = indexOfNew.get(id);
      if (twin != null && twin != index) {
        throw duplicate(id, "second", Math.min(twin, index), Math.max(twin, index));
      }
      index++;
    }
  }

  private static IllegalStateException duplicate(
      @Nullable Object key, String list, int first, int second) {
    return new IllegalStateException(
        "Duplicate key %s, at indexes %s and %s of the %s list. Give each element a key of its own."
            .formatted(key, first, second, list));
  }
}
