package dev.pathmemo.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.oracle.Model.Branch;
import dev.pathmemo.oracle.Model.Pair;
import dev.pathmemo.oracle.Model.Twin;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.ThinnedTable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/**
 * On long lists, a run takes over the last run's table and proxies, and the selectors of one store
 * share their scans and weak keys. None of that may change a value, or whether a function reruns.
 */
@Tag("oracle")
@Tag("values")
class LongListsTest {
  private static final int STEPS = 40;
  private static final int WITH_HELPERS = 9;
  private static final int HISTORIES = Math.max(1, Effort.SCALE / 20);

  private static final List<Function<List<Branch>, Object>> OF_LIST =
      List.of(
          list -> list.stream().map(Branch::number).filter(n -> n % 2 == 0).toList(),
          list -> list.stream().filter(b -> b.number() % 3 == 0).toList(),
          list -> list.stream().map(b -> b.number() % 4 == 0 ? depthOf(b) : -1).toList(),
          list ->
              list.stream()
                  .map(b -> leafOf(b.left()) + depthOf(b.right()) + leafOf(b.left()))
                  .toList(),
          list -> list.stream().filter(b -> b.number() > 2).map(Branch::left).toList(),
          list ->
              list.stream()
                  .sorted(Comparator.comparing(Branch::number))
                  .map(LongListsTest::depthOf)
                  .toList(),
          list -> list.stream().takeWhile(b -> b.number() < 40).count(),
          list ->
              IntStream.range(1, list.size())
                  .map(i -> list.get(list.size() - i).number())
                  .boxed()
                  .toList(),
          list ->
              list.stream()
                  .map(b -> b.number() + " " + Objects.equals(b.left(), list.get(0).left()))
                  .toList(),
          new WithHelpers());

  /** A parallel stream is an escape. As a lambda, it would be one for its neighbours too. */
  private static final class WithHelpers implements Function<List<Branch>, Object> {
    @Override
    public Object apply(List<Branch> list) {
      return list.stream().mapToInt(Branch::number).sum() % 3 == 0
          ? list.parallelStream().mapToInt(LongListsTest::depthOf).sum()
          : -1;
    }
  }

  private static final List<Function<Seq<Branch>, Object>> OF_SEQ =
      List.of(
          seq -> seq.filter(b -> b.number() % 2 == 0).map(Branch::number),
          seq -> seq.filter(b -> b.number() % 3 == 0),
          seq -> seq.map(b -> b.number() % 4 == 0 ? depthOf(b) : -1),
          seq -> seq.sortBy(Branch::number).take(5).map(Branch::right));

  private Random random;
  private int classes;

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aSelectorWithAPastActsLikeANewOne(@ForAll long seed) {
    random = new Random(seed + Effort.SEED);
    for (int i = 0; i < HISTORIES; i++) {
      classes = 1 + random.nextInt(15);
      check(OF_LIST, List::copyOf);
      check(OF_SEQ, Vector::ofAll);
    }
  }

  private <C> void check(List<Function<C, Object>> functions, Function<List<Branch>, C> collect) {
    List<Selector<C, Object>> selectors = new ArrayList<>();
    List<Selector<C, Object>> forgetful = new ArrayList<>();
    for (Function<C, Object> function : functions) {
      selectors.add(Selectors.memoize(function));
      forgetful.add(Selectors.memoize(function));
    }
    List<Branch> elements = new ArrayList<>();
    for (int i = 64 + random.nextInt(250); i > 0; i--) {
      elements.add(branch(2));
    }
    List<C> history = new ArrayList<>();
    Map<Integer, C> lastSeen = new HashMap<>();
    for (int step = 0; step < STEPS; step++) {
      C state = collect.apply(elements);
      Judge judge = new Judge(state);
      for (int i = 0; i < functions.size(); i++) {
        // Some fall behind, so that they compare other versions than the rest.
        if (i % 2 == 1 && random.nextInt(4) == 0) {
          continue;
        }
        C before = lastSeen.put(i, state);
        Function<C, Object> function = functions.get(i);
        Selector<C, Object> selector = selectors.get(i);
        long misses = selector.stats().misses();
        assertThat(judge.faultOf(selector.apply(state), function.apply(state)))
            .as("function %d, step %d", i, step)
            .isNull();
        if (before != null && i != WITH_HELPERS && !ThinnedTable.isInUse()) {
          assertThat(selector.stats().misses() > misses)
              .as("rerun of function %d, step %d", i, step)
              .isEqualTo(rerunsWithNoPast(forgetful.get(i), before, state));
        }
      }
      history.add(state);
      if (random.nextInt(8) == 0) {
        goBack(functions, selectors, history.get(random.nextInt(step + 1)));
      }
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        edit(elements);
      }
    }
  }

  /** An earlier state is still known to the selectors whose results cannot have been collected. */
  private static <C> void goBack(
      List<Function<C, Object>> functions, List<Selector<C, Object>> selectors, C state) {
    for (int i : new int[] {2, 0}) {
      long hits = selectors.get(i).stats().identityHits();
      assertThat(selectors.get(i).apply(state)).isEqualTo(functions.get(i).apply(state));
      assertThat(selectors.get(i).stats().identityHits()).isEqualTo(hits + 1);
    }
  }

  /** A cleared selector is as a new one, but need not verify its function again. */
  private static <C> boolean rerunsWithNoPast(Selector<C, Object> selector, C before, C after) {
    selector.clear();
    long misses = selector.stats().misses();
    Object unused = selector.apply(before);
    unused = selector.apply(after);
    return selector.stats().misses() == misses + 2;
  }

  private void edit(List<Branch> elements) {
    int at = random.nextInt(elements.size());
    Branch old = elements.get(at);
    Branch other = elements.get(random.nextInt(elements.size()));
    switch (random.nextInt(16)) {
      case 0 -> elements.add(at, branch(2));
      case 1 -> elements.remove(at);
      case 2 -> elements.add(random.nextInt(elements.size() - 1), elements.remove(at));
      case 3 -> elements.set(at, other);
      case 4 ->
          elements.set(
              at,
              like(old, random.nextBoolean() ? other : other.left(), old.right(), old.number()));
      case 5 -> Collections.rotate(elements, at);
      case 6 -> elements.set(at, like(old, part(1), old.right(), old.number()));
      case 7, 8 -> elements.set(at, like(old, old.left(), part(1), old.number()));
      case 9 -> elements.set(at, like(old, copy(old.left()), old.right(), old.number()));
      case 10, 11, 12, 13 ->
          elements.set(at, like(old, withOtherLeaf(old.left()), old.right(), old.number()));
      default -> elements.set(at, like(old, old.left(), old.right(), random.nextInt(41)));
    }
  }

  private Object withOtherLeaf(Object part) {
    if (!(part instanceof Branch b)) {
      return part(0);
    }
    return random.nextBoolean()
        ? like(b, withOtherLeaf(b.left()), b.right(), b.number())
        : like(b, b.left(), withOtherLeaf(b.right()), b.number());
  }

  private static Object copy(Object part) {
    return part instanceof Branch b ? like(b, copy(b.left()), b.right(), b.number()) : part;
  }

  private Object part(int depth) {
    return depth > 0 && random.nextInt(3) > 0
        ? branch(depth - 1)
        : random.nextBoolean() ? "a" : (Object) random.nextInt(3);
  }

  private Branch branch(int depth) {
    int pick = random.nextInt(4);
    while ((classes >> pick & 1) == 0) {
      pick = (pick + 1) % 4;
    }
    return build(pick, part(depth), part(depth), random.nextInt(40));
  }

  private static Branch like(Branch model, Object left, Object right, int number) {
    return build(
        model instanceof Pair ? 0 : model instanceof Twin ? 1 : model instanceof Model.Item ? 2 : 3,
        left,
        right,
        number);
  }

  private static Branch build(int type, Object left, Object right, int number) {
    return switch (type) {
      case 0 -> new Pair(left, right, number);
      case 1 -> new Twin(left, right, number);
      case 2 -> ImmutableItem.of(left, right, number);
      default -> ImmutableShelf.of(left, right, number);
    };
  }

  private static int depthOf(Object part) {
    return part instanceof Branch branch ? branch.number() % 2 + 2 * depthOf(branch.left()) : 0;
  }

  /** Reads different fields of objects that lie at the same place. */
  private static String leafOf(Object part) {
    return part instanceof Branch b
        ? leafOf(b.number() % 2 == 0 ? b.left() : b.right())
        : part instanceof Integer n ? "#" + n : "text";
  }
}
