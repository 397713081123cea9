package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Splice;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The end of {@code sumLong}, whose input is the numbers: constant time for each change. It
 * overflows as a stream's does.
 */
public record LongSum(Long sum) implements Stage {
  @Override
  public Stage advance(Pass pass) {
    long total = sum;
    for (Splice splice : pass.splices) {
      total += sumOf(Arrays.stream(splice.inserted())) - sumOf(Arrays.stream(splice.removed()));
    }
    LongSum next = total == sum ? this : new LongSum(total);
    pass.result = next.sum;
    return next;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stream.of(sumOf(input));
  }

  private static long sumOf(Stream<@Nullable Object> numbers) {
    return numbers.mapToLong(number -> (Long) requireNonNull(number)).sum();
  }
}
