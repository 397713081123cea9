package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A persistent map by {@code equals}: a rope of entries in the order of their hashes. */
public final class KeyIndex {
  public static final KeyIndex EMPTY = new KeyIndex(Rope.EMPTY_MARKED);

  private record Item(int hash, @Nullable Object key, Object value) implements Marked {
    @Override
    public long mark() {
      return hash;
    }
  }

  private record Edit(int hash, int at, @Nullable Item old, @Nullable Item fresh) {}

  private final Rope items;

  private KeyIndex(Rope items) {
    this.items = items;
  }

  public int size() {
    return items.size();
  }

  public @Nullable Object get(@Nullable Object key) {
    int at = find(Objects.hashCode(key), key);
    return at < 0 ? null : itemAt(at).value;
  }

  /** Sets the value of each key, or removes the key where that is null. */
  public KeyIndex with(Map<@Nullable Object, ? extends @Nullable Object> changes) {
    if (changes.isEmpty()) {
      return this;
    }
    List<Edit> edits = new ArrayList<>(changes.size());
    changes.forEach(
        (key, value) -> {
          int hash = Objects.hashCode(key);
          int at = find(hash, key);
          if (at >= 0 || value != null) {
            edits.add(
                new Edit(
                    hash,
                    at < 0 ? ~at : at,
                    at < 0 ? null : itemAt(at),
                    value == null ? null : new Item(hash, key, value)));
          }
        });
    // What is inserted at an index goes before the change of the item that is there.
    edits.sort(
        Comparator.comparingInt(Edit::at)
            .thenComparing(edit -> edit.old != null)
            .thenComparingInt(Edit::hash));
    Edits made = new Edits(edits.size(), edits.size());
    for (Edit edit : edits) {
      if (edit.old != null) {
        made.remove(edit.at);
      }
      if (edit.fresh != null) {
        made.insert(edit.at, edit.fresh);
      }
    }
    return new KeyIndex(items.apply(made));
  }

  public Map<@Nullable Object, @Nullable Object> asMap() {
    return new View(this, null);
  }

  /** An unmodifiable map of these keys, to something that each value holds. */
  public Map<@Nullable Object, @Nullable Object> asMap(UnaryOperator<@Nullable Object> shown) {
    return new View(this, shown);
  }

  /** Returns the key's index, or the complement of the index at which it would go. */
  private int find(int hash, @Nullable Object key) {
    int at = items.countBefore(hash);
    for (; at < items.size() && itemAt(at).hash == hash; at++) {
      if (Objects.equals(key, itemAt(at).key)) {
        return at;
      }
    }
    return ~at;
  }

  private Item itemAt(int index) {
    return (Item) requireNonNull(items.get(index));
  }

  @SuppressWarnings("serial")
  private static final class View extends AbstractMap<@Nullable Object, @Nullable Object>
      implements Serializable {
    private final transient KeyIndex index;
    private final transient @Nullable UnaryOperator<@Nullable Object> shown;

    View(KeyIndex index, @Nullable UnaryOperator<@Nullable Object> shown) {
      this.index = index;
      this.shown = shown;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return index.get(key) != null;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      Object value = index.get(key);
      return value == null ? null : show(value);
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
          return new RopeList<Item>(index.items)
              .stream()
                  .<Map.Entry<@Nullable Object, @Nullable Object>>map(
                      item -> new SimpleImmutableEntry<>(item.key, show(item.value)))
                  .iterator();
        }
      };
    }

    private @Nullable Object show(Object value) {
      return shown == null ? value : shown.apply(value);
    }

    private Object writeReplace() {
      return Collections.unmodifiableMap(new LinkedHashMap<>(this));
    }
  }
}
