package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code skip} and {@code limit}: logarithmic time for each change and each element that it shifts
 * in or out.
 */
final class Window implements Stage {
  private final int skipped;
  private final int limit;
  private final Rope output;

  Window(long skipped, long limit) {
    this(
        (int) Math.min(skipped, Integer.MAX_VALUE),
        (int) Math.min(limit, Integer.MAX_VALUE),
        Rope.EMPTY);
  }

  private Window(int skipped, int limit, Rope output) {
    this.skipped = skipped;
    this.limit = limit;
    this.output = output;
  }

  /**
   * What stays is each stretch between two splices, as far as it lies in the window before and
   * after.
   */
  @Override
  public Stage advance(Pass pass) {
    int size = Math.min(limit, Math.max(0, pass.after.size() - skipped));
    List<Splice> changes = new ArrayList<>();
    int old = 0;
    int fresh = 0;
    long shift = 0;
    long start = -skipped;
    for (int s = 0; s <= pass.splices.size(); s++) {
      Splice next = s < pass.splices.size() ? pass.splices.get(s) : null;
      long from = Math.max(start, Math.max(0, -shift));
      long to =
          Math.min(
              next == null ? output.size() : (long) next.at() - skipped,
              Math.min(output.size(), size - shift));
      if (from < to) {
        changes.add(change(pass, old, (int) from, fresh, (int) (from + shift)));
        old = (int) to;
        fresh = (int) (to + shift);
      }
      start = next == null ? start : (long) next.end() - skipped;
      shift += next == null ? 0 : next.growth();
    }
    changes.add(change(pass, old, output.size(), fresh, size));
    return new Window(
        skipped, limit, pass.emit(output, Edits.of(Alignment.narrow(changes, Sameness.INSTANCE))));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.skip(skipped).limit(limit);
  }

  private Splice change(Pass pass, int oldFrom, int oldTo, int from, int to) {
    @Nullable Object[] rows =
        from == to ? Splice.NOTHING : pass.after.slice(skipped + from, skipped + to);
    Arrays.setAll(rows, i -> pass.output(rows[i]));
    return new Splice(oldFrom, output.slice(oldFrom, oldTo), rows);
  }
}
