package dev.pathmemo.selectors.compute;

import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Elements;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The computation behind {@code mapEach}: one tracked run for each element that has no row yet.
 *
 * <p>It keeps nothing of its own. The latest entry has the old elements as its input, their rows as
 * its result, and what each row depends on in its usage.
 */
public final class RunPerElement<R> implements Computation<R> {
  private final Tracker<@Nullable Object> tracker;
  private final BiPredicate<@Nullable Object, @Nullable Object> equality;

  @SuppressWarnings("unchecked")
  public RunPerElement(
      Function<?, ?> function, @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    this.tracker =
        new Tracker<>(
            (Function<@Nullable Object, @Nullable Object>)
                Objects.requireNonNull(function, "function"));
    this.equality = equality == null ? (old, fresh) -> false : equality;
  }

  /** Returns a list's elements in a collection that can be compared along a usage. */
  public static Object comparable(@Nullable Iterable<?> elements) {
    Object original =
        Inputs.unwrap(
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
  public static Object comparable(@Nullable Map<?, ?> map) {
    Object original =
        Inputs.unwrap(
            Objects.requireNonNull(
                map,
                "The input function of mapEachValue returned null. Return an empty map instead."));
    return original != null && Elements.isComparable(original, true)
        ? map
        : new LinkedHashMap<>(map);
  }

  @Override
  public List<Tracker<?>> trackers() {
    return List.of(tracker);
  }

  @Override
  public R plain(@Nullable Object input) {
    Object collection = Objects.requireNonNull(input);
    return assemble(
        keysOf(collection), Arrays.stream(Elements.of(collection)).map(tracker::plain).toArray());
  }

  @Override
  public Outcome<R> run(@Nullable Object input, PathTier<R> earlier) {
    try {
      Entry<R> last = earlier.latest;
      return runChanged(
          Objects.requireNonNull(input), last == null || last.outcome().hasFailed() ? null : last);
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  private Outcome<R> runChanged(Object collection, @Nullable Entry<R> last) {
    Outcome<R> earlier = last == null ? null : last.outcome();
    Object oldCollection = last == null ? List.of() : Objects.requireNonNull(last.baseline());
    @Nullable Object @Nullable [] oldKeys = keysOf(oldCollection);
    @Nullable Object @Nullable [] keys = keysOf(collection);
    @Nullable Object[] elements = Elements.of(collection);
    Elements usages = new Elements(collection, elements.length, earlier);
    int[] sources =
        new RowMatcher(Elements.of(oldCollection), usages, elements).match(oldKeys, keys);
    @Nullable Object[] oldRows = Elements.of(earlier == null ? List.of() : earlier.result());
    @Nullable Object[] rows = new Object[elements.length];

    boolean oldHoldState = earlier != null && earlier.retention() != Outcome.Retention.NONE;
    boolean holdsState = keys != null && !Arrays.stream(keys).allMatch(Inputs::isValue);
    holdsState |= reuseRows(sources, oldRows, rows, usages) && oldHoldState;
    for (int i = 0; i < rows.length; i++) {
      if (sources[i] < 0) {
        Outcome<@Nullable Object> row = tracker.run(Inputs.unwrap(elements[i]));
        int replaced = RowMatcher.replacedRow(sources[i]);
        boolean equal = replaced >= 0 && equality.test(oldRows[replaced], row.result());
        rows[i] = equal ? oldRows[replaced] : row.result();
        usages.set(i, row);
        holdsState |= row.retention() != Outcome.Retention.NONE || (equal && oldHoldState);
      }
    }
    boolean unchanged = areSame(rows, oldRows) && areSame(keys, oldKeys);
    return usages.finish(
        earlier != null && unchanged ? earlier.result() : assemble(keys, rows), holdsState);
  }

  /**
   * Copies the rows that have a source, a stretch at a time, and returns whether there were any.
   */
  private static boolean reuseRows(
      int[] sources, @Nullable Object[] oldRows, @Nullable Object[] rows, Elements usages) {
    boolean any = false;
    for (int i = 0, end = 1; i < sources.length; i = end++) {
      if (sources[i] >= 0) {
        while (end < sources.length && sources[end] == sources[end - 1] + 1) {
          end++;
        }
        System.arraycopy(oldRows, sources[i], rows, i, end - i);
        usages.reuse(sources[i], i, end - i);
        any = true;
      }
    }
    return any;
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    if (cached == null || plain == null || !Inputs.areEquivalent(keysOf(cached), keysOf(plain))) {
      return false;
    }
    @Nullable Object[] a = Elements.of(cached);
    @Nullable Object[] b = Elements.of(plain);
    return a.length == b.length
        && IntStream.range(0, a.length)
            .allMatch(i -> Inputs.areEquivalent(a[i], b[i]) || equality.test(a[i], b[i]));
  }

  private static @Nullable Object @Nullable [] keysOf(Object collection) {
    return collection instanceof Map<?, ?> map
        ? map.keySet().stream().map(Inputs::unwrap).toArray()
        : null;
  }

  private static boolean areSame(
      @Nullable Object @Nullable [] first, @Nullable Object @Nullable [] second) {
    return Arrays.equals(first, second, (a, b) -> Inputs.same(a, b) ? 0 : 1);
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
