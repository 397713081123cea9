package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code filter}: logarithmic time for each change, and ten bytes for each element. */
public final class Filter implements Stage {
  /**
   * An element's weight is its verdict, so that the weight before it is its index in the output.
   */
  private static final Rope NO_VERDICTS = Rope.weighing(verdict -> passes(verdict) ? 1 : 0);

  private final Cells verdicts;
  private final Rope output;

  public Filter(ElementFunction test) {
    this(new Cells(test, NO_VERDICTS), Rope.EMPTY);
  }

  private Filter(Cells verdicts, Rope output) {
    this.verdicts = verdicts;
    this.output = output;
  }

  @Override
  public Stage advance(Pass pass) {
    Cells.Update update = verdicts.new Update(pass);
    List<Splice> changes = new ArrayList<>();
    for (int s = 0; s < update.splices.size(); s++) {
      Splice input = update.inputs.get(s);
      Splice verdict = update.splices.get(s);
      int at = verdicts.results.weightBefore(input.at());
      if (input.removed() == input.inserted()) {
        addFlipped(at, input.removed(), verdict, changes);
      } else {
        changes.add(
            new Splice(
                at,
                passing(input.removed(), verdict.removed()),
                passing(input.inserted(), verdict.inserted())));
      }
    }
    return new Filter(update.finish(), pass.emit(output, changes));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.filter(element -> passes(verdicts.function.plain(state, element)));
  }

  /** For elements that stay where they are, only a changed verdict is a change. */
  private static void addFlipped(
      int start, @Nullable Object[] elements, Splice verdicts, List<Splice> changes) {
    for (int i = 0, at = start; i < elements.length; i++) {
      boolean was = passes(verdicts.removed()[i]);
      if (was != passes(verdicts.inserted()[i])) {
        @Nullable Object[] one = {elements[i]};
        changes.add(
            was ? new Splice(at, one, Splice.NOTHING) : new Splice(at, Splice.NOTHING, one));
      }
      at += was ? 1 : 0;
    }
  }

  private static @Nullable Object[] passing(
      @Nullable Object[] elements, @Nullable Object[] verdicts) {
    @Nullable Object[] kept = new Object[elements.length];
    int count = 0;
    for (int i = 0; i < elements.length; i++) {
      if (passes(verdicts[i])) {
        kept[count++] = elements[i];
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static boolean passes(@Nullable Object verdict) {
    return (Boolean) requireNonNull(verdict);
  }
}
