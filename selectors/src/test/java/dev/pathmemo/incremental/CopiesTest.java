package dev.pathmemo.incremental;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A view neither shows nor passes on an old copy of an object of the state. */
@SuppressWarnings("ReferenceEquality")
class CopiesTest {
  record Item(String name) {}

  interface Filter {
    boolean accepts(Item item);
  }

  record All() implements Filter {
    @Override
    public boolean accepts(Item item) {
      return true;
    }
  }

  record Only(Item chosen) implements Filter {
    @Override
    public boolean accepts(Item item) {
      return item == chosen;
    }
  }

  record State(List<Item> items, Filter filter, Set<Item> picked) {}

  record Choice(Item item, Set<Item> picked) {}

  /** Until it has an id, it equals only itself. */
  record Line(Integer id) {
    @Override
    public boolean equals(Object other) {
      return this == other || (other instanceof Line that && id != null && id.equals(that.id));
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  record Order(int id, List<Line> lines) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Order that && id == that.id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  record Pin(Item item) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Pin that && item == that.item;
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  static class Rule {
    boolean accepts(Item item) {
      return false;
    }
  }

  interface Path {
    boolean isLoop();
  }

  record Edge(Item from, Item to) implements Path {
    @Override
    public boolean isLoop() {
      return from == to;
    }
  }

  record Ruled(Item item, Rule rule) {}

  /** Siblings go by their rank, and the others stay as they are. */
  record Ranked(Item parent, int rank) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked that) {
      return parent == that.parent ? Integer.compare(rank, that.rank) : 0;
    }
  }

  static final class Just extends AbstractSet<Item> {
    private final Item item;

    Just(Item item) {
      this.item = item;
    }

    @Override
    public boolean contains(Object other) {
      return other == item;
    }

    @Override
    public Iterator<Item> iterator() {
      return List.of(item).iterator();
    }

    @Override
    public int size() {
      return 1;
    }
  }

  private static final Item NONE = new Item("none");

  private final Item item = new Item("a");
  private final Item copy = new Item("a");

  private static <T> Set<T> identitySetOf(T item) {
    Set<T> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.add(item);
    return set;
  }

  @Test
  void anOuterSelectorMarksTheSelectedElementAfterAReload() {
    record Screen(List<Item> items, Item selected) {}
    SelectorOptions verified = SelectorOptions.defaults().withVerification(true);
    Selector<Screen, List<Item>> sorted = Each.of(Screen::items).sortedBy(Item::name).toList();
    Selector<Screen, List<Boolean>> marks =
        Selectors.memoize(
            s -> sorted.apply(s).stream().map(i -> i == s.selected()).toList(), verified);
    for (Item selected : List.of(item, copy)) {
      assertThat(marks.apply(new Screen(List.of(new Item("b"), selected), selected)))
          .containsExactly(true, false);
    }
    assertThat(List.of(sorted.stats().runs(), marks.stats().runs())).containsExactly(4L, 2L);
  }

  @Test
  void everyResultHasTheCurrentInstance() {
    record Row(Item item) {}
    Each<List<Choice>, Item> items = Each.of((List<Choice> all) -> all).map(Choice::item);
    List<Function<List<Choice>, Item>> views =
        List.of(
            items.toList().andThen(list -> list.get(0)),
            items.distinct().limit(1).toList().andThen(list -> list.get(0)),
            items.minBy(Item::name).andThen(Optional::orElseThrow),
            items.groupBy(Item::name).andThen(groups -> groups.get("a").get(0)),
            items.countBy(i -> i).andThen(counts -> counts.keySet().iterator().next()),
            items.toMap(i -> i, Item::name).andThen(map -> map.keySet().iterator().next()),
            items.toMap(Item::name, i -> i).andThen(map -> map.get("a")),
            items.map(Row::new).toList().andThen(rows -> rows.get(0).item()),
            items.flatMap(i -> List.of(new Row(i))).toList().andThen(rows -> rows.get(0).item()),
            Each.of((List<Choice> all) -> List.of("first"))
                .map((all, name) -> all.get(0).item())
                .toList()
                .andThen(list -> list.get(0)));
    for (Item current : List.of(item, copy, item)) {
      List<Choice> state = List.of(new Choice(current, Set.of()));
      assertThat(views).allSatisfy(view -> assertThat(view.apply(state)).isSameAs(current));
    }
  }

  @Test
  @SuppressWarnings("BoxedPrimitiveEquality")
  void aFunctionGetsTheCurrentBox() {
    record Task(Long owner) {}
    record Board(List<Task> tasks) {}
    Long me = 1000L;
    Long namesake = Long.valueOf(me.toString());
    Each<Board, Long> owners = Each.of(Board::tasks).map(Task::owner);
    Selector<Board, Long> mine = owners.distinct().filter(owner -> owner == me).count();
    Selector<Board, List<Long>> all = owners.toList();
    List<Board> boards =
        Stream.of(me, namesake, me).map(owner -> new Board(List.of(new Task(owner)))).toList();

    assertThat(boards.stream().map(mine)).containsExactly(1L, 0L, 1L);
    assertThat(mine.stats().runs()).isEqualTo(6);
    assertThat(all.apply(boards.get(0))).isSameAs(all.apply(boards.get(1)));
  }

  @Test
  void aComparatorGetsTheCurrentString() {
    String pinned = "a";
    String namesake = String.valueOf(pinned.toCharArray());
    Selector<List<Item>, List<Item>> view =
        Each.of((List<Item> all) -> all)
            .sortedBy(Item::name, Comparator.comparing(name -> name != pinned))
            .toList();
    Item other = new Item("b");
    assertThat(view.apply(List.of(other, new Item(pinned)))).containsExactly(item, other);
    assertThat(view.apply(List.of(other, new Item(namesake)))).containsExactly(other, item);
    assertThat(view.stats().runs()).isEqualTo(3);
  }

  @Test
  void aDiffOfAViewPutsTheCopyOnTheScreen() {
    Selector<List<Item>, List<Item>> view = Each.of((List<Item> all) -> all).toList();
    List<Item> screen = new ArrayList<>(view.apply(List.of(item)));
    ListDiff.between(screen, view.apply(List.of(copy))).applyTo(screen);
    assertThat(screen).first().isSameAs(copy);
    assertThat(ListDiff.between(List.of(item), List.of(copy)).changes()).isEmpty();
  }

  @Test
  void codeInTheStateGetsTheElementItself() {
    Selector<State, List<Item>> view =
        Each.of(State::items).filter((s, i) -> s.filter().accepts(i)).toList();
    assertThat(view.apply(new State(List.of(item), new All(), Set.of()))).hasSize(1);
    assertThat(view.apply(new State(List.of(copy), new All(), Set.of()))).hasSize(1);
    assertThat(view.apply(new State(List.of(copy), new Only(copy), Set.of()))).hasSize(1);
    assertThat(view.apply(new State(List.of(item), new Only(copy), Set.of()))).isEmpty();
    assertThat(view.stats().runs()).isEqualTo(4);
  }

  @Test
  void anIdentitySetThatComesLaterGetsTheElementItself() {
    Selector<State, List<Item>> view =
        Each.of(State::items)
            .sortedBy(Item::name)
            .filter((s, i) -> s.picked().contains(i))
            .toList();
    Set<Item> byEquals = Set.of(item);
    assertThat(view.apply(new State(List.of(item), new All(), byEquals))).first().isSameAs(item);
    assertThat(view.apply(new State(List.of(copy), new All(), byEquals))).first().isSameAs(copy);

    Set<Item> byIdentity = identitySetOf(copy);
    assertThat(view.apply(new State(List.of(copy), new All(), byIdentity))).hasSize(1);
    assertThat(view.apply(new State(List.of(item), new All(), byIdentity))).isEmpty();
    assertThat(view.stats().runs()).isEqualTo(7);
  }

  @Test
  void anIdentitySetOfStringsGetsTheCurrentString() {
    record Named(List<Item> items, Set<String> names) {}
    Selector<Named, List<String>> view =
        Each.of(Named::items)
            .map(
                (s, i) ->
                    Optional.of(i.name()).filter(name -> s.names().contains(name)).orElseThrow())
            .toList();
    Item reloaded = new Item(String.valueOf(item.name().toCharArray()));
    for (Item each : List.of(item, reloaded)) {
      assertThat(view.apply(new Named(List.of(each), Set.of("a")))).containsExactly("a");
    }
    assertThat(view.apply(new Named(List.of(reloaded), identitySetOf(reloaded.name()))))
        .containsExactly("a");
    assertThat(view.stats().misses()).isEqualTo(3);
  }

  @Test
  void anIdentitySetInsideTheElementGetsTheItemItself() {
    Selector<List<Choice>, Long> view =
        Each.of((List<Choice> all) -> all).filter(c -> c.picked().contains(c.item())).count();
    Set<Item> picked = identitySetOf(item);
    assertThat(view.apply(List.of(new Choice(item, picked)))).isOne();
    assertThat(view.apply(List.of(new Choice(copy, picked)))).isZero();
    assertThat(view.stats().runs()).isEqualTo(2);
  }

  @Test
  void aSetOfTheApplicationGetsTheElementItself() {
    Selector<State, Long> view =
        Each.of(State::items).filter((s, i) -> s.picked().contains(i)).count();
    Set<Item> picked = new Just(item);
    assertThat(view.apply(new State(List.of(item), new All(), picked))).isOne();
    assertThat(view.apply(new State(List.of(copy), new All(), picked))).isZero();
    assertThat(view.stats().runs()).isEqualTo(2);
  }

  @Test
  void aListThatRefusesNullIsNotKeptForOneThatTakesIt() {
    record Tagged(List<String> tags) {}
    record Search(List<Tagged> all, String tag) {}
    List<String> strict = List.of("a", "b", "c");
    List<String> lenient = strict.stream().toList();
    for (var wrap :
        List.<UnaryOperator<List<String>>>of(list -> list, Collections::unmodifiableList)) {
      Selector<Search, Long> view =
          Each.of(Search::all).filter((s, one) -> one.tags().contains(s.tag())).count();
      List<Tagged> reloaded = List.of(new Tagged(wrap.apply(lenient)));

      assertThat(view.apply(new Search(List.of(new Tagged(wrap.apply(strict))), "a"))).isOne();
      assertThat(view.apply(new Search(reloaded, "a"))).isOne();
      assertThat(view.apply(new Search(reloaded, null))).isZero();
      assertThat(view.stats().runs()).isEqualTo(3);
    }
  }

  @Test
  void anObjectThatEqualsNoCopyIsNotKeptForOne() {
    Selector<List<Order>, List<Line>> view =
        Each.of((List<Order> all) -> all).flatMap(Order::lines).toList();
    for (int i = 0; i < 2; i++) {
      Line unsaved = new Line(null);
      assertThat(view.apply(List.of(new Order(1, List.of(unsaved))))).containsExactly(unsaved);
    }
    assertThat(view.stats().runs()).isEqualTo(2);
  }

  @Test
  void norIsOneWhoseEqualsComparesAFieldByIdentity() {
    Selector<List<Pin>, List<Pin>> view = Each.of((List<Pin> all) -> all).distinct().toList();
    Pin pin = new Pin(item);
    assertThat(view.apply(List.of(pin, new Pin(item)))).containsExactly(pin);
    assertThat(view.apply(List.of(pin, new Pin(copy)))).containsExactly(pin, new Pin(copy));
    assertThat(view.stats().misses()).isEqualTo(2);
  }

  @Test
  void anOverridingMethodInsideTheElementGetsTheItemItself() {
    Rule rule =
        new Rule() {
          @Override
          boolean accepts(Item other) {
            return other == item;
          }
        };
    Selector<List<Ruled>, Long> view =
        Each.of((List<Ruled> all) -> all).filter(r -> r.rule().accepts(r.item())).count();
    assertThat(view.apply(List.of(new Ruled(item, rule)))).isOne();
    assertThat(view.apply(List.of(new Ruled(copy, rule)))).isZero();
    assertThat(view.stats().runs()).isEqualTo(2);
  }

  @Test
  void aNaturalOrderThatUsesIdentityGetsTheKeyItself() {
    Selector<List<Ranked>, List<Integer>> view =
        Each.of((List<Ranked> all) -> all).sortedBy(r -> r).map(Ranked::rank).toList();
    Ranked second = new Ranked(item, 2);
    assertThat(view.apply(List.of(second, new Ranked(item, 1)))).containsExactly(1, 2);
    assertThat(view.apply(List.of(second, new Ranked(copy, 1)))).containsExactly(2, 1);
    assertThat(view.stats().misses()).isEqualTo(2);
  }

  @Test
  void aTextThatUsesIdentityIsMadeOfTheElementItself() {
    record Move(Item from, Item to) {
      @Override
      public String toString() {
        return from == to ? "stays" : "moves";
      }
    }
    Selector<List<Move>, List<String>> view =
        Each.of((List<Move> all) -> all).map(move -> "It " + move).toList();
    assertThat(view.apply(List.of(new Move(item, item)))).containsExactly("It stays");
    assertThat(view.apply(List.of(new Move(item, copy)))).containsExactly("It moves");
    assertThat(view.stats().runs()).isEqualTo(2);
  }

  @Test
  void aGetterBehindAnInterfaceRunsOnTheElementItself() {
    Selector<List<Path>, Long> view = Each.of((List<Path> all) -> all).filter(Path::isLoop).count();
    assertThat(view.apply(List.of(new Edge(item, item)))).isOne();
    assertThat(view.apply(List.of(new Edge(item, copy)))).isZero();
    assertThat(view.stats().runs()).isEqualTo(2);
  }

  @Test
  void aConstantThatAnOuterFunctionLooksForIsNeitherReplacedNorKept() {
    Selector<State, List<Item>> view = Each.of(State::items).toList();
    Selector<State, Boolean> isNone =
        Selectors.memoize(s -> view.apply(s).stream().anyMatch(i -> i == NONE));
    for (Item each : List.of(new Item("none"), NONE, new Item("none"))) {
      assertThat(isNone.apply(new State(List.of(each), new All(), Set.of())))
          .isEqualTo(each == NONE);
    }
    assertThat(isNone.stats().misses()).isEqualTo(3);
  }

  @Test
  void rowThatMovesLendsItsResultToNoOther() {
    Item a = new Item("a");
    Item b = new Item("b");
    Item c = new Item("c");
    Selector<List<Item>, Long> lines =
        Each.of((List<Item> items) -> items).map(item -> new Line(null)).distinct().count();
    assertThat(lines.apply(List.of(a, b, c))).isEqualTo(3);
    // Every way to put one of them in a second time, as it also moves.
    for (Item first : List.of(a, b, c)) {
      for (Item second : List.of(a, b, c)) {
        assertThat(lines.apply(List.of(b, c, first, second))).isEqualTo(4);
        assertThat(lines.apply(List.of(first, second, a))).isEqualTo(3);
      }
    }
    Selector<List<Item>, Long> shared =
        Each.of((List<Item> items) -> items)
            .map(item -> "one")
            .map(text -> new Line(null))
            .distinct()
            .count();
    assertThat(shared.apply(List.of(a, b, c))).isEqualTo(3);
    assertThat(shared.apply(List.of(new Item("d"), b, c, a))).isEqualTo(4);
  }
}
