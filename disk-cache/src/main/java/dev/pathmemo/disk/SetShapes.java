package dev.pathmemo.disk;

import dev.pathmemo.disk.Sources.Rule;
import dev.pathmemo.disk.Sources.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Shapes a set or map by its content, its order, and the rule by which it finds an element. */
final class SetShapes {
  private SetShapes() {}

  /** Order counts unless it is known not to: a needless miss is better than a shared key. */
  static Shape of(Object owner, String type, List<?> content, boolean forKey) {
    Set<?> keys = Sources.keysOf(owner);
    // An unmodifiable wrapper hides the class of its set, but passes on its spliterator.
    Spliterator<?> elements = keys.spliterator();
    boolean sorted =
        owner instanceof SortedMap<?, ?>
            || keys instanceof SortedSet<?>
            || elements.hasCharacteristics(Spliterator.SORTED);
    if (sorted && Comparators.isNatural(comparatorOf(owner, keys, elements))) {
      return new Shape(type, Shape.SORTED, List.of(), content);
    } else if (sorted && content.isEmpty()) {
      Object comparator = Comparators.formOf(comparatorOf(owner, keys, elements));
      return Shape.sequence(type + " by comparator", List.of(comparator));
    }
    Sources sources = new Sources(owner, false);
    if (sorted || (!content.isEmpty() && hasOwnRule(sources))) {
      sources = new Sources(owner, true);
      Shape shape = withSources(type + " by comparator", content, sources);
      if (sources.callsBack) {
        throw new Refusal(
            "is sorted by a comparator behind a view with a predicate or function, which cannot be"
                + " stored. Copy it to a TreeSet or TreeMap with that comparator.");
      }
      return shape;
    }
    String splitter = elements.getClass().getName();
    boolean hashed =
        splitter.startsWith("java.util.HashMap$")
            || splitter.startsWith("java.util.concurrent.ConcurrentHashMap$");
    String order = content.size() < 2 ? Shape.UNORDERED : Shape.ORDERED;
    if (hashed) {
      order = Shape.UNORDERED;
    } else if (hasTree(sources) && !keys.stream().allMatch(SetShapes::comparesAsItEquals)) {
      order = Shape.SORTED;
    } else if (content.size() > 1 && varies(sources)) {
      if (sources.found.size() > 1 && forKey) {
        return withSources(type + " by sources", content, sources);
      }
      order = sources.found.size() > 1 ? Shape.ORDERED : Shape.UNORDERED;
    }
    // In a union, only some of the elements may be found as a tree finds them.
    return order.equals(Shape.SORTED) && forKey && mixesRules(sources)
        ? withSources(type + " by sources", content, sources)
        : new Shape(type, order, List.of(), content);
  }

  private static @Nullable Object comparatorOf(Object owner, Set<?> keys, Spliterator<?> elements) {
    if (owner instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    return keys instanceof SortedSet<?> set ? set.comparator() : elements.getComparator();
  }

  private static Shape withSources(String type, List<?> content, Sources sources) {
    List<Object> parts = new ArrayList<>();
    parts.add(listing(content, varies(sources)));
    parts.addAll(sources.operations);
    sources.comparators.forEach(comparator -> parts.add(Comparators.formOf(comparator)));
    for (Source source : sources.found) {
      if (source.rule() == Rule.FOREIGN) {
        parts.add(source.holder());
        continue;
      } else if (source.rule() == Rule.TREE) {
        parts.add(Comparators.formOf(source.comparator()));
      }
      boolean hashed = source.rule() == Rule.HASHED || source.rule() == Rule.SALTED;
      parts.add(listing(new ArrayList<>(source.keys()), hashed));
    }
    return Shape.sequence(type, parts);
  }

  private static Shape listing(List<?> content, boolean unordered) {
    return new Shape("content", unordered ? Shape.UNORDERED : Shape.ORDERED, List.of(), content);
  }

  private static boolean hasOwnRule(Sources sources) {
    for (Source source : sources.found) {
      if (source.rule() == Rule.FOREIGN || !Comparators.tiesNaturally(source.comparator())) {
        return true;
      }
    }
    return !sources.comparators.stream().allMatch(Comparators::tiesNaturally);
  }

  private static boolean hasTree(Sources sources) {
    return !sources.comparators.isEmpty()
        || sources.found.stream().anyMatch(source -> source.rule() == Rule.TREE);
  }

  private static boolean mixesRules(Sources sources) {
    return sources.found.stream().anyMatch(source -> source.rule() != Rule.TREE);
  }

  /** Whether the order can differ from one JVM to the next. */
  private static boolean varies(Sources sources) {
    for (Source source : sources.found) {
      if (source.keys().size() > 1
          && (source.rule() == Rule.SALTED
              || (source.rule() == Rule.HASHED
                  && source.keys().stream().anyMatch(key -> hashesByIdentity(key, 0))))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hashesByIdentity(@Nullable Object value, int depth) {
    CanonicalForm.checkDepth(depth);
    if (value instanceof Enum<?> || value instanceof Class<?> || value instanceof Currency) {
      return true;
    }
    try {
      return Shapes.of(value, true).parts().stream()
          .anyMatch(part -> hashesByIdentity(part, depth + 1));
    } catch (Refusal noValue) {
      // The view may leave this element out.
      return true;
    }
  }

  /** Whether a tree in natural order is known to find this just where a linked set would. */
  private static boolean comparesAsItEquals(@Nullable Object element) {
    Object key = element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element;
    return key == null
        || key instanceof Enum<?>
        || (key.getClass().getClassLoader() == null && !(key instanceof BigDecimal));
  }
}
