package dev.pathmemo.incremental.structure;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keys in a fixed order, with a rope of their values. Versions with the same keys share a table.
 */
@SuppressWarnings("serial")
public final class RopeMap extends ResultMap {
  private final transient Map<@Nullable Object, Integer> places;
  private final transient List<@Nullable Object> values;

  private RopeMap(Map<@Nullable Object, Integer> places, Rope values) {
    this.places = places;
    this.values = new RopeList<>(values);
  }

  public static RopeMap of(@Nullable Object[] keys, Rope values) {
    Map<@Nullable Object, Integer> places = new LinkedHashMap<>(keys.length * 4 / 3 + 1);
    for (int i = 0; i < keys.length; i++) {
      places.put(keys[i], i);
    }
    return new RopeMap(places, values);
  }

  public RopeMap withValues(Rope others) {
    return new RopeMap(places, others);
  }

  @Override
  public int size() {
    return places.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return places.containsKey(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Integer place = places.get(key);
    return place == null ? null : values.get(place);
  }

  @Override
  Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
    return entriesOf(
        places.entrySet().iterator(), Map.Entry::getKey, place -> values.get(place.getValue()));
  }
}
