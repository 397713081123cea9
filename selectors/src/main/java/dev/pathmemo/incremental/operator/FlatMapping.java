package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The end of {@code flatMap}, whose input is what {@link #toArray} gives: logarithmic time for each
 * part that changes, and about fifty bytes for each part.
 */
public final class FlatMapping implements Stage {
  private final Ordered parts;

  public FlatMapping() {
    this(Ordered.EMPTY);
  }

  private FlatMapping(Ordered parts) {
    this.parts = parts;
  }

  /** Null counts as empty, as in a stream. The verifier reads this, so it stays simple. */
  public static Object toArray(@Nullable Iterable<?> parts) {
    if (parts instanceof Collection<?> collection) {
      return collection.toArray(new Object[0]);
    }
    List<@Nullable Object> all = new ArrayList<>();
    if (parts != null) {
      parts.forEach(all::add);
    }
    return all.toArray();
  }

  @Override
  public Stage advance(Pass pass) {
    Ordered.Update update = parts.new Update(null);
    for (RowChange row : pass.rows) {
      int had = row.wasThere() ? partsIn(row.oldElement()).length : 0;
      @Nullable Object[] fresh = row.isThere() ? partsIn(row.element()) : Splice.NOTHING;
      for (int i = 0; i < Math.max(had, fresh.length); i++) {
        Item item = new Item(row.label(), null, i);
        if (i >= fresh.length) {
          update.remove(item);
        } else if (i < had) {
          update.replace(item, fresh[i]);
        } else {
          update.add(item, fresh[i]);
        }
      }
    }
    return new FlatMapping(update.finish(pass));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.flatMap(element -> Arrays.stream(partsIn(element)));
  }

  private static @Nullable Object[] partsIn(@Nullable Object array) {
    return (Object[]) requireNonNull(array);
  }
}
