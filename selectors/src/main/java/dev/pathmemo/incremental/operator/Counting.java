package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.Splice;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The end of {@code countBy}, whose input is the keys: logarithmic time for each change. */
public final class Counting implements Stage {
  private final KeyIndex counts;
  private final Object result;

  public Counting() {
    this(KeyIndex.EMPTY);
  }

  private Counting(KeyIndex counts) {
    this.counts = counts;
    this.result = counts.asMap(null);
  }

  @Override
  public Stage advance(Pass pass) {
    Map<@Nullable Object, Long> differences = new HashMap<>();
    for (Splice splice : pass.splices) {
      for (Object key : splice.removed()) {
        differences.merge(key, -1L, Long::sum);
      }
      for (Object key : splice.inserted()) {
        differences.merge(key, 1L, Long::sum);
      }
    }
    Map<@Nullable Object, @Nullable Long> changes = new HashMap<>();
    differences.forEach(
        (key, difference) -> {
          if (difference != 0) {
            long count = difference + (counts.get(key) instanceof Long known ? known : 0);
            changes.put(key, count == 0 ? null : count);
          }
        });
    Counting next = changes.isEmpty() ? this : new Counting(counts.with(changes));
    pass.result = next.result;
    return next;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Map<@Nullable Object, Long> all = new HashMap<>();
    input.forEachOrdered(key -> all.merge(key, 1L, Long::sum));
    return Stream.of(all);
  }
}
