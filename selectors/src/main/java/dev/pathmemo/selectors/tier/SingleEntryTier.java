package dev.pathmemo.selectors.tier;

import dev.pathmemo.tracker.caching.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path tier of size 1. It needs no lock: whichever thread writes last leaves a valid entry. */
final class SingleEntryTier<R extends @Nullable Object> extends PathTier<R> {
  @Override
  public Lookup<R> find(@Nullable Object input) {
    Entry<R> entry = latest;
    Outcome.Change change = entry == null ? null : entry.outcome().change(entry.baseline(), input);
    if (entry == null || change != null) {
      return new Miss<>(entry, change, entry == null);
    }
    Entry<R> moved = entry.movedTo(input);
    if (input != entry.baseline()) {
      replaceLatest(entry, moved);
    }
    return moved;
  }

  @Override
  public List<Outcome<R>> candidates(@Nullable Object input) {
    Entry<R> entry = latest;
    return entry == null ? List.of() : List.of(entry.outcome());
  }

  @Override
  public void noteUse(@Nullable Object input, Outcome<R> outcome) {}

  @Override
  public @Nullable Entry<R> add(Entry<R> entry) {
    return swapLatest(entry);
  }

  @Override
  public void clear() {
    latest = null;
  }
}
