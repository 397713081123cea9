package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Predecessors;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.Elements;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import dev.pathmemo.tracker.caching.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code mapEach} and {@code mapEachValue}: a map that tracks what it reads of each element, and so
 * skips one that changed only in other fields. It takes the source's splices, and is the terminal.
 * Its outcome has a usage for each element, so a change costs a copy of two arrays.
 */
public final class TrackedMapping implements Stage {
  final Tracker<@Nullable Object> tracker;
  final boolean asValues;
  private final BiPredicate<@Nullable Object, @Nullable Object> equality;

  /** Has the old rows as its result, and what each one read in its usage. */
  private final @Nullable Outcome<?> last;

  /** Takes an equality for rows, if any. */
  @SuppressWarnings("unchecked")
  public TrackedMapping(
      Function<?, ?> function,
      boolean asValues,
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    this.tracker = new Tracker<>((Function<@Nullable Object, @Nullable Object>) function);
    this.asValues = asValues;
    this.equality = equality == null ? (old, fresh) -> false : equality;
    this.last = null;
  }

  private TrackedMapping(TrackedMapping stage, Outcome<?> last) {
    this.tracker = stage.tracker;
    this.asValues = stage.asValues;
    this.equality = stage.equality;
    this.last = last;
  }

  /** Returns the elements in a collection that can be compared along a usage. */
  public static Object inputFor(@Nullable Iterable<?> elements) {
    requireNonNull(
        elements, "The input function of mapEach returned null. Return an empty list instead.");
    if (isComparable(elements, false)) {
      return elements;
    }
    List<@Nullable Object> copy = new ArrayList<>();
    elements.forEach(copy::add);
    return copy;
  }

  /** Returns the entries in a map that can be compared along a usage. */
  public static Object inputFor(@Nullable Map<?, ?> map) {
    requireNonNull(
        map, "The input function of mapEachValue returned null. Return an empty map instead.");
    return isComparable(map, true) ? map : new LinkedHashMap<>(map);
  }

  /** Either answer gives the same rows, so the caller's run does not depend on it. */
  @CallBoundary
  private static boolean isComparable(Object collection, boolean asMap) {
    return Elements.isComparable(requireNonNull(Inputs.unwrap(collection)), asMap);
  }

  @Override
  public Stage resumedFrom(Entry<?> entry) {
    return new TrackedMapping(this, entry.outcome());
  }

  @Override
  public Stage advance(Pass pass) {
    Update update = new Update(pass);
    int old = 0;
    int index = 0;
    for (Splice splice : pass.splices) {
      update.reuse(old, index, splice.at() - old);
      index += splice.at() - old;
      for (Object element : splice.inserted()) {
        if (!update.reusePredecessor(element, index)) {
          // Not in a method of its own, since the function may call this selector again.
          update.set(index, element, tracker.run(Inputs.unwrap(element), null, null));
        }
        index++;
      }
      old = splice.end();
    }
    update.reuse(old, index, update.oldRows.length - old);
    Outcome<?> outcome = update.finish();
    pass.reads.add(Reads.of(outcome));
    pass.result = outcome.result();
    return new TrackedMapping(this, outcome);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stream.of(assemble(keysOf(state), input.map(tracker::plain).toArray()));
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    if (cached == null || plain == null || !Inputs.areEquivalent(keysOf(cached), keysOf(plain))) {
      return false;
    }
    @Nullable Object[] a = Versions.elementsOf(cached, asValues);
    @Nullable Object[] b = Versions.elementsOf(plain, asValues);
    return a.length == b.length
        && IntStream.range(0, a.length)
            .allMatch(i -> Inputs.areEquivalent(a[i], b[i]) || equality.test(a[i], b[i]));
  }

  private @Nullable Object[] keysOf(@Nullable Object collection) {
    return asValues && collection instanceof Map<?, ?> map
        ? map.keySet().stream().map(Inputs::unwrap).toArray()
        : Splice.NOTHING;
  }

  private Object assemble(@Nullable Object[] keys, @Nullable Object[] rows) {
    if (!asValues) {
      return Collections.unmodifiableList(Arrays.asList(rows));
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      map.put(keys[i], rows[i]);
    }
    return Collections.unmodifiableMap(map);
  }

  private static boolean areSame(@Nullable Object[] first, @Nullable Object[] second) {
    return Arrays.equals(first, second, (a, b) -> Inputs.same(a, b) ? 0 : 1);
  }

  /** Fills in the new rows and their usages. */
  private final class Update {
    private final Pass pass;
    private final @Nullable Object[] oldKeys;
    private final @Nullable Object[] oldRows;
    private final @Nullable Object[] keys;
    private final @Nullable Object[] rows;
    private final Elements usages;
    private final Predecessors predecessors;
    private final boolean heldState;
    private boolean holdsState;

    Update(Pass pass) {
      this.pass = pass;
      Object before = last == null ? null : last.result();
      oldKeys = keysOf(before);
      oldRows = before == null ? Splice.NOTHING : Versions.elementsOf(before, asValues);
      keys = keysOf(pass.state);
      rows = new Object[oldRows.length + pass.splices.stream().mapToInt(Splice::growth).sum()];
      usages = new Elements(requireNonNull(pass.state), rows.length, last);
      predecessors = new Predecessors(pass.splices, pass.stateBefore, asValues, oldKeys, usages);
      heldState = last != null && last.retention() != Outcome.Retention.NONE;
      holdsState = !Arrays.stream(keys).allMatch(Inputs::isValue);
    }

    void reuse(int oldIndex, int index, int length) {
      if (length > 0) {
        System.arraycopy(oldRows, oldIndex, rows, index, length);
        usages.reuse(oldIndex, index, length);
        holdsState |= heldState;
      }
    }

    boolean reusePredecessor(@Nullable Object element, int index) {
      int found = predecessors.find(element, asValues ? keys[index] : null);
      if (found >= 0) {
        reuse(found, index, 1);
      }
      return found >= 0;
    }

    void set(int index, @Nullable Object element, Outcome<@Nullable Object> row) {
      pass.noteRow(row.result(), element);
      int replaced = predecessors.replaceNext();
      boolean isEqual = replaced >= 0 && equality.test(oldRows[replaced], row.result());
      rows[index] = isEqual ? oldRows[replaced] : row.result();
      usages.set(index, row);
      holdsState |= row.retention() != Outcome.Retention.NONE || (isEqual && heldState);
    }

    Outcome<?> finish() {
      return last != null && areSame(rows, oldRows) && areSame(keys, oldKeys)
          ? usages.finish(requireNonNull(last.result()), holdsState)
          : usages.finish(assemble(keys, rows), holdsState);
    }
  }
}
