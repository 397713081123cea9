package dev.pathmemo.selectors;

import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.usage.Difference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path tier of size 1. It needs no lock: whichever thread writes last leaves a valid entry. */
final class SingleEntryTier<R extends @Nullable Object> extends PathTier<R> {
  @Override
  Lookup<R> find(@Nullable Object input) {
    Entry<R> entry = latest;
    Difference difference = entry == null ? null : entry.differenceTo(input);
    if (entry == null || difference != null) {
      return new Miss<>(entry, difference, entry == null);
    }
    Entry<R> moved = entry.movedTo(input);
    if (input != entry.input()) {
      replaceLatest(entry, moved);
    }
    return moved;
  }

  @Override
  List<Entry<R>> candidates(@Nullable Object input) {
    Entry<R> entry = latest;
    return entry == null ? List.of() : List.of(entry);
  }

  @Override
  void touch(@Nullable Object input, Outcome<R> outcome) {}

  @Override
  @Nullable Entry<R> add(Entry<R> entry) {
    return swapLatest(entry);
  }

  @Override
  void clear() {
    latest = null;
  }
}
