package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.selectors.compute.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code skip}, {@code limit} and {@code window}: logarithmic time for each change and each element
 * that it shifts in or out.
 *
 * @param selection gives the bounds, unless they are fixed
 */
public record Window(@Nullable Selection selection, Bounds bounds, Rope output) implements Stage {
  /** The index of the first row, and the most rows. */
  public record Bounds(int offset, int count) {
    public Bounds {
      if (offset < 0 || count < 0) {
        throw new IllegalArgumentException(
            "The window has the offset "
                + offset
                + " and the count "
                + count
                + ". Return 0 or more for each.");
      }
    }
  }

  /**
   * What stays is each stretch between two splices, as far as it lies in the window before and
   * after.
   */
  @Override
  public Stage advance(Pass pass) {
    Selection selected = selection == null ? null : selection.advance(pass);
    Bounds next = selected == null ? bounds : (Bounds) requireNonNull(selected.value());
    int size = Math.min(next.count, Math.max(0, pass.after.size() - next.offset));
    if (selected != null && !next.equals(bounds)) {
      pass.work.add(new Work(selected.function(), "window", size, selected.cause()));
    }
    List<Splice> changes = new ArrayList<>();
    int old = 0;
    int fresh = 0;
    long shift = (long) bounds.offset - next.offset;
    long start = -bounds.offset;
    for (int s = 0; s <= pass.splices.size(); s++) {
      Splice splice = s < pass.splices.size() ? pass.splices.get(s) : null;
      long from = Math.max(start, Math.max(0, -shift));
      long to =
          Math.min(
              splice == null ? output.size() : (long) splice.at() - bounds.offset,
              Math.min(output.size(), size - shift));
      if (from < to) {
        changes.add(
            change(pass, old, (int) from, next.offset + fresh, (int) (from + shift) - fresh));
        old = (int) to;
        fresh = (int) (to + shift);
      }
      start = splice == null ? start : (long) splice.end() - bounds.offset;
      shift += splice == null ? 0 : splice.growth();
    }
    changes.add(change(pass, old, output.size(), next.offset + fresh, size - fresh));
    return new Window(
        selected, next, pass.emit(output, Edits.of(Alignment.narrow(changes, Sameness.INSTANCE))));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Bounds now =
        selection == null ? bounds : (Bounds) requireNonNull(selection.function().plain(state));
    return input.skip(now.offset).limit(now.count);
  }

  /** Replaces a range of the output by so many rows of the input. */
  private Splice change(Pass pass, int oldFrom, int oldTo, int from, int count) {
    @Nullable Object[] rows = count == 0 ? Splice.NOTHING : pass.after.slice(from, from + count);
    Arrays.setAll(rows, i -> pass.output(rows[i]));
    return new Splice(oldFrom, output.slice(oldFrom, oldTo), rows);
  }
}
