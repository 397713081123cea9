package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Rope;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stages before a {@code limit}. As a stream does, they get only the start of the collection.
 * It grows whenever it gives too few rows.
 *
 * @param wanted the number of rows
 * @param length the number of elements
 */
record Prefix(List<Stage> stages, int wanted, int length, Rope output) implements Stage {
  private static final int SHORTEST = 128;

  /** A start is copied for each edit. Beyond this, finding the edit in the whole is quicker. */
  private static final int LONGEST = 2048;

  Prefix(List<Stage> stages, int wanted) {
    this(stages, wanted, Math.max(SHORTEST, 2 * wanted), Rope.EMPTY);
  }

  static boolean paysFor(long wanted) {
    return wanted <= LONGEST / 2;
  }

  @Override
  public Stage advance(Pass pass) {
    List<Stage> next = new ArrayList<>(stages);
    pass.prefix = length;
    next.replaceAll(stage -> stage.advance(pass));
    Object stateBefore = pass.stateBefore;
    pass.stateBefore = pass.state;
    while (pass.isCutShort && pass.after.size() < wanted) {
      pass.prefix = pass.prefix < LONGEST ? Math.min(4 * pass.prefix, LONGEST) : Integer.MAX_VALUE;
      next.replaceAll(stage -> stage.advance(pass));
    }
    pass.stateBefore = stateBefore;
    Rope rows = pass.prefix == length ? pass.after : pass.emit(output, pass.after);
    return new Prefix(next, wanted, pass.prefix, rows);
  }

  @Override
  public int distanceTo(@Nullable Object state) {
    return stages.stream().mapToInt(stage -> stage.distanceTo(state)).sum();
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stage.plain(stages, state, input);
  }
}
