package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A call walks, hashes and searches no more than it must. */
class WorkTest {
  private static final int SIZE = 2_000;

  record Row(int id, List<String> tags, String note) {}

  record Shelf(Map<Integer, Integer> stock, int clock) {}

  record Page(int clock, List<Row> rows) {}

  record Catalog(List<List<Row>> pages, int clock) {}

  /** A key that counts how often it is looked up. */
  record Sku(int id) {
    static final AtomicInteger HASHES = new AtomicInteger();

    @Override
    public boolean equals(Object other) {
      return other instanceof Sku that && id == that.id;
    }

    @Override
    public int hashCode() {
      HASHES.incrementAndGet();
      return id;
    }
  }

  record Sample(boolean on, char mark, long count, float ratio, double level, String unit) {}

  record Depot(Map<Sku, Integer> stock) {}

  /** A list that counts how often its elements are fetched, and whose fields are closed. */
  private static List<Row> counting(List<Row> rows, AtomicInteger fetched) {
    return java.util.Collections.unmodifiableList(
        new AbstractList<>() {
          @Override
          public Row get(int index) {
            fetched.incrementAndGet();
            return rows.get(index);
          }

          @Override
          public int size() {
            return rows.size();
          }
        });
  }

  private static List<Row> rows(String note) {
    return IntStream.range(0, SIZE).mapToObj(id -> new Row(id, List.of(), note)).toList();
  }

  private static Depot depot() {
    return new Depot(
        IntStream.range(0, SIZE).boxed().collect(Collectors.toMap(Sku::new, id -> id)));
  }

  @Test
  void rowThatIsReadInPartIsComparedWithFewEntries() {
    Sku sku = new Sku(7);
    BiSelector<Depot, Row, Integer> selector =
        Selectors.memoizeWithArgs(
            (depot, row) -> depot.stock().get(sku) + row.id(),
            SelectorOptions.defaults().withSize(SIZE));
    Depot before = depot();
    rows("").forEach(row -> assertThat(selector.apply(before, row)).isEqualTo(7 + row.id()));
    Depot after = depot();
    Sku.HASHES.set(0);

    for (Row row : rows("edited")) {
      assertThat(selector.apply(after, row)).isEqualTo(7 + row.id());
    }

    assertThat(selector.stats().runs()).isEqualTo(SIZE);
    // Each comparison looks the key up on both sides.
    assertThat(Sku.HASHES.get()).isLessThan(3 * SIZE);
  }

  @Test
  void rowsThatAskASelectorForDifferentIdsDoNotCollide() {
    BiSelector<Shelf, Integer, String> label =
        Selectors.memoizeWithArgs((shelf, id) -> "at " + shelf.clock());
    Tracker<String> ofRow = Tracker.ofRows((shelf, id) -> label.apply((Shelf) shelf, (Integer) id));
    Shelf shelf = new Shelf(Map.of(), 0);

    IntStream hashes =
        IntStream.range(0, SIZE).map(id -> Reads.of(ofRow.run(shelf, id, null)).hashCode());

    assertThat(hashes.distinct().count()).isGreaterThan(SIZE * 9 / 10);
  }

  @Test
  void listenerMayAddAndCloseManySubscribers() {
    Store<Integer> store = Store.of(0);
    List<Integer> heard = new ArrayList<>();
    List<Subscription> children = new ArrayList<>();
    store.subscribe(
        state -> state == 1,
        opens -> {
          for (int i = 0; opens && i < 50_000; i++) {
            children.add(store.subscribe(state -> state, heard::add));
            if (i < 10) {
              children.get(i).close();
            }
          }
        });

    store.update(state -> 1);
    assertThat(heard).hasSize(50_000).containsOnly(1);
    store.update(state -> 2);
    assertThat(heard).hasSize(99_990);
  }

  @Test
  void reloadHitsUnlessAnyReadFieldDiffers() {
    Probe<List<Sample>, List<String>> probe =
        Probe.of(
            all ->
                all.stream()
                    .map(s -> "" + s.on() + s.mark() + s.count() + s.ratio() + s.level() + s.unit())
                    .toList());
    Supplier<List<Sample>> load =
        () ->
            IntStream.range(0, SIZE)
                .mapToObj(i -> new Sample(true, 'a', 1L << 40, 0f, Double.NaN, "m" + i / SIZE))
                .collect(Collectors.toList());
    assertThat(probe.runsAfter(load.get(), load.get(), load.get())).containsExactly(1, 1, 1);

    for (Sample odd :
        List.of(
            new Sample(false, 'a', 1L << 40, 0f, Double.NaN, "m0"),
            new Sample(true, 'b', 1L << 40, 0f, Double.NaN, "m0"),
            new Sample(true, 'a', 1L << 41, 0f, Double.NaN, "m0"),
            new Sample(true, 'a', 1L << 40, -0f, Double.NaN, "m0"),
            new Sample(true, 'a', 1L << 40, 0f, 0, "m0"),
            new Sample(true, 'a', 1L << 40, 0f, Double.NaN, "km"))) {
      List<Sample> edited = load.get();
      edited.set(SIZE - 1, odd);
      int runs = probe.runs();
      assertThat(probe.runsAfter(edited, load.get())).containsExactly(runs + 1, runs + 2);
    }
  }

  @Test
  void keysWithOneHashAreEachADependency() {
    List<String> keys =
        IntStream.range(0, 128)
            .mapToObj(i -> Integer.toBinaryString(128 + i).replace("0", "Aa").replace("1", "BB"))
            .toList();
    Probe<Map<String, Integer>, Integer> probe =
        Probe.of(map -> keys.stream().mapToInt(key -> map.get(key) + map.get(key)).sum());

    for (String raised : keys) {
      int runs = probe.runs();
      Map<String, Integer> map =
          keys.stream()
              .collect(Collectors.toMap(key -> key, key -> key.compareTo(raised) <= 0 ? 1 : 0));
      assertThat(probe.runsAfter(map, new HashMap<>(map))).containsExactly(runs + 1, runs + 1);
    }
  }

  @Test
  void constantInTheResultIsSearchedOnce() {
    AtomicInteger fetched = new AtomicInteger();
    List<Row> constant = counting(rows(""), fetched);
    Selector<Shelf, Page> selector = Selectors.memoize(s -> new Page(s.clock(), constant));
    assertThat(selector.apply(new Shelf(Map.of(), 0)).rows()).isSameAs(constant);
    fetched.set(0);

    for (int clock = 1; clock < 5; clock++) {
      assertThat(selector.apply(new Shelf(Map.of(), clock)).clock()).isEqualTo(clock);
    }

    assertThat(fetched).hasValue(0);
  }

  @Test
  void earlierResultThatHasJoinedTheStateCountsByIdentity() {
    Selector<Catalog, Page> selector =
        Selectors.memoize(c -> new Page(0, c.pages().isEmpty() ? rows("") : c.pages().get(0)));
    List<Row> made = selector.apply(new Catalog(List.of(), 0)).rows();
    List<Row> copy = List.copyOf(new ArrayList<>(made));

    assertThat(selector.apply(new Catalog(List.of(made), 0)).rows()).isSameAs(made);
    assertThat(selector.apply(new Catalog(List.of(copy), 0)).rows()).isSameAs(copy);
  }

  @Test
  void collectionThatIsOnlyReturnedIsNotOpened() {
    AtomicInteger fetched = new AtomicInteger();
    List<Row> first = counting(rows(""), fetched);
    List<Row> second = counting(rows(""), fetched);
    Selector<Page, List<Row>> selector = Selectors.memoize(Page::rows);

    assertThat(selector.apply(new Page(0, first)) == first).isTrue();
    assertThat(selector.apply(new Page(1, first)) == first).isTrue();
    assertThat(selector.apply(new Page(1, second)) == second).isTrue();

    assertThat(selector.stats().runs()).isEqualTo(2);
    assertThat(fetched).hasValue(0);
  }

  @Test
  void unopenedCollectionDependsOnWhatAnInnerSelectorReads() {
    Selector<List<Row>, Integer> inner = Selectors.memoize(rows -> rows.get(1).id());
    Selector<Page, Integer> outer = Selectors.memoize(page -> inner.apply(page.rows()));

    assertThat(outer.apply(new Page(0, rows("")))).isEqualTo(1);
    assertThat(outer.apply(new Page(1, rows("edited")))).isEqualTo(1);
    assertThat(outer.stats().runs()).isEqualTo(1);
    assertThat(outer.apply(new Page(1, rows("").subList(1, 3)))).isEqualTo(2);
  }
}
