package dev.pathmemo.tracker.weaving;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A private field whose reads are reported.
 *
 * @param rank its place by name among the instance fields that its class declares
 * @param followed whether its value may be tracked in turn, and replaced by a stand-in
 * @param cache whether it may be given an object after construction
 */
record WovenField(int rank, boolean followed, boolean cache) {
  /**
   * A field as a class file or reflection describes it.
   *
   * @param lazy whether it holds a lazy attribute, which is followed as a final field is
   */
  record Declared(String name, int modifiers, boolean holdsOnlyValues, boolean lazy) {}

  /**
   * An inherited field that can change. It may cache anything, so to read it is to read the whole
   * object.
   */
  static final WovenField INHERITED_CACHE = new WovenField(-1, false, false);

  /** Picks the fields to report out of all the instance fields that a class declares. */
  static Map<String, WovenField> among(List<Declared> declared) {
    List<Declared> byName = new ArrayList<>(declared);
    byName.sort(Comparator.comparing(Declared::name));
    Map<String, WovenField> woven = new HashMap<>();
    for (int rank = 0; rank < byName.size(); rank++) {
      Declared field = byName.get(rank);
      boolean isFinal = Modifier.isFinal(field.modifiers);
      if (Modifier.isPrivate(field.modifiers)) {
        woven.put(
            field.name,
            new WovenField(
                rank,
                (isFinal || field.lazy || !Modifier.isTransient(field.modifiers))
                    && !field.holdsOnlyValues,
                !isFinal && !field.holdsOnlyValues));
      }
    }
    return woven;
  }
}
