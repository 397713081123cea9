package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.KeyMarks;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.tracker.caching.Inputs;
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
  private final Ordered sorted;

  public Sorting(
      Function<@Nullable Object, @Nullable Object> key, Comparator<@Nullable Object> comparator) {
    this(key, comparator, Ordered.EMPTY);
  }

  private Sorting(
      Function<@Nullable Object, @Nullable Object> key,
      Comparator<@Nullable Object> comparator,
      Ordered sorted) {
    this.key = key;
    this.comparator = comparator;
    this.sorted = sorted;
  }

  @Override
  public Stage advance(Pass pass) {
    Ordered.Update update = sorted.new Update(comparator);
    for (RowChange row : pass.rows) {
      if (row.wasThere() && row.isThere() && mayKeep(row.oldKey(), row.key())) {
        update.replace(itemFor(row.key(), row), row.element());
        continue;
      }
      if (row.wasThere()) {
        update.remove(itemFor(row.oldKey(), row));
      }
      if (row.isThere()) {
        update.add(itemFor(row.key(), row), row.element());
      }
    }
    Ordered next = update.finish(pass);
    checkComparable(next.items);
    return new Sorting(key, comparator, next);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.sorted(Comparator.comparing(key, comparator));
  }

  /** A comparator of the user's must get the current key, even in place of an equal string. */
  private boolean mayKeep(@Nullable Object oldKey, @Nullable Object rowKey) {
    return oldKey == rowKey || (KeyMarks.know(comparator) && Inputs.same(oldKey, rowKey));
  }

  private Item itemFor(@Nullable Object rowKey, RowChange row) {
    return new Item(KeyMarks.of(rowKey, comparator), rowKey, row.label());
  }

  /** Marks keep keys of two classes from meeting. Compared, they throw as they do in a stream. */
  private void checkComparable(Rope items) {
    if (items.size() > 1) {
      Item first = Item.of(items.get(0));
      Item last = Item.of(items.get(items.size() - 1));
      if (!KeyMarks.areOfOneClass(first.mark, last.mark)) {
        int unused = comparator.compare(first.key, last.key);
        unused = comparator.compare(last.key, first.key);
      }
    }
  }
}
