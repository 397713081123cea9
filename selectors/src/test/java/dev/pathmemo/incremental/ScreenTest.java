package dev.pathmemo.incremental;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sorting and paging by the state, totals, and the entries of maps. */
class ScreenTest {
  record Trade(int id, String book, long lots, BigDecimal fee) {}

  record Ui(boolean byLots, int first, int rows, long least) {}

  record Blotter(List<Trade> trades, Ui ui) {}

  record Books(Map<String, Trade> plain, io.vavr.collection.HashMap<String, Trade> vavr) {}

  private static final Ui START = new Ui(false, 0, 10, 0);

  private final AtomicInteger runs = new AtomicInteger();
  private final List<Trade> trades =
      IntStream.range(0, 5000)
          .mapToObj(
              id -> new Trade(id, "book " + id % 4, id * 7919L % 1000, BigDecimal.valueOf(id, 2)))
          .collect(Collectors.toCollection(ArrayList::new));

  private <T> T counted(T value) {
    runs.incrementAndGet();
    return value;
  }

  private Blotter blotter(Ui ui) {
    return new Blotter(List.copyOf(trades), ui);
  }

  private static Comparator<Trade> orderOf(Blotter blotter) {
    return blotter.ui().byLots() ? comparing(Trade::lots) : comparing(Trade::id).reversed();
  }

  @Test
  void newSortOrPageRunsNoFilterAndAPageTurnSortsNothing() {
    AtomicInteger comparisons = new AtomicInteger();
    Selector<Blotter, List<Trade>> page =
        Each.of(Blotter::trades)
            .filter(trade -> counted(trade.id() % 2 == 0))
            .sortedByState(
                b -> {
                  Comparator<Trade> order = orderOf(b);
                  return (x, y) -> comparisons.incrementAndGet() > 0 ? order.compare(x, y) : 0;
                })
            .window(b -> b.ui().first(), b -> b.ui().rows())
            .toList();
    boolean byLots = true;
    for (Ui ui :
        List.of(
            START,
            new Ui(false, 5, 10, 0),
            new Ui(true, 5, 10, 0),
            new Ui(true, 2495, 10, 0),
            new Ui(true, 9000, 3, 0))) {
      Blotter blotter = blotter(ui);
      comparisons.set(0);
      assertThat(page.apply(blotter))
          .isEqualTo(
              trades.stream()
                  .filter(t -> t.id() % 2 == 0)
                  .sorted(orderOf(blotter))
                  .skip(ui.first())
                  .limit(ui.rows())
                  .toList());
      assertThat(comparisons.get() > 0).isEqualTo(ui.byLots() != byLots);
      byLots = ui.byLots();
    }
    assertThat(runs).hasValue(5000);
    assertThatThrownBy(() -> page.apply(blotter(new Ui(true, -1, 10, 0))))
        .hasMessageContaining("offset -1");
  }

  @Test
  void explanationNamesThePropertyAndTheRowsOfEachStage() {
    Selector<Blotter, List<Integer>> page =
        Each.of(Blotter::trades)
            .filter((b, trade) -> trade.lots() >= b.ui().least())
            .window(b -> b.ui().first(), b -> 10)
            .map(Trade::id)
            .toList();
    List<Trade> all = List.copyOf(trades);
    List<String> texts = new ArrayList<>();
    for (Ui ui :
        List.of(START, new Ui(true, 0, 10, 0), new Ui(true, 2, 10, 0), new Ui(true, 2, 10, 1))) {
      assertThat(page.apply(new Blotter(all, ui))).hasSize(10);
      texts.add(page.explain().reason() + " " + page.explain().stages());
    }

    assertThat(texts)
        .containsExactly(
            "first call [filter for 5000 rows, window for 10 rows, map for 10 rows]",
            "ui was replaced []",
            "ui.first: 0 -> 2 [window for 10 rows, map for 2 rows]",
            "ui.least: 0 -> 1 [filter for 5000 rows, map for 1 row]");
  }

  @Test
  void reduceCostsTheEdit() {
    Selector<Blotter, BigDecimal> fees =
        Each.of(Blotter::trades)
            .map(Trade::fee)
            .reduce(BigDecimal.ZERO, (a, b) -> counted(a.add(b)));
    assertThat(fees.apply(blotter(START))).isEqualTo("124975.00");
    runs.set(0);
    trades.set(70, new Trade(70, "book 0", 0, new BigDecimal("0.705")));

    assertThat(fees.apply(blotter(START))).isEqualTo("124975.005");
    assertThat(runs.get()).isLessThan(100);
    assertThat(fees.apply(new Blotter(List.of(), START))).isSameAs(BigDecimal.ZERO);
  }

  @Test
  void eachGroupHasAViewOfItsOwn() {
    Selector<Blotter, Map<String, List<Integer>>> top =
        Each.of(Blotter::trades)
            .groupBy(
                Trade::book,
                group ->
                    group
                        .filter((b, trade) -> counted(trade.lots() >= b.ui().least()))
                        .sortedBy(Trade::lots)
                        .limit(3)
                        .map(Trade::id)
                        .toList());
    Map<String, List<Integer>> before = top.apply(blotter(START));
    trades.set(1, new Trade(1, "book 0", 0, BigDecimal.ZERO));
    Map<String, List<Integer>> after = top.apply(blotter(new Ui(true, 1, 1, 0)));

    assertThat(after.get("book 0")).containsExactly(0, 1, 1000);
    assertThat(after.get("book 2")).isSameAs(before.get("book 2"));
    assertThat(runs).hasValue(5001);
    assertThat(top.apply(blotter(new Ui(true, 1, 1, 999))))
        .containsEntry("book 0", List.of())
        .containsEntry("book 1", List.of(321, 1321, 2321));
  }

  @Test
  void groupsNest() {
    Selector<Blotter, Map<String, Map<Boolean, Long>>> lots =
        Each.of(Blotter::trades)
            .groupBy(
                Trade::book,
                book ->
                    book.groupBy(
                        trade -> trade.id() < 8,
                        part -> part.sumLong(trade -> counted(trade.lots()))));
    assertThat(lots.apply(blotter(START))).hasSize(4);
    trades.remove(4);

    assertThat(lots.apply(blotter(START)))
        .isEqualTo(
            trades.stream()
                .collect(
                    Collectors.groupingBy(
                        Trade::book,
                        Collectors.groupingBy(
                            t -> t.id() < 8, Collectors.summingLong(Trade::lots)))));
    assertThat(runs).hasValue(5000);
  }

  @Test
  void viewOfAGroupMustStartFromTheGroup() {
    Each<Blotter, Trade> all = Each.of(Blotter::trades);

    assertThatThrownBy(() -> all.groupBy(Trade::book, group -> all.count()))
        .hasMessageContaining("does not start from the group");
    assertThatThrownBy(
            () -> all.groupBy(Trade::book, group -> group.limit(group.count().apply(null)).count()))
        .hasMessageContaining("Use the selector that groupBy returns");
  }

  @Test
  void oneChangedEntryRunsOnce() {
    Map<String, Trade> plain = new HashMap<>();
    trades.subList(0, 500).forEach(trade -> plain.put("#" + trade.id(), trade));
    var vavr = io.vavr.collection.HashMap.ofAll(plain);
    Function<Map.Entry<String, Trade>, String> label =
        entry -> counted(entry.getKey() + entry.getValue().lots());
    List<Selector<Books, ? extends Collection<String>>> views =
        List.of(
            Each.entriesOf(Books::plain).map(label).toList(),
            Each.entriesOf(Books::vavr).map(label).toList(),
            Each.of((Books books) -> books.plain().entrySet()).map(label).toList(),
            Selectors.mapEach(books -> books.plain().entrySet(), label));
    Books before = new Books(Map.copyOf(plain), vavr);
    views.forEach(view -> assertThat(view.apply(before)).hasSize(500));
    Trade added = new Trade(-1, "", 7, BigDecimal.ONE);
    plain.put("new", added);
    Books after = new Books(Map.copyOf(plain), vavr.put("new", added));

    List<String> labels =
        plain.entrySet().stream().map(entry -> entry.getKey() + entry.getValue().lots()).toList();
    views.forEach(view -> assertThat(view.apply(after)).hasSameElementsAs(labels));
    assertThat(runs).hasValue(4 * 501);
  }

  @Test
  void mapEachValueSeesTheKeyAndTakesVavrMaps() {
    Trade trade = trades.get(1);
    Trade rebooked = new Trade(1, "other", trade.lots(), trade.fee());
    List<Selector<Books, Map<String, String>>> views =
        List.of(
            Selectors.mapEachValue(Books::plain, (key, t) -> counted(key + t.lots())),
            Selectors.mapEachValue(Books::vavr, (key, t) -> counted(key + t.lots())),
            Selectors.mapEachValue(Books::vavr, t -> counted("a" + t.lots())));
    for (Selector<Books, Map<String, String>> view : views) {
      Map<String, String> first = view.apply(books(Map.of("a", trade)));
      assertThat(view.apply(books(Map.of("a", rebooked))))
          .isSameAs(first)
          .isEqualTo(Map.of("a", "a919"));
    }
    assertThat(runs).hasValue(3);
    assertThat(views.stream().map(view -> view.apply(books(Map.of("b", rebooked))).get("b")))
        .containsExactly("b919", "b919", "a919");
    assertThat(runs).hasValue(5);
  }

  @Test
  void lookUpInAViewsMapGoesByEquals() {
    Selector<Books, Map<String, Long>> lots = Selectors.mapEachValue(Books::plain, Trade::lots);
    BiSelector<Map<String, Long>, String, Long> lookUp = Selectors.memoizeWithArgs(Map::get);
    Map<String, Long> map = lots.apply(books(Map.of("a1", trades.get(1))));

    for (int i = 0; i < 3; i++) {
      assertThat(lookUp.apply(map, "a" + map.size())).isEqualTo(919);
    }
    assertThat(lookUp.stats().runs()).isEqualTo(1);
  }

  private static Books books(Map<String, Trade> map) {
    return new Books(map, io.vavr.collection.HashMap.ofAll(map));
  }
}
