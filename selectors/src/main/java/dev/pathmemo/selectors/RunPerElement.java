package dev.pathmemo.selectors;

import dev.pathmemo.tracker.graph.Equivalence;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.Nesting;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.run.Tracker;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Elements;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The computation behind {@code mapEach}: one tracked run for each element that has no row yet.
 *
 * <p>It keeps nothing of its own. The latest entry has the old elements as its input, their rows as
 * its result, and what each row depends on in its usage.
 */
final class RunPerElement<R> implements Computation<R> {
  private final Function<@Nullable Object, @Nullable Object> function;
  private final SelectorOptions options;

  @SuppressWarnings("unchecked")
  RunPerElement(Function<?, ?> function, SelectorOptions options) {
    this.function =
        (Function<@Nullable Object, @Nullable Object>) Objects.requireNonNull(function, "function");
    this.options = options;
  }

  /** Returns a list's elements in a collection that can be compared along a usage. */
  static Object comparable(@Nullable Iterable<?> elements) {
    Object original =
        StandIn.unwrap(
            Objects.requireNonNull(
                elements,
                "The input function of mapEach returned null. Return an empty list instead."));
    if (original != null && Elements.isComparable(original, false)) {
      return elements;
    }
    List<@Nullable Object> copy = new ArrayList<>();
    elements.forEach(copy::add);
    return copy;
  }

  /** Returns a map's entries in a map that can be compared along a usage. */
  static Object comparable(@Nullable Map<?, ?> map) {
    Object original =
        StandIn.unwrap(
            Objects.requireNonNull(
                map,
                "The input function of mapEachValue returned null. Return an empty map instead."));
    return original != null && Elements.isComparable(original, true)
        ? map
        : new LinkedHashMap<>(map);
  }

  @Override
  public R plain(@Nullable Object input) {
    Object collection = Objects.requireNonNull(input);
    return assemble(
        keysOf(collection), Arrays.stream(Elements.of(collection)).map(function).toArray());
  }

  @Override
  public Outcome<R> run(@Nullable Object input, Tracker tracker, PathTier<R> earlier) {
    try {
      return runChanged(Objects.requireNonNull(input), tracker, earlier.latest);
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  private Outcome<R> runChanged(Object collection, Tracker tracker, @Nullable Entry<R> last) {
    @Nullable Object[] elements = Elements.of(collection);
    @Nullable Object @Nullable [] keys = keysOf(collection);
    Object oldCollection = last == null ? List.of() : Objects.requireNonNull(last.input());
    Usage oldUsage = last == null ? Usage.IDENTITY : last.outcome().usage();
    @Nullable Object[] oldRows = Elements.of(last == null ? List.of() : last.outcome().result());
    RowMatcher matcher = new RowMatcher(Elements.of(oldCollection), oldUsage, elements);
    int[] sources = matcher.match(keysOf(oldCollection), keys);

    @Nullable Object[] rows = new Object[elements.length];
    @Nullable Usage[] usages = new Usage[elements.length + 1];
    boolean holdsState = keys != null && !Arrays.stream(keys).allMatch(Values::isValue);
    boolean reused = false;
    for (int i = 0; i < rows.length; ) {
      int source = sources[i];
      if (source >= 0) {
        int length = RowMatcher.lengthOfRun(sources, i);
        System.arraycopy(oldRows, source, rows, i, length);
        Elements.copyUsages(oldUsage, source, usages, i + 1, length);
        reused = true;
        i += length;
        continue;
      }
      Outcome<@Nullable Object> row = tracker.run(StandIn.unwrap(elements[i]), function);
      int replaced = RowMatcher.replacedRow(source);
      boolean equal = replaced >= 0 && options.areEqual(oldRows[replaced], row.result());
      rows[i] = equal ? oldRows[replaced] : row.result();
      usages[i + 1] = Elements.separate(row.usage());
      holdsState |= row.retention() != Outcome.Retention.NONE;
      reused |= equal;
      i++;
    }
    holdsState |= reused && last != null && last.outcome().retention() != Outcome.Retention.NONE;
    boolean unchanged =
        last != null && areSame(rows, oldRows) && areSame(keys, keysOf(oldCollection));
    R result = last != null && unchanged ? last.outcome().result() : assemble(keys, rows);
    return new Outcome<>(
        result,
        Elements.combine(collection, usages),
        holdsState ? Outcome.Retention.PARTS : Outcome.Retention.NONE);
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    if (cached == null || plain == null || !Equivalence.holds(keysOf(cached), keysOf(plain))) {
      return false;
    }
    @Nullable Object[] a = Elements.of(cached);
    @Nullable Object[] b = Elements.of(plain);
    return a.length == b.length
        && IntStream.range(0, a.length)
            .allMatch(i -> Equivalence.holds(a[i], b[i]) || options.areEqual(a[i], b[i]));
  }

  private static @Nullable Object @Nullable [] keysOf(Object collection) {
    return collection instanceof Map<?, ?> map
        ? map.keySet().stream().map(StandIn::unwrap).toArray()
        : null;
  }

  private static boolean areSame(
      @Nullable Object @Nullable [] first, @Nullable Object @Nullable [] second) {
    return Arrays.equals(first, second, (a, b) -> Values.same(a, b) ? 0 : 1);
  }

  @SuppressWarnings("unchecked")
  private R assemble(@Nullable Object @Nullable [] keys, @Nullable Object[] rows) {
    if (keys == null) {
      return (R) Collections.unmodifiableList(Arrays.asList(rows));
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      map.put(keys[i], rows[i]);
    }
    return (R) Collections.unmodifiableMap(map);
  }
}
