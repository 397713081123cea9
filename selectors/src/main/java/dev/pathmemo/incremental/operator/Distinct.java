package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Kept;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code distinct}: logarithmic time for each change, and some hundred bytes for each different
 * element.
 */
public final class Distinct implements Stage {
  private final Groups equal;

  /** The first of each group. */
  private final Ordered firsts;

  public Distinct() {
    this(Groups.EMPTY, Ordered.EMPTY);
  }

  private Distinct(Groups equal, Ordered firsts) {
    this.equal = equal;
    this.firsts = firsts;
  }

  @Override
  public Stage advance(Pass pass) {
    Ordered.Update update = firsts.new Update(null);
    Groups next =
        equal.advance(
            pass,
            Kept::current,
            (before, after) -> {
              if (before != null) {
                update.remove(before.first());
              }
              if (after != null) {
                update.add(after.first(), after.members().elements.get(0));
              }
            });
    return new Distinct(next, update.finish(pass));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.distinct();
  }
}
