package dev.pathmemo.incremental.operator;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the rows of a {@link Chain} in a rope, for a stage that needs their indexes: logarithmic
 * time for each change, and about fifty bytes for each row.
 */
record Listing(Ordered rows) implements Stage {
  @Override
  public Stage advance(Pass pass) {
    Ordered.Update update = rows.new Update(null);
    for (RowChange row : pass.rows) {
      Item item = new Item(row.label(), null, 0);
      if (!row.isThere()) {
        update.remove(item);
      } else if (row.wasThere()) {
        update.replace(item, row.element());
      } else {
        update.add(item, row.element());
      }
    }
    return new Listing(update.finish(pass));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input;
  }
}
