package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.Inputs;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries of maps. A map need not give the same entry twice, and an entry may refer to its
 * whole map. So a view makes its own, and keeps each while its key and its value are the same
 * instances.
 */
public final class Entries {
  private Entries() {}

  /** Whether a collection with these elements is the entry set of a map. */
  static boolean areOfAMap(Object collection, @Nullable Object[] elements) {
    if (!(collection instanceof Set<?>)) {
      return false;
    }
    Class<?> known = null;
    for (Object element : elements) {
      if (!(element instanceof Map.Entry<?, ?>)
          || (element.getClass() != known && !isInner(element.getClass()))) {
        return false;
      }
      known = element.getClass();
    }
    return known != null;
  }

  /** No code can name such a class, so it tells no more than a key and a value. */
  private static boolean isInner(Class<?> type) {
    return type == KeyIndex.Pair.class
        || (!Modifier.isPublic(type.getModifiers())
            && (type.getClassLoader() == null
                || type.getPackageName().equals("com.google.common.collect")));
  }

  /** Takes an entry of any library's map. */
  public static Map.Entry<?, ?> copyOf(@Nullable Object entry) {
    if (entry instanceof Map.Entry<?, ?> plain) {
      return new AbstractMap.SimpleImmutableEntry<>(plain.getKey(), plain.getValue());
    }
    @Nullable Object[] pair = requireNonNull(Inputs.partsOf(requireNonNull(entry), 2));
    return new AbstractMap.SimpleImmutableEntry<>(pair[0], pair[1]);
  }

  /** Turns the gaps between two versions of a map into changes of the copies of the first. */
  public static List<Splice> changesOf(Rope copies, List<Splice> gaps) {
    List<Splice> ofCopies =
        gaps.stream()
            .map(gap -> new Splice(gap.at(), copies.slice(gap.at(), gap.end()), gap.inserted()))
            .toList();
    // An entry may leave in one gap and come back in another.
    @Nullable Object[] entries = Splice.allInserted(gaps).clone();
    adopt(entries, Splice.allRemoved(ofCopies));
    List<Splice> changes = new ArrayList<>(gaps.size());
    int next = 0;
    for (Splice gap : ofCopies) {
      int end = next + gap.inserted().length;
      changes.add(
          new Splice(
              gap.at(),
              gap.removed(),
              gaps.size() == 1 ? entries : Arrays.copyOfRange(entries, next, end)));
      next = end;
    }
    return Alignment.narrow(changes, Sameness.INSTANCE);
  }

  /** Replaces a map's entries by copies, or by earlier copies that have their keys and values. */
  private static void adopt(@Nullable Object[] entries, @Nullable Object[] earlier) {
    if (entries.length > 0 && !(entries[0] instanceof Map.Entry<?, ?>)) {
      Arrays.setAll(entries, i -> copyOf(entries[i]));
    }
    int shorter = Math.min(entries.length, earlier.length);
    int start = 0;
    while (start < shorter && areSame(earlier[start], entries[start])) {
      start++;
    }
    int end = 0;
    while (end < shorter - start
        && areSame(earlier[earlier.length - 1 - end], entries[entries.length - 1 - end])) {
      end++;
    }
    @Nullable Object[] gone = Arrays.copyOfRange(earlier, start, earlier.length - end);
    @Nullable Object[] come = Arrays.copyOfRange(entries, start, entries.length - end);
    Matching matching =
        new Matching(gone.length, come.length)
            .by(Likeness.of(gone, come, Entries::areSame, Entries::hashOf));
    for (int j = 0; j < come.length; j++) {
      entries[start + j] = matching.sourceOf(j) < 0 ? copyOf(come[j]) : gone[matching.sourceOf(j)];
    }
    System.arraycopy(earlier, 0, entries, 0, start);
    System.arraycopy(earlier, earlier.length - end, entries, entries.length - end, end);
  }

  private static boolean areSame(@Nullable Object copy, @Nullable Object entry) {
    Map.Entry<?, ?> first = (AbstractMap.SimpleImmutableEntry<?, ?>) requireNonNull(copy);
    Map.Entry<?, ?> second = (Map.Entry<?, ?>) requireNonNull(entry);
    return first.getValue() == second.getValue() && first.getKey() == second.getKey();
  }

  private static int hashOf(@Nullable Object entry) {
    return System.identityHashCode(((Map.Entry<?, ?>) requireNonNull(entry)).getKey());
  }
}
