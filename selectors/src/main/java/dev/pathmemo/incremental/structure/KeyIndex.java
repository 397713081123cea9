package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.Arrays;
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
  }

  /** An entry of a {@link ResultMap}. */
  public record Pair(@Nullable Object key, @Nullable Object value)
      implements Entry, Map.Entry<@Nullable Object, @Nullable Object> {
    @Override
    public @Nullable Object getKey() {
      return key;
    }

    @Override
    public @Nullable Object getValue() {
      return value;
    }

    @Override
    public Object setValue(@Nullable Object other) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && Objects.equals(key, entry.getKey())
          && Objects.equals(value, entry.getValue());
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    @Override
    public String toString() {
      return key + "=" + value;
    }

    /** Whether a result that has one need not be replaced by one that has the other. */
    public boolean isSameAs(@Nullable Pair other) {
      return other != null
          && Inputs.same(key(), other.key())
          && Inputs.same(getValue(), other.getValue());
    }
  }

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

  Rope rope() {
    return entries;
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
}
