package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Keys;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.KeyIndex.Pair;
import dev.pathmemo.incremental.structure.ResultMap;
import java.util.ArrayList;
import java.util.HashMap;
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

  private final ResultMap result;

  public Indexing() {
    this(ResultMap.EMPTY);
  }

  private Indexing(ResultMap result) {
    this.result = result;
  }

  @Override
  public Stage advance(Pass pass) {
    RowChanges rows = pass.rows;
    List<@Nullable Object> removed = new ArrayList<>();
    List<Pair> added = new ArrayList<>();
    boolean afresh = rows.areMany(COST);
    rows.forEach(
        afresh,
        (before, after) -> {
          Pair old = before == null ? null : pairOf(rows.rowOf(before));
          Pair fresh = after == null ? null : pairOf(rows.rowOf(after));
          if (old != null && !old.isSameAs(fresh)) {
            removed.add(old.key());
          }
          if (fresh != null && !fresh.isSameAs(old)) {
            added.add(fresh);
          }
        });
    ResultMap next = result.with(afresh, removed, added, key -> Keys.duplicate(key, "toMap"));
    pass.result = next;
    return new Indexing(next);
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
              all.put(pair.key(), pair.getValue());
            });
    return Stream.of(all);
  }

  private static Pair pairOf(@Nullable Object row) {
    @Nullable Object[] parts = (Object[]) requireNonNull(row);
    return new Pair(Kept.shown(parts[0]), Kept.shown(parts[1]));
  }
}
