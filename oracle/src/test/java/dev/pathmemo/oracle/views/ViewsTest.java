package dev.pathmemo.oracle.views;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.incremental.ListDiff;
import dev.pathmemo.oracle.views.Boards.Board;
import dev.pathmemo.selectors.SelectorStats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Whatever the operators and the edits, a view equals its stream, keeps its instances, and calls no
 * function needlessly.
 */
class ViewsTest {
  private static final int STEPS = 25;

  /** Histories for each of the 200 tries. The long-oracle profile raises it. */
  private static final int HISTORIES = Integer.getInteger("oracle.views", 5);

  @Property(tries = 200, seed = "14", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void viewEqualsItsStream(@ForAll long seed) {
    Random seeds = new Random(seed);
    for (int i = 0; i < HISTORIES; i++) {
      checkHistory(seeds.nextLong());
    }
  }

  private static void checkHistory(long seed) {
    Random random = new Random(seed);
    Chain chain = new Chain(random);
    Boards boards = new Boards(random);
    Board computed = null;
    Object result = null;
    Object latest = null;
    for (int step = 0; step < STEPS; step++, boards.step()) {
      Board board = boards.current();
      String place = "%shistory %dL, step %d".formatted(chain.text, seed, step);
      SelectorStats stats = chain.view.stats();
      chain.counted.forEach(function -> function.calls = 0);
      Object next = chain.view.apply(board);
      Object expected = chain.plain.apply(board);
      assertThat(expected.equals(next) && next.equals(expected))
          .as("%s: %s, not %s", place, next, expected)
          .isTrue();
      // An undo is answered from the identity tier, and leaves the stages as they were.
      boolean ran = chain.view.stats().misses() > stats.misses();
      for (Chain.Counted function : chain.tellsCopies ? List.<Chain.Counted>of() : chain.counted) {
        assertThat((long) function.calls)
            .as("%s: calls", place)
            .isLessThanOrEqualTo(ran ? function.allowed(computed, board) : 0);
      }
      if (ran && !chain.tellsCopies) {
        checkInstances(latest, next, place);
        computed = board;
        latest = next;
      }
      if (result instanceof List<?> before) {
        checkDiff(before, (List<?>) next, place);
      }
      result = next;
    }
  }

  private static void checkInstances(Object before, Object after, String place) {
    if (after.equals(before)) {
      assertThat(after == before).as("%s: the same result", place).isTrue();
    } else if (before instanceof Map<?, ?> old && after instanceof Map<?, ?> fresh) {
      fresh.forEach(
          (key, group) ->
              assertThat(
                      !(group instanceof List<?>)
                          || !group.equals(old.get(key))
                          || group == old.get(key))
                  .as("%s: the same group", place)
                  .isTrue());
    }
  }

  private static void checkDiff(List<?> before, List<?> after, String place) {
    for (List<?> from : List.of(before, new ArrayList<>(before))) {
      ListDiff<Object> diff = ListDiff.between(from, after);
      List<Object> applied = new ArrayList<>(before);
      diff.applyTo(applied);
      List<Object> replayed = new ArrayList<>(before);
      diff.changes().forEach(change -> replay(change, replayed, place));
      assertThat(applied.equals(after) && replayed.equals(after))
          .as("%s: %s", place, diff)
          .isTrue();
    }
  }

  private static void replay(ListDiff.Change<Object> change, List<Object> list, String place) {
    if (change instanceof ListDiff.Insert<Object> insert) {
      list.add(insert.index(), insert.element());
    } else if (change instanceof ListDiff.Remove<Object> remove) {
      assertThat(list.remove(remove.index())).as(place).isEqualTo(remove.element());
    } else if (change instanceof ListDiff.Update<Object> update) {
      assertThat(list.set(update.index(), update.after())).as(place).isEqualTo(update.before());
    } else if (change instanceof ListDiff.Move<Object> move) {
      assertThat(list.remove(move.from())).as(place).isEqualTo(move.element());
      list.add(move.to(), move.element());
    }
  }
}
