package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.Contents;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Entries;
import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.KeyIndex.Pair;
import dev.pathmemo.incremental.structure.Likeness;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.ResultMap;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.Elements;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code mapEach} and {@code mapEachValue}: a map that tracks what it reads of each element, and so
 * skips one that changed only in other fields. It takes the source's splices, and is the terminal.
 */
public final class TrackedMapping implements Stage {
  /**
   * Up to this size, the outcome lists what was read of each element. That takes linear time, so a
   * longer collection counts as a whole, unless a run around this one is to take the reads over.
   */
  private static final int MOST_LISTED = 1024;

  /**
   * An element or a map's value, with its row and what that has read.
   *
   * @param pair for a map: what the result has, whose key may be an earlier, equal value
   */
  private record Mapped(
      @Nullable Object element,
      @Nullable Object key,
      @Nullable Object row,
      Reads reads,
      @Nullable Pair pair) {}

  /**
   * What it remembers.
   *
   * @param output the rows, or for a map the pairs
   * @param summary what the rows so far may hold
   */
  private record Version(
      Rope mapped, Rope output, KeyIndex<Pair> index, Reads summary, Object result) {}

  final Tracker<@Nullable Object> tracker;
  final Contents contents;
  private final boolean takesKey;
  private final BiPredicate<@Nullable Object, @Nullable Object> equality;
  private final Version last;

  private TrackedMapping(
      Tracker<@Nullable Object> tracker,
      Contents contents,
      boolean takesKey,
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    this.tracker = tracker;
    this.contents = contents;
    this.takesKey = takesKey;
    this.equality = equality == null ? (old, fresh) -> false : equality;
    Object empty = contents == Contents.ENTRIES ? ResultMap.EMPTY : new RopeList<>(Rope.EMPTY);
    this.last = new Version(Rope.EMPTY, Rope.EMPTY, KeyIndex.empty(), Elements.WHOLE, empty);
  }

  private TrackedMapping(TrackedMapping stage, Version last) {
    this.tracker = stage.tracker;
    this.contents = stage.contents;
    this.takesKey = stage.takesKey;
    this.equality = stage.equality;
    this.last = last;
  }

  /** Takes a function of an element or of a map's value, and an equality for rows, if any. */
  @SuppressWarnings("unchecked")
  public static TrackedMapping of(
      Function<?, ?> function,
      boolean isMap,
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    return new TrackedMapping(
        new Tracker<>(
            (Function<@Nullable Object, @Nullable Object>) requireNonNull(function, "function")),
        isMap ? Contents.ENTRIES : Contents.ELEMENTS,
        false,
        equality);
  }

  /** As above, for a function of a key and a value. */
  @SuppressWarnings("unchecked")
  public static TrackedMapping ofEntries(
      BiFunction<?, ?, ?> function,
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    var erased =
        (BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>)
            requireNonNull(function, "function");
    return new TrackedMapping(
        Tracker.ofRows((value, key) -> erased.apply(key, value)), Contents.ENTRIES, true, equality);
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

  /** Returns the entries of any library's map in one that can be compared along a usage. */
  public static Object inputForMap(@Nullable Object map) {
    requireNonNull(
        map, "The input function of mapEachValue returned null. Return an empty map instead.");
    return !isComparable(map, true) && map instanceof Map<?, ?> other
        ? new LinkedHashMap<>(other)
        : map;
  }

  /** Either answer gives the same rows, so the caller's run does not depend on it. */
  @CallBoundary
  private static boolean isComparable(Object collection, boolean asMap) {
    return Elements.isComparable(requireNonNull(Inputs.unwrap(collection)), asMap);
  }

  @Override
  public Stage advance(Pass pass) {
    Update update = Nesting.unrecorded(() -> new Update(pass));
    for (int i = 0; i < update.elements.length; i++) {
      if (!update.reuse(i)) {
        // Not in a method of its own, since the function may call this selector again.
        update.set(i, tracker.run(update.elements[i], takesKey ? update.keys[i] : null, null));
      }
    }
    return new TrackedMapping(this, update.finish());
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    if (contents == Contents.ELEMENTS) {
      return Stream.of(input.map(tracker::plain).toList());
    }
    Map<@Nullable Object, @Nullable Object> rows = new LinkedHashMap<>();
    input
        .map(Entries::copyOf)
        .forEachOrdered(
            entry -> rows.put(entry.getKey(), tracker.plain(entry.getValue(), entry.getKey())));
    return Stream.of(rows);
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    if (cached instanceof Map<?, ?> first && plain instanceof Map<?, ?> second) {
      return Inputs.areEquivalent(first.keySet().toArray(), second.keySet().toArray())
          && areEquivalent(first.values().toArray(), second.values().toArray());
    }
    return cached instanceof List<?> first
        && plain instanceof List<?> second
        && areEquivalent(first.toArray(), second.toArray());
  }

  private boolean areEquivalent(@Nullable Object[] cached, @Nullable Object[] plain) {
    return Arrays.equals(
        cached, plain, (a, b) -> Inputs.areEquivalent(a, b) || equality.test(a, b) ? 0 : 1);
  }

  /** Finds or makes a row for each element that the splices insert. */
  private final class Update {
    final @Nullable Object[] elements;
    final @Nullable Object[] keys;
    private final Pass pass;
    private final boolean isMap = contents == Contents.ENTRIES;
    private final List<Mapped> gone = new ArrayList<>();
    private final Mapped[] come;
    private final Matching matching;
    private Reads summary = last.summary;
    private Reads lastReads = Reads.NOTHING;

    /** The next of those that are gone which a new row may replace. */
    private int replaced;

    Update(Pass pass) {
      this.pass = pass;
      elements = Splice.allInserted(pass.splices).clone();
      keys = new Object[elements.length];
      come = new Mapped[elements.length];
      for (int i = 0; i < elements.length; i++) {
        if (isMap && elements[i] instanceof Map.Entry<?, ?> entry) {
          keys[i] = Inputs.unwrap(entry.getKey());
          elements[i] = entry.getValue();
          summary = Inputs.isValue(keys[i]) ? summary : summary.and(Reads.NOTHING);
        }
        elements[i] = Inputs.unwrap(elements[i]);
      }
      for (Splice splice : pass.splices) {
        for (Object old : last.mapped.slice(splice.at(), splice.end())) {
          gone.add((Mapped) requireNonNull(old));
        }
      }
      pass.noteVisits(elements.length, last.mapped.size());
      matching = match();
    }

    /** An old row serves the same element, or one that is the same in what the row has read. */
    private Matching match() {
      @Nullable Object[] old = gone.stream().map(Mapped::element).toArray();
      Likeness.Test fits =
          (i, j) -> old[i] == elements[j] || gone.get(i).reads.stand(old[i], elements[j]);
      Matching found = new Matching(old.length, elements.length);
      if (isMap) {
        Sameness ofKeys = takesKey ? Sameness.INSTANCE : Sameness.VALUE;
        found.by(
            new Likeness(
                (i, j) -> ofKeys.holds(gone.get(i).key(), keys[j]) && fits.holds(i, j),
                i -> Inputs.hashOfSame(gone.get(i).key()),
                j -> Inputs.hashOfSame(keys[j])));
      }
      return takesKey
          ? found
          : found
              .by(Sameness.INSTANCE.between(old, elements))
              .by(new Likeness(fits, i -> Content.hash(old[i]), j -> Content.hash(elements[j])));
    }

    boolean reuse(int index) {
      int source = matching.sourceOf(index);
      if (source >= 0) {
        put(index, gone.get(source).row, gone.get(source).reads, gone.get(source));
      }
      return source >= 0;
    }

    void set(int index, Outcome<@Nullable Object> outcome) {
      pass.noteRow(outcome.result(), elements[index]);
      Reads reads = Reads.of(outcome);
      if (!reads.equals(lastReads)) {
        lastReads = reads;
        summary = summary.and(reads);
      }
      while (replaced < gone.size() && matching.isTaken(replaced)) {
        replaced++;
      }
      Mapped old = replaced < gone.size() ? gone.get(replaced++) : null;
      boolean isEqual = old != null && equality.test(old.row, outcome.result());
      put(index, isEqual ? requireNonNull(old).row : outcome.result(), lastReads, old);
    }

    private void put(int index, @Nullable Object row, Reads reads, @Nullable Mapped old) {
      Pair pair = isMap ? new Pair(keys[index], row) : null;
      boolean isKept = pair != null && old != null && pair.isSameAs(old.pair);
      come[index] =
          new Mapped(
              elements[index], keys[index], row, reads, isKept ? requireNonNull(old).pair : pair);
    }

    Version finish() {
      Edits ofMapped = new Edits(gone.size(), come.length);
      Edits ofOutput = new Edits(gone.size(), come.length);
      int next = 0;
      for (Splice splice : pass.splices) {
        for (int index = splice.at(); index < splice.end(); index++) {
          ofMapped.remove(index);
          ofOutput.remove(index);
        }
        for (int i = 0; i < splice.inserted().length; i++, next++) {
          ofMapped.insert(splice.at(), come[next]);
          ofOutput.insert(splice.at(), isMap ? come[next].pair : come[next].row);
        }
      }
      Rope mapped = last.mapped.apply(ofMapped);
      boolean afresh = Listing.COST * come.length > mapped.size();
      Rope output =
          afresh
              ? pass.emit(last.output, last.output.apply(ofOutput))
              : pass.emit(last.output, ofOutput);
      KeyIndex<Pair> index =
          isMap && !pass.splices.isEmpty() ? indexOf(output, afresh) : last.index;
      Object result =
          pass.splices.isEmpty()
              ? last.result
              : isMap ? new ResultMap(index, output) : new RopeList<>(output);
      pass.result = result;
      pass.reads.add(
          // A list would take a key for an equal one, which the function might tell apart.
          takesKey || (mapped.size() > MOST_LISTED && Nesting.isTopLevel())
              ? Elements.asWhole(summary)
              : Elements.listed(
                  pass.collection,
                  new RopeList<Mapped>(mapped).stream().map(Mapped::reads).toList(),
                  summary));
      return new Version(mapped, output, index, summary, result);
    }

    /** Follows what the pass has emitted. */
    private KeyIndex<Pair> indexOf(Rope pairs, boolean afresh) {
      List<Pair> removed = afresh ? List.of() : pairsIn(Splice.allRemoved(pass.splices));
      return (afresh ? KeyIndex.<Pair>empty() : last.index)
          .with(
              removed.stream().map(Pair::key).toList(),
              pairsIn(afresh ? pairs.toArray() : Splice.allInserted(pass.splices)),
              key ->
                  new IllegalArgumentException(
                      "The map of mapEachValue has two keys that equal "
                          + key
                          + ". Map its entries with mapEach instead."));
    }

    private static List<Pair> pairsIn(@Nullable Object[] pairs) {
      return Arrays.stream(pairs).map(Pair.class::cast).toList();
    }
  }
}
