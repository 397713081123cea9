package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The end of {@code count}, and of {@code sumLong}, whose input is the numbers: constant time for
 * each change. It overflows as a stream's does.
 */
public final class LongSum implements Stage {
  private final boolean counts;
  private final Long sum;

  private LongSum(boolean counts, Long sum) {
    this.counts = counts;
    this.sum = sum;
  }

  public static Stage ofNumbers() {
    return new LongSum(false, 0L);
  }

  public static Stage count() {
    return new LongSum(true, 0L);
  }

  @Override
  public Stage advance(Pass pass) {
    RowChanges rows = pass.rows;
    long[] change = {0};
    if (!counts) {
      rows.forEach(
          false,
          (before, after) -> {
            change[0] -= before == null ? 0 : numberOf(rows.rowOf(before));
            change[0] += after == null ? 0 : numberOf(rows.rowOf(after));
          });
    }
    long total = counts ? rows.size : sum + change[0];
    LongSum next = total == sum ? this : new LongSum(counts, total);
    pass.result = next.sum;
    return next;
  }

  @Override
  public boolean showsRows() {
    return false;
  }

  @Override
  public boolean showsOrder() {
    return false;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stream.of(input.mapToLong(this::numberOf).sum());
  }

  private long numberOf(@Nullable Object element) {
    return counts ? 1 : (Long) requireNonNull(element);
  }
}
