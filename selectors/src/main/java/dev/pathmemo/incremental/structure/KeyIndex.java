package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A persistent map by {@code equals}: a rope of entries in the order of their keys' hashes. */
public final class KeyIndex<T extends KeyIndex.Entry> {
  /** What the index holds for a key. */
  public interface Entry {
    @Nullable Object key();

    /** What {@link #asMap} has for the key. */
    @Nullable Object value();
  }

  /** An entry that is no more than that. */
  public record Pair(@Nullable Object key, @Nullable Object value) implements Entry {}

  private record Hashed<T>(int hash, T entry) {}

  private final Rope entries;

  private KeyIndex(Rope entries) {
    this.entries = entries;
  }

  public static <T extends Entry> KeyIndex<T> empty() {
    return new KeyIndex<>(Rope.EMPTY_MARKED);
  }

  public int size() {
    return entries.size();
  }

  public List<T> entries() {
    return new RopeList<>(entries);
  }

  public @Nullable T get(@Nullable Object key) {
    int at = indexOf(key);
    return at < 0 ? null : entryAt(at);
  }

  /**
   * Takes out some keys, which must be there, and then puts in some entries.
   *
   * @param refusal makes the exception for a key that would be there twice
   */
  public KeyIndex<T> with(
      List<@Nullable Object> removed,
      List<T> added,
      Function<@Nullable Object, RuntimeException> refusal) {
    int[] gone = new int[removed.size()];
    Arrays.setAll(gone, i -> indexOf(removed.get(i)));
    // A key that has been mutated is no longer found.
    gone = Arrays.stream(gone).filter(at -> at >= 0).sorted().distinct().toArray();
    List<Hashed<T>> sorted = new ArrayList<>(added.size());
    added.forEach(entry -> sorted.add(new Hashed<>(Objects.hashCode(entry.key()), entry)));
    MarkOrder.sort(sorted, Hashed::hash, ties -> {});
    Edits edits = new Edits(gone, sorted.size());
    for (int i = 0; i < sorted.size(); i++) {
      int hash = sorted.get(i).hash;
      T entry = sorted.get(i).entry;
      int place = size() == 0 ? 0 : entries.countBefore(hash);
      int old = search(place, hash, entry.key());
      boolean isTwice = old >= 0 && Arrays.binarySearch(gone, old) < 0;
      for (int j = i - 1; j >= 0 && sorted.get(j).hash == hash; j--) {
        isTwice |= Objects.equals(entry.key(), sorted.get(j).entry.key());
      }
      if (isTwice) {
        throw refusal.apply(entry.key());
      }
      edits.insert(place, entry, hash);
    }
    return new KeyIndex<>(entries.apply(edits));
  }

  /** An unmodifiable map of the keys and values. */
  public Map<@Nullable Object, @Nullable Object> asMap() {
    return new AsMap(this);
  }

  private int indexOf(@Nullable Object key) {
    int hash = Objects.hashCode(key);
    return search(entries.countBefore(hash), hash, key);
  }

  private int search(int from, int hash, @Nullable Object key) {
    for (int at = from; entries.hasMark(at, hash); at++) {
      if (Objects.equals(key, entryAt(at).key())) {
        return at;
      }
    }
    return -1;
  }

  @SuppressWarnings("unchecked")
  private T entryAt(int index) {
    return (T) requireNonNull(entries.get(index));
  }

  @SuppressWarnings("serial")
  private static final class AsMap extends ResultMap {
    private final transient KeyIndex<?> index;

    AsMap(KeyIndex<?> index) {
      this.index = index;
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
      KeyIndex.Entry entry = index.get(key);
      return entry == null ? null : entry.value();
    }

    @Override
    Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
      return entriesOf(index.entries().iterator(), KeyIndex.Entry::key, KeyIndex.Entry::value);
    }
  }
}
