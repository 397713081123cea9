package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Rope;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code sortedBy}: logarithmic time for each change, and about fifty bytes for each row. Ties keep
 * their order.
 */
public final class Sorting implements Stage {
  private final Function<@Nullable Object, @Nullable Object> key;
  private final Comparator<@Nullable Object> comparator;
  private final Rope inputs;
  private final Ordered sorted;

  public Sorting(
      Function<@Nullable Object, @Nullable Object> key, Comparator<@Nullable Object> comparator) {
    this(key, comparator, Rope.EMPTY, Ordered.EMPTY);
  }

  private Sorting(
      Function<@Nullable Object, @Nullable Object> key,
      Comparator<@Nullable Object> comparator,
      Rope inputs,
      Ordered sorted) {
    this.key = key;
    this.comparator = comparator;
    this.inputs = inputs;
    this.sorted = sorted;
  }

  @Override
  public Stage advance(Pass pass) {
    Labelling labelling = new Labelling(inputs, pass, key);
    return new Sorting(
        key,
        comparator,
        labelling.items,
        sorted.with(labelling.removed, labelling.added, this::compare, pass));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.sorted(Comparator.comparing(key, comparator));
  }

  private int compare(Item first, Item second) {
    int byKey = comparator.compare(first.key, second.key);
    return byKey != 0 ? byKey : Long.compare(first.label, second.label);
  }
}
