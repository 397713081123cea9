package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Snapshot;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import dev.pathmemo.tracker.caching.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what has changed in the collection. Vavr's vectors, maps and sets and the lists of other
 * views take time that follows the change. Any other collection is copied and scanned.
 */
public final class Source implements Stage {
  private final Tracker<@Nullable Object> getter;
  private final boolean asValues;
  private final @Nullable Keys keys;
  private final @Nullable Outcome<@Nullable Object> got;
  private final Snapshot snapshot;
  private final Rope elements;

  /** Takes the function that gives each element's key, if they have one. */
  public Source(
      Tracker<@Nullable Object> getter,
      boolean asValues,
      @Nullable Function<@Nullable Object, @Nullable Object> key) {
    this(getter, asValues, key == null ? null : new Keys(key), null, Snapshot.EMPTY, Rope.EMPTY);
  }

  private Source(
      Tracker<@Nullable Object> getter,
      boolean asValues,
      @Nullable Keys keys,
      @Nullable Outcome<@Nullable Object> got,
      Snapshot snapshot,
      Rope elements) {
    this.getter = getter;
    this.asValues = asValues;
    this.keys = keys;
    this.got = got;
    this.snapshot = snapshot;
    this.elements = elements;
  }

  @Override
  public Stage advance(Pass pass) {
    Outcome<@Nullable Object> fresh =
        got != null && got.matches(pass.stateBefore, pass.state) ? got : getter.run(pass.state);
    Object collection = checked(fresh.result());
    pass.reads = pass.reads.and(Reads.of(fresh));
    Snapshot next =
        collection == snapshot.collection() ? snapshot : Snapshot.of(collection, asValues);
    List<Splice> changes =
        collection == snapshot.collection() ? List.of() : snapshot.changesTo(next);
    // What leaves is what was passed on, which may be an earlier copy of what the collection held.
    List<Splice> passed = new ArrayList<>(changes.size());
    for (Splice change : changes) {
      passed.add(
          new Splice(change.at(), elements.slice(change.at(), change.end()), change.inserted()));
    }
    keepEarlierCopies(changes, passed);
    Keys nextKeys = keys == null ? null : keys.advance(pass, passed);
    Rope output = pass.emit(elements, passed);
    return new Source(getter, asValues, nextKeys, fresh, next, output);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    @Nullable Object[] all = Versions.elementsOf(checked(getter.plain(state)), asValues);
    if (keys != null) {
      keys.check(all);
    }
    return Arrays.stream(all);
  }

  /** An element that has only moved stays the copy that was passed on before. */
  private static void keepEarlierCopies(List<Splice> changes, List<Splice> passed) {
    Pool moved = Pool.of(changes);
    @Nullable Object[] earlier = Pool.removedBy(passed);
    for (int s = 0; earlier.length > 0 && s < passed.size(); s++) {
      @Nullable Object[] inserted = passed.get(s).inserted();
      for (int i = 0; i < inserted.length; i++) {
        int found = moved.take(inserted[i]);
        inserted[i] = found < 0 ? inserted[i] : earlier[found];
      }
    }
  }

  private static Object checked(@Nullable Object collection) {
    return requireNonNull(
        collection, "The source of Each returned null. Return an empty collection instead.");
  }
}
