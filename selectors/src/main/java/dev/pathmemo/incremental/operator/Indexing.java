package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Keys;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.KeyIndex.Pair;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The end of {@code toMap}, whose input is arrays of a key and a value: logarithmic time for each
 * change.
 */
public final class Indexing implements Stage {
  /** A change costs about as much as so many new rows. */
  private static final int COST = 4;

  private final KeyIndex<Pair> pairs;
  private final Object result;

  public Indexing() {
    this(KeyIndex.empty());
  }

  private Indexing(KeyIndex<Pair> pairs) {
    this.pairs = pairs;
    this.result = pairs.asMap();
  }

  @Override
  public Stage advance(Pass pass) {
    RowChanges rows = pass.rows;
    List<@Nullable Object> removed = new ArrayList<>();
    List<Pair> added = new ArrayList<>();
    RowChanges.Visitor gather =
        (before, after) -> {
          Pair old = before == null ? null : pairOf(rows.rowOf(before));
          Pair fresh = after == null ? null : pairOf(rows.rowOf(after));
          if (old != null && !areSame(old, fresh)) {
            removed.add(old.key());
          }
          if (fresh != null && !areSame(fresh, old)) {
            added.add(fresh);
          }
        };
    boolean afresh = rows.areMany(COST);
    rows.forEach(afresh, gather);
    KeyIndex<Pair> next =
        (afresh ? KeyIndex.<Pair>empty() : pairs)
            .with(removed, added, key -> Keys.duplicate(key, "toMap"));
    boolean isSame = next.size() == pairs.size() && (afresh ? hasAllOf(next) : has(added));
    Indexing stage = isSame ? this : new Indexing(next);
    pass.result = stage.result;
    return stage;
  }

  private boolean has(List<Pair> some) {
    return some.stream().allMatch(pair -> areSame(pair, pairs.get(pair.key())));
  }

  /** Equal indexes are in one order, apart from keys that share a hash. */
  private boolean hasAllOf(KeyIndex<Pair> other) {
    Iterator<Pair> own = pairs.entries().iterator();
    return other.entries().stream()
        .allMatch(pair -> areSame(pair, own.next()) || areSame(pair, pairs.get(pair.key())));
  }

  private static boolean areSame(Pair pair, @Nullable Pair other) {
    return other != null
        && Inputs.same(pair.key(), other.key())
        && Inputs.same(pair.value(), other.value());
  }

  @Override
  public boolean showsOrder() {
    return false;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Map<@Nullable Object, @Nullable Object> all = new HashMap<>();
    input
        .map(Indexing::pairOf)
        .forEachOrdered(
            pair -> {
              if (all.containsKey(pair.key())) {
                throw Keys.duplicate(pair.key(), "toMap");
              }
              all.put(pair.key(), pair.value());
            });
    return Stream.of(all);
  }

  private static Pair pairOf(@Nullable Object row) {
    @Nullable Object[] parts = (Object[]) requireNonNull(row);
    return new Pair(Kept.shown(parts[0]), Kept.shown(parts[1]));
  }
}
