package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The end of {@code toMap}, whose input is arrays of a key and a value: logarithmic time for each
 * change.
 */
public final class Indexing implements Stage {
  private record Pair(@Nullable Object key, @Nullable Object value) {}

  /** A class and not a lambda, so that a result which holds it can be searched. */
  private static final class ValueOfPair implements UnaryOperator<@Nullable Object> {
    @Override
    public @Nullable Object apply(@Nullable Object pair) {
      return ((Pair) requireNonNull(pair)).value;
    }
  }

  private final KeyIndex pairs;
  private final Object result;

  public Indexing() {
    this(KeyIndex.EMPTY);
  }

  private Indexing(KeyIndex pairs) {
    this.pairs = pairs;
    this.result = pairs.asMap(new ValueOfPair());
  }

  @Override
  public Stage advance(Pass pass) {
    Map<@Nullable Object, @Nullable Pair> changes = new HashMap<>();
    for (RowChange row : pass.rows) {
      if (row.wasThere()) {
        changes.put(pairOf(row.oldElement()).key, null);
      }
    }
    for (RowChange row : pass.rows) {
      if (row.isThere()) {
        Pair pair = pairOf(row.element());
        if (changes.containsKey(pair.key)
            ? changes.remove(pair.key) != null
            : pairs.get(pair.key) != null) {
          throw Keys.duplicate(pair.key, "toMap");
        }
        changes.put(pair.key, pair);
      }
    }
    changes
        .entrySet()
        .removeIf(
            change ->
                change.getValue() != null
                    && pairs.get(change.getKey()) instanceof Pair old
                    && Inputs.same(old.key, change.getValue().key)
                    && Inputs.same(old.value, change.getValue().value));
    Indexing next = changes.isEmpty() ? this : new Indexing(pairs.with(changes));
    pass.result = next.result;
    return next;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Map<@Nullable Object, @Nullable Object> all = new HashMap<>();
    input
        .map(Indexing::pairOf)
        .forEachOrdered(
            pair -> {
              if (all.containsKey(pair.key)) {
                throw Keys.duplicate(pair.key, "toMap");
              }
              all.put(pair.key, pair.value);
            });
    return Stream.of(all);
  }

  private static Pair pairOf(@Nullable Object row) {
    @Nullable Object[] parts = (Object[]) requireNonNull(row);
    return new Pair(Kept.shown(parts[0]), Kept.shown(parts[1]));
  }
}
