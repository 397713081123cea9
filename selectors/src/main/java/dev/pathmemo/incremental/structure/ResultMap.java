package dev.pathmemo.incremental.structure;

import dev.pathmemo.incremental.structure.KeyIndex.Pair;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The unmodifiable map that a view gives out. */
@SuppressWarnings("serial")
public final class ResultMap extends AbstractMap<@Nullable Object, @Nullable Object>
    implements Serializable {
  public static final ResultMap EMPTY = new ResultMap(KeyIndex.empty());

  private final transient KeyIndex<Pair> index;

  /** The same pairs, in the map's order. */
  final transient Rope pairs;

  /** In no particular order. */
  private ResultMap(KeyIndex<Pair> index) {
    this(index, index.rope());
  }

  public ResultMap(KeyIndex<Pair> index, Rope pairs) {
    this.index = index;
    this.pairs = pairs;
  }

  /**
   * Edits a map with no particular order as {@link KeyIndex#with} does, or replaces all its pairs.
   * It stays the same instance if its keys and values do.
   */
  public ResultMap with(
      boolean afresh,
      List<@Nullable Object> removed,
      List<Pair> added,
      Function<@Nullable Object, RuntimeException> refusal) {
    KeyIndex<Pair> next =
        afresh ? EMPTY.index.with(List.of(), added, refusal) : index.with(removed, added, refusal);
    boolean isSame =
        next.size() == size() && (afresh ? hasAllOf(next) : added.stream().allMatch(this::has));
    return isSame ? this : new ResultMap(next);
  }

  private boolean has(Pair pair) {
    return pair.isSameAs(index.get(pair.key()));
  }

  /** Equal indexes are in one order, apart from keys that share a hash. */
  private boolean hasAllOf(KeyIndex<Pair> other) {
    Iterator<Pair> own = index.entries().iterator();
    return other.entries().stream().allMatch(pair -> pair.isSameAs(own.next()) || has(pair));
  }

  @Override
  public int size() {
    return index.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return index.get(key) != null;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Pair pair = index.get(key);
    return pair == null ? null : pair.getValue();
  }

  @Override
  public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return index.size();
      }

      @Override
      public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
        return new RopeList<Map.Entry<@Nullable Object, @Nullable Object>>(pairs).iterator();
      }
    };
  }

  private Object writeReplace() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(this));
  }
}
