package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map that records look-ups and iteration. Methods that would change it go to the original. */
@SuppressWarnings("serial")
public class MapView extends AbstractMap<@Nullable Object, @Nullable Object>
    implements StandIn, Serializable {
  final transient CollectionReads reads;
  private final transient Map<?, ?> original;

  protected MapView(CollectionReads reads) {
    this.reads = reads;
    this.original = (Map<?, ?>) reads.original();
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return reads;
  }

  @Override
  public int size() {
    return reads.size();
  }

  @Override
  public boolean isEmpty() {
    return reads.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return reads.contains(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return reads.lookUp(key);
  }

  /** A map of unknown rules may give a value for a key that it lacks, and leave that out here. */
  @Override
  public @Nullable Object getOrDefault(@Nullable Object key, @Nullable Object fallback) {
    Object value = get(key);
    if ((value != null && reads.container().isTransparent()) || containsKey(key)) {
      return value;
    }
    return value == null ? fallback : whole().getOrDefault(StandIn.release(key), fallback);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return whole().containsValue(StandIn.release(value));
  }

  @Override
  public Set<@Nullable Object> keySet() {
    return new ElementsView.OfSet(reads, original.keySet()) {
      @Override
      @Nullable Object present(int position, @Nullable Object key) {
        return reads.key(position, key);
      }

      @Override
      public boolean contains(@Nullable Object key) {
        return reads.contains(key);
      }
    };
  }

  @Override
  public Collection<@Nullable Object> values() {
    Collection<?> values = original.values();
    if (values instanceof List<?> || values instanceof Set<?>) {
      // Guava's are a set in a map of one entry, and otherwise a list.
      int unused = size();
    }
    return values instanceof List<?> list
        ? new ValueListView(reads, list)
        : values instanceof Set<?> set
            ? new ElementsView.OfSet(reads, set) {}
            : new ElementsView(reads, values);
  }

  @Override
  @SuppressWarnings("unchecked")
  public Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
    Set<?> entries =
        new ElementsView.OfSet(reads, original.entrySet()) {
          @Override
          Object present(int position, @Nullable Object entry) {
            Objects.requireNonNull(entry);
            return reads.isRecording()
                ? new EntryView(reads, position, (Entry<?, ?>) entry)
                : entry;
          }
        };
    return (Set<Entry<@Nullable Object, @Nullable Object>>) entries;
  }

  @Override
  public int hashCode() {
    return reads.content().hashCode();
  }

  @Override
  public String toString() {
    return reads.content().toString();
  }

  @Override
  public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
    return whole().put(StandIn.release(key), StandIn.release(value));
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return whole().remove(StandIn.release(key));
  }

  @Override
  public @Nullable Object putIfAbsent(@Nullable Object key, @Nullable Object value) {
    return whole().putIfAbsent(StandIn.release(key), StandIn.release(value));
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return whole().remove(StandIn.release(key), StandIn.release(value));
  }

  @Override
  public @Nullable Object replace(@Nullable Object key, @Nullable Object value) {
    return whole().replace(StandIn.release(key), StandIn.release(value));
  }

  @Override
  public boolean replace(@Nullable Object key, @Nullable Object old, @Nullable Object value) {
    return whole().replace(StandIn.release(key), StandIn.release(old), StandIn.release(value));
  }

  @Override
  public @Nullable Object computeIfAbsent(
      @Nullable Object key, Function<? super @Nullable Object, ?> function) {
    return whole().computeIfAbsent(StandIn.release(key), function);
  }

  @Override
  public @Nullable Object computeIfPresent(
      @Nullable Object key,
      BiFunction<? super @Nullable Object, ? super @Nullable Object, ?> function) {
    return whole().computeIfPresent(StandIn.release(key), function);
  }

  @Override
  public @Nullable Object compute(
      @Nullable Object key,
      BiFunction<? super @Nullable Object, ? super @Nullable Object, ?> function) {
    return whole().compute(StandIn.release(key), function);
  }

  @Override
  public void putAll(Map<?, ?> entries) {
    whole().putAll(entries);
  }

  @Override
  public void clear() {
    whole().clear();
  }

  @SuppressWarnings("unchecked")
  private Map<@Nullable Object, @Nullable Object> whole() {
    return (Map<@Nullable Object, @Nullable Object>) reads.release();
  }

  protected final Object writeReplace() {
    return reads.release();
  }
}
