package dev.pathmemo.incremental.structure;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An unmodifiable map that a view gives out. */
@SuppressWarnings("serial")
abstract class ResultMap extends AbstractMap<@Nullable Object, @Nullable Object>
    implements Serializable {
  @Override
  public abstract int size();

  abstract Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator();

  static <T> Iterator<Map.Entry<@Nullable Object, @Nullable Object>> entriesOf(
      Iterator<? extends T> all,
      Function<T, @Nullable Object> key,
      Function<T, @Nullable Object> value) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return all.hasNext();
      }

      @Override
      public Map.Entry<@Nullable Object, @Nullable Object> next() {
        T next = all.next();
        return new SimpleImmutableEntry<>(key.apply(next), value.apply(next));
      }
    };
  }

  @Override
  public final Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return ResultMap.this.size();
      }

      @Override
      public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
        return ResultMap.this.iterator();
      }
    };
  }

  Object writeReplace() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(this));
  }
}
