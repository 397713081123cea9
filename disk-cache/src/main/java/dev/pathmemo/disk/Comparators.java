package dev.pathmemo.disk;

import static java.util.Map.entry;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the comparator of a sorted collection a form that is the same in every JVM. */
final class Comparators {
  private static final String TYPE = "comparator";
  private static final String NATURAL = "natural";
  private static final String REVERSE = "reverse";
  private static final String REVERSED = "reversed";
  private static final String NULLS = "nulls";
  private static final String FROM = "from";
  private static final String GUAVA = CollectionShapes.GUAVA;

  /** By class, or for a lambda by the method that made it. The names are part of keys. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          entry("java.util.Comparators$NaturalOrderComparator", NATURAL),
          entry("java.util.Collections$ReverseComparator", REVERSE),
          entry("java.util.Collections$ReverseComparator2", REVERSED),
          entry("java.util.Comparators$NullComparator", NULLS),
          entry("java.lang.String$CaseInsensitiveComparator", "case-insensitive"),
          entry("java/util/Comparator.thenComparing", "then"),
          entry("java/util/Map$Entry.comparingByKey", "by key"),
          entry("java/util/Map$Entry.comparingByValue", "by value"),
          entry("java/util/TreeMap$EntrySpliterator.getComparator", "by key"),
          entry(
              "java/util/concurrent/ConcurrentSkipListMap$EntrySpliterator.getComparator",
              "by key"),
          entry(GUAVA + "NaturalOrdering", NATURAL),
          entry(GUAVA + "ReverseNaturalOrdering", REVERSE),
          entry(GUAVA + "ReverseOrdering", REVERSED),
          entry(GUAVA + "NullsFirstOrdering", NULLS),
          entry(GUAVA + "NullsLastOrdering", NULLS),
          entry(GUAVA + "ComparatorOrdering", FROM),
          entry(GUAVA + "CompoundOrdering", "then"),
          entry(GUAVA + "UsingToStringOrdering", "by text"),
          entry(GUAVA + "AllEqualOrdering", "all equal"),
          entry(GUAVA + "LexicographicalOrdering", "lexicographical"),
          entry("io.vavr.collection.NaturalComparator", NATURAL));

  /** These leave it to the comparator within them which elements tie. */
  private static final Set<String> PASSING = Set.of(REVERSED, NULLS, FROM);

  private Comparators() {}

  static boolean isNatural(@Nullable Object comparator) {
    return comparator == null || NATURAL.equals(nameOf(comparator));
  }

  /** Whether just those elements tie that do in natural order. */
  static boolean tiesNaturally(@Nullable Object comparator) {
    if (comparator == null) {
      return true;
    }
    String name = nameOf(comparator);
    if (PASSING.contains(name)) {
      List<Object> parts = SerialParts.of(comparator);
      return parts.size() == 1 && tiesNaturally(parts.get(0));
    }
    return name.equals(NATURAL) || name.equals(REVERSE);
  }

  /** Whether a class's {@code compare} does no more than pass its arguments on. */
  static boolean passesOn(String className) {
    String name = NAMES.getOrDefault(className, "");
    return name.equals(NATURAL) || name.equals(REVERSE) || PASSING.contains(name);
  }

  /** Takes a comparator or its serial form. One with no name counts as any other value does. */
  static Object formOf(@Nullable Object comparator) {
    if (comparator == null) {
      return Shape.text(TYPE, NATURAL);
    } else if (comparator.getClass().isHidden()
        && Platform.owns(comparator.getClass())
        && comparator instanceof Serializable) {
      return formOf(SerialParts.of(comparator).get(0));
    }
    String name = nameOf(comparator);
    if (name.isEmpty()) {
      return requireValue(comparator);
    }
    List<Object> parts = new ArrayList<>();
    for (Object part : name.equals(NATURAL) ? List.of() : SerialParts.of(comparator)) {
      (part instanceof Object[] several ? Arrays.asList(several) : List.of(part))
          .forEach(inner -> parts.add(formOf(inner)));
    }
    if (name.equals(NULLS)) {
      name = putsNullFirst(comparator) ? "nulls first" : "nulls last";
    }
    return name.equals(FROM) ? parts.get(0) : new Shape(TYPE, name, List.of(), parts);
  }

  private static Object requireValue(Object comparator) {
    try {
      Shape unused = Shapes.of(comparator, true);
      return comparator;
    } catch (Refusal noValue) {
      throw new Refusal(
          "is sorted by a comparator that has no lasting name ("
              + comparator.getClass().getName()
              + "). Make the comparator an enum or a record, or copy the elements to a list or a"
              + " linked collection.");
    }
  }

  @SuppressWarnings("unchecked") // A null is placed without a look at the other element.
  private static boolean putsNullFirst(Object comparator) {
    return ((Comparator<@Nullable Object>) comparator).compare(null, "") < 0;
  }

  private static String nameOf(Object comparator) {
    return NAMES.getOrDefault(
        comparator instanceof SerializedLambda lambda
            ? lambda.getImplClass()
                + "."
                + lambda.getImplMethodName().replaceAll("^lambda\\$|\\$.*", "")
            : comparator.getClass().getName(),
        "");
  }
}
