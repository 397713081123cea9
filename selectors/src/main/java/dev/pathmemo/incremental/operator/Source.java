package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Snapshot;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import dev.pathmemo.tracker.caching.Versions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what has changed in the collection. Vavr's vectors, maps and sets and the lists of other
 * views take time that follows the change. Any other collection is scanned.
 */
public final class Source implements Stage {
  /** Null if the input is the collection itself. */
  private final @Nullable Tracker<@Nullable Object> getter;

  private final boolean asValues;
  private final @Nullable Outcome<@Nullable Object> got;
  private final Snapshot snapshot;

  public Source(@Nullable Tracker<@Nullable Object> getter, boolean asValues) {
    this(getter, asValues, null, Snapshot.EMPTY);
  }

  private Source(
      @Nullable Tracker<@Nullable Object> getter,
      boolean asValues,
      @Nullable Outcome<@Nullable Object> got,
      Snapshot snapshot) {
    this.getter = getter;
    this.asValues = asValues;
    this.got = got;
    this.snapshot = snapshot;
  }

  @Override
  public Stage advance(Pass pass) {
    if (getter == null) {
      return advanceTo(checked(pass.state), null, pass);
    }
    Outcome<@Nullable Object> fresh =
        got != null && got.matches(pass.stateBefore, pass.state) ? got : getter.run(pass.state);
    Object collection = checked(fresh.result());
    pass.reads.add(Reads.of(fresh));
    return advanceTo(collection, fresh, pass);
  }

  @Override
  public Stage resumedFrom(Entry<?> entry) {
    return new Source(getter, asValues, null, Snapshot.of(checked(entry.baseline()), asValues));
  }

  private Source advanceTo(
      Object collection, @Nullable Outcome<@Nullable Object> fresh, Pass pass) {
    boolean isSame = collection == snapshot.collection();
    Snapshot next = isSame ? snapshot : Snapshot.of(collection, asValues);
    pass.splices = isSame ? List.of() : snapshot.changesTo(next, Sameness.INSTANCE);
    return new Source(getter, asValues, fresh, next);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Object collection = checked(getter == null ? state : getter.plain(state));
    return Arrays.stream(Versions.elementsOf(collection, asValues));
  }

  private static Object checked(@Nullable Object collection) {
    return requireNonNull(
        collection, "The source of Each returned null. Return an empty collection instead.");
  }
}
