package dev.pathmemo.oracle.views;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.incremental.ListDiff;
import dev.pathmemo.oracle.Effort;
import dev.pathmemo.oracle.views.Boards.Board;
import dev.pathmemo.selectors.SelectorStats;
import dev.pathmemo.testing.ThinnedTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/**
 * Whatever the operators and the edits, a view equals its stream, has the state's current objects,
 * keeps its own instances, and calls no function needlessly.
 */
@Tag("values")
class ViewsTest {
  private static final int STEPS = 25;

  /** Histories for each of the 200 tries. The long-oracle profile raises it. */
  private static final int HISTORIES = Integer.getInteger("oracle.views", 5);

  @Property(tries = 200, seed = "14", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void viewEqualsItsStream(@ForAll long seed) {
    Random seeds = new Random(seed + Effort.SEED);
    for (int i = 0; i < HISTORIES; i++) {
      checkHistory(seeds.nextLong());
    }
  }

  private static void checkHistory(long seed) {
    Random random = new Random(seed);
    Chain chain = new Chain(random);
    Boards boards = new Boards(random);
    Set<Object> everInState = Collections.newSetFromMap(new IdentityHashMap<>());
    Board computed = null;
    Object result = null;
    Object latest = null;
    for (int step = 0; step < STEPS; step++, boards.step()) {
      Board board = boards.current();
      String place = "%shistory %dL, step %d".formatted(chain.text, seed, step);
      // A long start grows as a limit needs it, and among very many new elements a moved one may
      // run.
      chain.isCounted &= board.list().size() < (chain.isLazy ? 128 : 2048);
      SelectorStats stats = chain.view.stats();
      Object next = chain.view.apply(board);
      Object expected = chain.plain.apply(board);
      assertThat(expected.equals(next) && next.equals(expected))
          .as("%s: %s, not %s", place, next, expected)
          .isTrue();
      // An undo is answered from the identity tier, and leaves the stages as they were.
      boolean ran = chain.view.stats().misses() > stats.misses();
      everInState.addAll(board.list());
      everInState.addAll(board.users().values());
      assertThat(haveSameState(expected, next, everInState))
          .as("%s: the current instances", place)
          .isTrue();
      checkCalls(chain, board, ran, everInState, place);
      if (ran) {
        checkInstances(latest, next, place);
        if (isCounted(chain) && chain.outlastsReload && isReload(computed, board)) {
          assertThat(next == latest).as("%s: the same result after a reload", place).isTrue();
        }
        computed = board;
        latest = next;
      }
      if (result instanceof List<?> before) {
        checkDiff(before, (List<?>) next, place);
      }
      result = next;
    }
  }

  private static boolean isCounted(Chain chain) {
    return chain.isCounted && !ThinnedTable.isInUse();
  }

  /** Keys that share a hash code may change their order in a map that stays equal. */
  private static boolean isReload(Board before, Board after) {
    return after.equals(before)
        && after.hashed().values().equals(before.hashed().values())
        && List.copyOf(after.copied().values()).equals(List.copyOf(before.copied().values()));
  }

  /** Whether two equal results have the same instance wherever either has an object of a state. */
  private static boolean haveSameState(Object expected, Object actual, Set<Object> state) {
    if (state.contains(expected) || state.contains(actual)) {
      return expected == actual;
    }
    if (expected instanceof Map<?, ?> first && actual instanceof Map<?, ?> second) {
      Map<Object, Object> keys = new HashMap<>();
      second.keySet().forEach(key -> keys.put(key, key));
      return first.keySet().stream()
          .allMatch(
              key ->
                  haveSameState(key, keys.get(key), state)
                      && haveSameState(first.get(key), second.get(key), state));
    }
    List<?> first = partsOf(expected);
    List<?> second = partsOf(actual);
    return IntStream.range(0, first.size())
        .allMatch(i -> haveSameState(first.get(i), second.get(i), state));
  }

  private static List<?> partsOf(Object result) {
    if (result instanceof Chain.Owned row) {
      return List.of(row.task(), row.owner());
    }
    if (result instanceof Optional<?> chosen) {
      return chosen.stream().toList();
    }
    return result instanceof List<?> list ? list : List.of();
  }

  private static void checkCalls(
      Chain chain, Board board, boolean ran, Set<Object> everInState, String place) {
    Set<Object> current = Collections.newSetFromMap(new IdentityHashMap<>());
    current.addAll(board.list());
    for (Chain.Counted function : chain.counted) {
      assertThat(function.given)
          .as("%s: an old copy was passed on", place)
          .allMatch(task -> current.contains(task) || !everInState.contains(task));
      if (isCounted(chain)) {
        assertThat((long) function.given.size())
            .as("%s: calls", place)
            .isLessThanOrEqualTo(ran ? function.allowedAtMiss(board) : 0);
      }
    }
    chain.counted.forEach(function -> function.endStep(ran));
  }

  private static void checkInstances(Object before, Object after, String place) {
    if (haveSameElements(before, after)) {
      assertThat(after == before).as("%s: the same result", place).isTrue();
    } else if (before instanceof Map<?, ?> old && after instanceof Map<?, ?> fresh) {
      fresh.forEach(
          (key, group) ->
              assertThat(!haveSameElements(old.get(key), group) || group == old.get(key))
                  .as("%s: the same group", place)
                  .isTrue());
    }
  }

  private static boolean haveSameElements(Object before, Object after) {
    return before instanceof List<?> old
        && after instanceof List<?> fresh
        && old.equals(fresh)
        && IntStream.range(0, old.size())
            .allMatch(i -> old.get(i) == fresh.get(i) || old.get(i) instanceof Integer);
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
      assertThat(haveSameElements(applied, after)).as("%s: instances on screen", place).isTrue();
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
