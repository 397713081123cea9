package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Likeness;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.incremental.structure.RopeMap;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.Elements;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import dev.pathmemo.tracker.caching.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

  /** An element, with its row and what that has read. For a map, also the hash of its key. */
  private record Mapped(@Nullable Object element, @Nullable Object row, Reads reads, int keyHash) {}

  /**
   * What it remembers.
   *
   * @param summary what the rows so far may hold
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Version(
      Rope mapped, Rope rows, @Nullable Object[] keys, Reads summary, Object result) {}

  final Tracker<@Nullable Object> tracker;
  final boolean asValues;
  private final BiPredicate<@Nullable Object, @Nullable Object> equality;
  private final Version last;

  /** Takes an equality for rows, if any. */
  @SuppressWarnings("unchecked")
  public TrackedMapping(
      Function<?, ?> function,
      boolean asValues,
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    this.tracker = new Tracker<>((Function<@Nullable Object, @Nullable Object>) function);
    this.asValues = asValues;
    this.equality = equality == null ? (old, fresh) -> false : equality;
    this.last =
        new Version(
            Rope.EMPTY,
            Rope.EMPTY,
            Splice.NOTHING,
            Elements.WHOLE,
            resultOf(Splice.NOTHING, Rope.EMPTY));
  }

  private TrackedMapping(TrackedMapping stage, Version last) {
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
  public Stage advance(Pass pass) {
    Update update = Nesting.unrecorded(() -> new Update(pass));
    for (int i = 0; i < update.elements.length; i++) {
      if (!update.reuse(i)) {
        // Not in a method of its own, since the function may call this selector again.
        update.set(i, tracker.run(update.elements[i], null, null));
      }
    }
    return new TrackedMapping(this, update.finish());
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stream.of(resultOf(keysOf(state), Rope.of(input.map(tracker::plain).toArray(), null)));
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
    @Nullable Object[] keys =
        asValues && collection instanceof Map<?, ?> map ? map.keySet().toArray() : Splice.NOTHING;
    Arrays.setAll(keys, i -> Inputs.unwrap(keys[i]));
    return keys;
  }

  private Object resultOf(@Nullable Object[] keys, Rope rows) {
    return asValues ? RopeMap.of(keys, rows) : new RopeList<>(rows);
  }

  /** Finds or makes a row for each element that the splices insert. */
  private final class Update {
    final @Nullable Object[] elements;
    private final Pass pass;
    private final @Nullable Object[] keys;
    private final int[] keyHashes;
    private final List<Mapped> gone = new ArrayList<>();
    private final Mapped[] come;
    private final Matching matching;
    private Reads summary = last.summary;
    private Reads lastReads = Reads.NOTHING;

    /** The next of those that are gone which a new row may replace. */
    private int replaced;

    Update(Pass pass) {
      this.pass = pass;
      keys = keysOf(pass.collection);
      elements = Splice.allInserted(pass.splices).clone();
      keyHashes = new int[elements.length];
      come = new Mapped[elements.length];
      int next = 0;
      int shift = 0;
      for (Splice splice : pass.splices) {
        for (Object old : last.mapped.slice(splice.at(), splice.end())) {
          gone.add((Mapped) requireNonNull(old));
        }
        for (int i = 0; i < splice.inserted().length; i++, next++) {
          elements[next] = Inputs.unwrap(elements[next]);
          keyHashes[next] = asValues ? Objects.hashCode(keys[splice.at() + shift + i]) : 0;
        }
        shift += splice.growth();
      }
      pass.noteWork(elements.length, last.rows.size());
      matching = match();
    }

    /** An old row serves the same element, or one that is the same in what the row has read. */
    private Matching match() {
      @Nullable Object[] old = gone.stream().map(Mapped::element).toArray();
      Likeness.Test fits = (i, j) -> gone.get(i).reads.stand(old[i], elements[j]);
      Matching found =
          new Matching(old.length, elements.length).by(Sameness.INSTANCE.between(old, elements));
      if (asValues) {
        IntUnaryOperator keyHash = i -> gone.get(i).keyHash;
        found.by(
            new Likeness(
                (i, j) -> keyHash.applyAsInt(i) == keyHashes[j] && fits.holds(i, j),
                keyHash,
                j -> keyHashes[j]));
      }
      return found.by(
          new Likeness(fits, i -> Content.hash(old[i]), j -> Content.hash(elements[j])));
    }

    boolean reuse(int index) {
      if (matching.sourceOf(index) >= 0) {
        Mapped old = gone.get(matching.sourceOf(index));
        come[index] = new Mapped(elements[index], old.row, old.reads, keyHashes[index]);
      }
      return matching.sourceOf(index) >= 0;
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
      Object row = isEqual ? requireNonNull(old).row : outcome.result();
      come[index] = new Mapped(elements[index], row, lastReads, keyHashes[index]);
    }

    Version finish() {
      Edits ofMapped = new Edits(gone.size(), come.length);
      Edits ofRows = new Edits(gone.size(), come.length);
      int next = 0;
      for (Splice splice : pass.splices) {
        for (int index = splice.at(); index < splice.end(); index++) {
          ofMapped.remove(index);
          ofRows.remove(index);
        }
        for (int i = 0; i < splice.inserted().length; i++, next++) {
          ofMapped.insert(splice.at(), come[next]);
          ofRows.insert(splice.at(), come[next].row);
        }
      }
      Rope mapped = last.mapped.apply(ofMapped);
      Rope rows =
          Listing.COST * come.length > mapped.size()
              ? pass.emit(last.rows, last.rows.apply(ofRows))
              : pass.emit(last.rows, ofRows);
      boolean hasSameKeys = Sameness.VALUE.holdsForAll(last.keys, keys);
      if (!hasSameKeys && !Arrays.stream(keys).allMatch(Inputs::isValue)) {
        summary = summary.and(Reads.NOTHING);
      }
      Object result =
          hasSameKeys && pass.splices.isEmpty()
              ? last.result
              : hasSameKeys && last.result instanceof RopeMap map
                  ? map.withValues(rows)
                  : resultOf(keys, rows);
      pass.result = result;
      pass.reads.add(
          mapped.size() > MOST_LISTED && Nesting.isTopLevel()
              ? Elements.asWhole(summary)
              : Elements.listed(
                  pass.collection,
                  new RopeList<Mapped>(mapped).stream().map(Mapped::reads).toList(),
                  summary));
      return new Version(mapped, rows, keys, summary, result);
    }
  }
}
