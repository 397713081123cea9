package dev.pathmemo.selectors;

import dev.pathmemo.tracker.run.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path tier of size 1. It needs no lock: whichever thread writes last leaves a valid entry. */
final class SingleEntryTier<R extends @Nullable Object> extends PathTier<R> {
  @Override
  @Nullable Entry<R> find(@Nullable Object input) {
    Entry<R> entry = latest;
    if (entry == null || entry.differenceTo(input) != null) {
      return null;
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
  boolean add(Entry<R> entry) {
    return swapLatest(entry) != null;
  }

  @Override
  void clear() {
    latest = null;
  }
}
