package dev.pathmemo.oracle.everyday;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.pathmemo.oracle.everyday.Things.Pane;
import dev.pathmemo.oracle.everyday.Things.Price;
import dev.pathmemo.oracle.everyday.Things.Tab;
import dev.pathmemo.oracle.everyday.Things.World;
import io.vavr.collection.Vector;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Generates states from few values, so that twins, shared instances and constants are common. */
final class Worlds {
  private final Random random;

  /** What the function captures: one object of each class. */
  final Tab tab = new Tab("a", 1);

  final Pane pane = new Pane("a", 1);
  final Price price = ImmutablePrice.of("a", 1);

  final String name = String.valueOf(new char[] {'a'});
  final Long id = 1000L;

  /** How many exporters a state may choose from. */
  int registered = 1;

  private final List<String> names = new ArrayList<>(List.of(Extras.NAME, name));
  private final List<Long> ids = new ArrayList<>(List.of(Extras.ID, id));
  private final List<Extras.Rank> ranks =
      new ArrayList<>(List.of(Extras.RANK, new Extras.Rank("a", 0)));

  private final List<Tab> tabs = new ArrayList<>(List.of(Things.TAB, tab));
  private final List<Pane> panes = new ArrayList<>(List.of(Things.PANE, pane));
  private final List<Price> prices = new ArrayList<>(List.of(Things.PRICE, price));
  private final List<Things.Draft> drafts =
      new ArrayList<>(List.of(Things.DRAFT, new Things.Draft("a", 0)));

  private final List<Things.Gauge> gauges =
      new ArrayList<>(List.of(new Things.Gauge("a", Double.NaN), new Things.Gauge("a", 1)));

  private final List<Things.Sketch> sketches =
      new ArrayList<>(List.of(new Things.Sketch("a", 0), new Things.Sketch("a", 1)));

  private final List<Things.Owner> owners =
      new ArrayList<>(List.of(Things.Owner.NOBODY, new Things.Owner("a", 0)));

  Worlds(Random random) {
    this.random = random;
  }

  World first() {
    return next(null);
  }

  /** Makes a few components anew, or all if there is no earlier state. */
  World next(World w) {
    BooleanSupplier anew = () -> w == null || random.nextInt(5) == 0;
    return new World(
        anew.getAsBoolean() ? tab() : w.tab(),
        anew.getAsBoolean() ? (random.nextInt(4) == 0 ? Things.TABS : list(this::tab)) : w.tabs(),
        anew.getAsBoolean() ? chosen() : w.chosen(),
        anew.getAsBoolean()
            ? (random.nextBoolean()
                ? Vector.of(tab(), tab())
                : io.vavr.collection.List.of(tab(), tab()))
            : w.seq(),
        anew.getAsBoolean() ? list(() -> new ArrayList<>(list(this::tab))) : w.groups(),
        anew.getAsBoolean() ? new Tab[] {tab()} : w.pinned(),
        anew.getAsBoolean() ? pane() : w.pane(),
        anew.getAsBoolean() ? list(this::pane) : w.panes(),
        anew.getAsBoolean() ? price() : w.price(),
        anew.getAsBoolean() ? list(this::price) : w.prices(),
        anew.getAsBoolean() ? ImmutableDeal.of(price(), list(this::price)) : w.deal(),
        anew.getAsBoolean() ? Map.of("a", numbers(), "b", numbers()) : w.byName(),
        anew.getAsBoolean() ? Optional.of(numbers()) : w.maybe(),
        anew.getAsBoolean() ? one(drafts, Things.Draft::new) : w.draft(),
        anew.getAsBoolean() ? one(drafts, Things.Draft::new) : w.saved(),
        anew.getAsBoolean() ? gauge() : w.gauge(),
        anew.getAsBoolean() ? gauge() : w.spare(),
        anew.getAsBoolean() ? list(this::folder) : w.folders(),
        anew.getAsBoolean() ? new Things.IsConstant(0) : w.rule(),
        anew.getAsBoolean() ? offers() : w.offers(),
        anew.getAsBoolean()
            ? (random.nextBoolean() ? BigDecimal.ZERO : new BigDecimal("0"))
            : w.balance(),
        anew.getAsBoolean() ? offers() : w.offerMap(),
        anew.getAsBoolean() ? new Things.Line(price(), io.vavr.Tuple.of(price(), 1)) : w.line(),
        anew.getAsBoolean()
            ? io.vavr.collection.TreeSet.of(
                random.nextBoolean()
                    ? Comparator.<String>reverseOrder()
                    : Comparator.<String>naturalOrder(),
                "a",
                "b")
            : w.words(),
        anew.getAsBoolean() ? stock() : w.stock(),
        anew.getAsBoolean() ? account() : w.account(),
        anew.getAsBoolean() ? account() : w.payer(),
        anew.getAsBoolean() ? due() : w.due(),
        anew.getAsBoolean() ? list(this::due) : w.dues(),
        anew.getAsBoolean() ? new Extras.Request(random.nextInt(registered)) : w.request(),
        anew.getAsBoolean() ? racks() : w.racks(),
        random.nextInt(2));
  }

  private Things.Racks racks() {
    Vector<String> keys = Vector.of("a", "c", "b").take(2 + random.nextInt(2));
    return new Things.Racks(
        keys.map(key -> tab()),
        (io.vavr.collection.LinkedHashMap<String, Tab>) keys.toLinkedMap(key -> key, key -> tab()),
        new TreeMap<>(keys.toMap(key -> key, key -> tab()).toJavaMap()));
  }

  /** Its name and id are often an equal copy of the last, or an earlier instance again. */
  private Extras.Account account() {
    return new Extras.Account(
        one(names, (title, number) -> String.valueOf(title.toCharArray())),
        one(ids, (title, number) -> Long.valueOf(title.equals("a") ? 1000 : 1001)),
        one(ranks, Extras.Rank::new),
        random.nextInt(2));
  }

  private Extras.Due due() {
    return switch (random.nextInt(5)) {
      case 0 -> Extras.NEVER;
      case 1 -> new Extras.Never();
      case 2 -> new Extras.Someday();
      default -> new Extras.On(random.nextInt(2));
    };
  }

  private Tab tab() {
    return one(tabs, Tab::new);
  }

  private Things.Gauge gauge() {
    return one(gauges, (title, number) -> new Things.Gauge(title, number == 0 ? Double.NaN : 1));
  }

  private Things.Folder folder() {
    return new Things.Folder(
        switch (random.nextInt(3)) {
          case 0 -> one(drafts, Things.Draft::new);
          case 1 -> one(sketches, Things.Sketch::new);
          default -> one(owners, Things.Owner::new);
        });
  }

  private Pane pane() {
    return one(panes, Pane::new);
  }

  private Price price() {
    return one(prices, ImmutablePrice::of);
  }

  /** Guava has a class of its own for a map of one entry. */
  private ImmutableMap<String, Price> offers() {
    return random.nextBoolean()
        ? ImmutableMap.of("a", price())
        : ImmutableMap.of("a", price(), "b", price());
  }

  private Map<String, Integer> stock() {
    Map<String, Integer> stock = random.nextBoolean() ? new Things.Stock() : new HashMap<>();
    stock.put(random.nextBoolean() ? "a" : "b", random.nextInt(2));
    return stock;
  }

  private ImmutableList<Integer> numbers() {
    return ImmutableList.of(random.nextInt(2), random.nextInt(2))
        .subList(0, random.nextInt(4) == 0 ? 1 : 2);
  }

  /** The constant, the captured one, one of the latest, or a new one. */
  private <T> T one(List<T> pool, BiFunction<String, Integer, T> maker) {
    if (random.nextBoolean()) {
      pool.add(maker.apply(random.nextInt(6) == 0 ? "b" : "a", random.nextInt(2)));
      return pool.get(pool.size() - 1);
    }
    return pool.get(random.nextBoolean() ? random.nextInt(2) : pool.size() - 1 - random.nextInt(2));
  }

  private <T> List<T> list(Supplier<T> element) {
    List<T> list = new ArrayList<>(List.of(element.get(), element.get()));
    return switch (random.nextInt(8)) {
      case 0 -> list;
      case 1 -> ImmutableList.copyOf(list);
      case 2 -> Collections.unmodifiableList(random.nextBoolean() ? list : List.copyOf(list));
      case 4 -> new CopyOnWriteArrayList<>(list);

      case 3 -> List.of(list.get(0), list.get(1), list.get(0)).subList(0, 2);
      default -> List.copyOf(list);
    };
  }

  private Set<Tab> chosen() {
    Set<Tab> set =
        switch (random.nextInt(4)) {
          case 0 -> Collections.newSetFromMap(new IdentityHashMap<>());
          case 1 -> new TreeSet<>(Comparator.comparing(Tab::number));
          case 2 -> new TreeSet<>(Comparator.comparing((Tab one) -> Things.same(one, Things.TAB)));
          default -> new LinkedHashSet<>();
        };
    set.add(tab());
    return random.nextBoolean() ? set : Collections.unmodifiableSet(set);
  }
}
