package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.testing.Heap;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An entry that is not the latest holds what it read, and not its input. */
class OlderEntriesTest {
  record Tenant(String plan, long seats, List<String> users) {}

  record Snapshot(Map<Integer, Tenant> tenants) {}

  record Id(int value) {}

  record Row(Id id, String plan) {}

  private static final SelectorOptions LARGE = SelectorOptions.defaults().withSize(1_000);

  private final List<WeakReference<Object>> snapshots = new ArrayList<>();
  private final List<WeakReference<Object>> unreadParts = new ArrayList<>();

  /** All its parts are new, and equal to those of any other but for tenant 0's plan. */
  private Snapshot load(String firstPlan) {
    Map<Integer, Tenant> tenants = new HashMap<>();
    for (int id = 0; id < 100; id++) {
      tenants.put(
          id, new Tenant(id == 0 ? firstPlan : "plan " + id, 1_000 + id, List.of("u" + id)));
    }
    Snapshot snapshot = new Snapshot(tenants);
    snapshots.add(new WeakReference<>(snapshot));
    unreadParts.add(new WeakReference<>(tenants.get(0).users()));
    return snapshot;
  }

  /** Asks for each id on a snapshot of its own, lets those die, and asks again on a new one. */
  private <R> List<R> askAcrossReloads(
      BiFunction<Snapshot, Integer, R> selector, String firstPlan) {
    IntStream.range(0, 20).forEach(id -> assertThat(selector.apply(load("free"), id)).isNotNull());
    assertThat(Heap.survivors(snapshots)).isEqualTo(1);
    assertThat(Heap.survivors(unreadParts)).isEqualTo(1);
    Snapshot last = load(firstPlan);
    return IntStream.range(0, 20).mapToObj(id -> selector.apply(last, id)).toList();
  }

  @Test
  void itStillHitsWhenWhatItReadIsUnchanged() {
    BiSelector<Snapshot, Integer, String> plan =
        Selectors.memoizeWithArgs((s, id) -> s.tenants().get(id).plan(), LARGE);

    assertThat(askAcrossReloads(plan, "paid")).startsWith("paid", "plan 1", "plan 2");
    assertThat(plan.stats().runs()).isEqualTo(21);
    assertThat(plan.explain().toString()).contains("tenants[0].plan", "\"free\"", "\"paid\"");
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void primitiveCountsByItsValueWhereBoxesCountByInstance() {
    Long constant = 5_000L;
    BiSelector<Snapshot, Integer, Boolean> isLarge =
        Selectors.memoizeWithArgs(
            (s, id) ->
                (Object) Long.valueOf(s.tenants().get(id).seats())
                    == (Object) List.of(constant).get(0),
            LARGE);

    assertThat(askAcrossReloads(isLarge, "free")).containsOnly(false);
    assertThat(isLarge.stats().misses()).isEqualTo(20);
  }

  @Test
  void innerSelectorIsAskedWhetherItsResultStands() {
    Selector<Tenant, Integer> length = Selectors.memoize(t -> t.plan().length(), LARGE);
    BiSelector<Snapshot, Integer, String> label =
        Selectors.memoizeWithArgs((s, id) -> "length " + length.apply(s.tenants().get(id)), LARGE);

    assertThat(askAcrossReloads(label, "paid")).startsWith("length 4", "length 6");
    assertThat(label.stats().runs()).isEqualTo(20);
    assertThat(length.stats().runs()).isEqualTo(21);
  }

  @Test
  void resultThatHoldsItsIdOutlastsACollection() {
    List<Id> ids = IntStream.range(0, 20).mapToObj(Id::new).toList();
    BiSelector<Snapshot, Id, Row> row =
        Selectors.memoizeWithArgs(
            (s, id) -> new Row(id, s.tenants().get(id.value()).plan()), LARGE);

    assertThat(askAcrossReloads((s, n) -> row.apply(s, ids.get(n)), "free"))
        .startsWith(new Row(ids.get(0), "free"));
    assertThat(row.stats().runs()).isEqualTo(20);
  }

  @Test
  void resultThatHoldsTheStateLastsWhileThatIsTheLatest() {
    BiSelector<Snapshot, Integer, IntSupplier> lazy =
        Selectors.memoizeWithArgs((s, id) -> () -> s.tenants().size() + id, LARGE);
    Snapshot snapshot = load("free");
    IntStream.range(0, 5).forEach(id -> assertThat(lazy.apply(snapshot, id)).isNotNull());
    long runs = lazy.stats().runs();

    assertThat(Heap.survivors(snapshots)).isEqualTo(1);
    assertThat(IntStream.range(0, 5).map(id -> lazy.apply(snapshot, id).getAsInt()))
        .containsExactly(100, 101, 102, 103, 104);
    assertThat(lazy.stats().runs()).isEqualTo(runs);
  }

  @Test
  void objectThatWasReachedInsideAReturnedPartTooMustStayTheSame() {
    record Box(Tenant tenant) {}
    record Pair(Box box, Tenant tenant) {}
    record Answer(Box box, boolean isEqual) {}
    BiSelector<Pair, Integer, Answer> answer =
        Selectors.memoizeWithArgs(
            (p, n) ->
                new Answer(
                    p.box(),
                    p.tenant().seats() > 0 && Objects.equals(p.box().tenant(), p.tenant())),
            LARGE);
    Box box = new Box(new Tenant("free", 1, List.of()));
    for (int n = 0; n < 2; n++) {
      Pair pair = new Pair(box, box.tenant());
      snapshots.add(new WeakReference<>(pair));
      assertThat(answer.apply(pair, n).isEqual()).isTrue();
    }
    assertThat(Heap.survivors(snapshots)).isEqualTo(1);

    assertThat(answer.apply(new Pair(box, new Tenant("paid", 1, List.of())), 0).isEqual())
        .isFalse();
    assertThat(answer.stats().runs()).isEqualTo(3);
  }

  @Test
  void viewLetsGoOfTheStateForWhichItMissed() {
    record Board(List<Integer> numbers, int cursor) {}
    List<Integer> numbers = List.of(1, 2, 3);
    Selector<Board, Long> sum = Each.of(Board::numbers).sumLong(n -> n);
    for (int cursor = 0; cursor < 3; cursor++) {
      Board board = new Board(numbers, cursor);
      snapshots.add(new WeakReference<>(board));
      assertThat(sum.apply(board)).isEqualTo(6);
    }

    assertThat(Heap.survivors(snapshots)).isEqualTo(1);
    assertThat(sum.apply(new Board(List.of(1, 2, 3, 4), 0))).isEqualTo(10);
    assertThat(sum.stats().runs()).isEqualTo(4);
  }
}
