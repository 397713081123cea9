package dev.pathmemo.tracker.view;

import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map that records look-ups and iteration. Methods that would change it go to the original. */
@SuppressWarnings("serial")
final class MapView extends AbstractMap<@Nullable Object, @Nullable Object>
    implements CollectionImitation {
  private final transient CollectionNode node;
  private final transient Map<?, ?> original;

  MapView(CollectionNode node) {
    this.node = node;
    this.original = (Map<?, ?>) node.original();
  }

  @Override
  public CollectionNode node() {
    return node;
  }

  @Override
  public int size() {
    return node.size();
  }

  @Override
  public boolean isEmpty() {
    return node.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return node.contains(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return node.lookUp(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return whole().containsValue(StandIn.release(value));
  }

  @Override
  public Set<@Nullable Object> keySet() {
    return new ElementsView.OfSet(node, original.keySet()) {
      @Override
      @Nullable Object present(int position, @Nullable Object key) {
        return node.key(position, key);
      }

      @Override
      public boolean contains(@Nullable Object key) {
        return node.contains(key);
      }
    };
  }

  @Override
  public Collection<@Nullable Object> values() {
    return new ElementsView(node, original.values()) {
      @Override
      @Nullable Object present(int position, @Nullable Object value) {
        return node.element(position, value);
      }
    };
  }

  @Override
  @SuppressWarnings("unchecked")
  public Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
    Set<?> entries =
        new ElementsView.OfSet(node, original.entrySet()) {
          @Override
          Object present(int position, @Nullable Object entry) {
            Objects.requireNonNull(entry);
            return node.isRecording() ? new EntryView(node, position, (Entry<?, ?>) entry) : entry;
          }
        };
    return (Set<Entry<@Nullable Object, @Nullable Object>>) entries;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // Entry by entry with ours first: a proxy knows its original, but not the other way round.
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return node.content().hashCode();
  }

  @Override
  public String toString() {
    return node.content().toString();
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
  public void putAll(Map<?, ?> entries) {
    whole().putAll(entries);
  }

  @Override
  public void clear() {
    whole().clear();
  }

  @SuppressWarnings("unchecked")
  private Map<@Nullable Object, @Nullable Object> whole() {
    return (Map<@Nullable Object, @Nullable Object>) node.release();
  }

  private Object writeReplace() {
    return node.release();
  }
}
