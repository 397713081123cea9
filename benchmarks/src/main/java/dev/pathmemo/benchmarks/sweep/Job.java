package dev.pathmemo.benchmarks.sweep;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toMap;

import dev.pathmemo.benchmarks.sweep.Model.Item;
import dev.pathmemo.benchmarks.sweep.Model.Row;
import dev.pathmemo.benchmarks.sweep.Source.State;
import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.Memoized;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plain function, and how to make the same through one of pathmemo's interfaces. */
record Job<S>(String name, boolean isView, Function<S, ?> plain, Supplier<Made<S>> maker) {
  /** One selector. */
  record Made<S>(Function<S, ?> function, Memoized handle) {}

  static final int USERS = 100;

  record Joined(int points, @Nullable String user) {}

  /** Takes the index or key of the element that a single edit changes. */
  static <S extends State> List<Job<S>> allFor(Source<S, ?> source, int edited) {
    Function<S, Stream<Item>> stream = source.stream();
    BiFunction<S, Integer, Item> pick = source.pick();
    Each<S, Item> each = source.each();
    Function<S, Long> sum = s -> stream.apply(s).mapToLong(Item::points).sum();
    Function<S, List<Row>> rows = s -> stream.apply(s).map(Row::of).toList();
    Function<S, List<Row>> evenRows =
        s -> stream.apply(s).filter(Job::isEven).map(Row::of).toList();
    Function<S, Integer> one = s -> pick.apply(s, edited).points();
    Supplier<Made<S>> byId =
        () -> {
          BiSelector<S, Integer, Integer> selector =
              Selectors.memoizeWithArgs((s, id) -> pick.apply(s, id).points());
          return new Made<>(s -> selector.apply(s, edited), selector);
        };
    return List.of(
        selector("memoize: sum", sum, () -> Selectors.memoize(sum)),
        selector("memoize: filter, map", evenRows, () -> Selectors.memoize(evenRows)),
        selector("memoize: one element", one, () -> Selectors.memoize(one)),
        selector("create: sum", sum, () -> Selectors.create((S s) -> s, s -> sum.apply(s))),
        new Job<>("memoizeWithArgs: one element", false, one, byId),
        view("mapEach", rows, source.mapEach()),
        view("map", rows, () -> each.map(Row::of).toList()),
        view("keyedBy, map", rows, () -> each.keyedBy(Item::id).map(Row::of).toList()),
        view("filter, map", evenRows, () -> each.filter(Job::isEven).map(Row::of).toList()),
        view(
            "filter by state",
            s -> stream.apply(s).filter(item -> isSelected(s, item)).toList(),
            () -> each.filter((s, item) -> isSelected(s, item)).toList()),
        view(
            "map by state",
            s -> stream.apply(s).map(item -> joined(s, item)).toList(),
            () -> each.map((s, item) -> joined(s, item)).toList()),
        view(
            "flatMap, count",
            s -> stream.apply(s).flatMap(item -> partsOf(item).stream()).count(),
            () -> each.flatMap(Job::partsOf).count()),
        view(
            "sortedBy",
            s -> stream.apply(s).sorted(comparing(Item::points)).toList(),
            () -> each.sortedBy(Item::points).toList()),
        view(
            "distinct",
            s -> stream.apply(s).map(Item::points).distinct().toList(),
            () -> each.map(Item::points).distinct().toList()),
        view(
            "filter, skip, limit",
            s -> stream.apply(s).filter(Job::isEven).skip(1).limit(20).toList(),
            () -> each.filter(Job::isEven).skip(1).limit(20).toList()),
        view(
            "sortedByState, window",
            s -> stream.apply(s).sorted(orderOf(s)).skip(s.ui().selected()).limit(20).toList(),
            () ->
                each.sortedByState(Job::orderOf).window(s -> s.ui().selected(), s -> 20).toList()),
        view(
            "reduce",
            s -> stream.apply(s).map(Job::amountOf).reduce(BigDecimal.ZERO, BigDecimal::add),
            () -> each.map(Job::amountOf).reduce(BigDecimal.ZERO, BigDecimal::add)),
        view(
            "groupBy, sumLong",
            s -> stream.apply(s).collect(groupingBy(Job::groupOf, summingLong(Item::points))),
            () -> each.groupBy(Job::groupOf, group -> group.sumLong(Item::points))),
        view("sumLong", sum, () -> each.sumLong(Item::points)),
        view(
            "sumDouble",
            s -> stream.apply(s).mapToDouble(Item::points).sum(),
            () -> each.sumDouble(Item::points)),
        view(
            "minBy",
            s -> stream.apply(s).min(comparing(Item::points)),
            () -> each.minBy(Item::points)),
        view(
            "maxBy",
            s -> stream.apply(s).max(comparing(Item::points)),
            () -> each.maxBy(Item::points)),
        view(
            "toMap",
            s -> stream.apply(s).collect(toMap(Item::id, Item::points)),
            () -> each.toMap(Item::id, Item::points)),
        view(
            "groupBy",
            s -> stream.apply(s).collect(groupingBy(Job::groupOf)),
            () -> each.groupBy(Job::groupOf)),
        view(
            "countBy",
            s -> stream.apply(s).collect(groupingBy(Job::groupOf, counting())),
            () -> each.countBy(Job::groupOf)));
  }

  private static <S> Job<S> selector(
      String name, Function<S, ?> plain, Supplier<Selector<S, ?>> maker) {
    return new Job<>(name, false, plain, () -> made(maker.get()));
  }

  private static <S> Job<S> view(
      String name, Function<S, ?> plain, Supplier<Selector<S, ?>> maker) {
    return new Job<>(name, true, plain, () -> made(maker.get()));
  }

  private static <S> Made<S> made(Selector<S, ?> selector) {
    return new Made<>(selector, selector);
  }

  private static Comparator<Item> orderOf(State state) {
    return state.ui().selected() == 0 ? comparing(Item::points) : comparing(Job::groupOf);
  }

  private static BigDecimal amountOf(Item item) {
    return BigDecimal.valueOf(item.points(), 2);
  }

  private static boolean isSelected(State state, Item item) {
    return item.id() == state.ui().selected();
  }

  private static Joined joined(State state, Item item) {
    return new Joined(item.points(), state.ui().users().get(item.id() % USERS));
  }

  private static boolean isEven(Item item) {
    return item.points() % 2 == 0;
  }

  private static List<Integer> partsOf(Item item) {
    return List.of(item.id(), item.points());
  }

  private static int groupOf(Item item) {
    return item.points() % 50;
  }
}
