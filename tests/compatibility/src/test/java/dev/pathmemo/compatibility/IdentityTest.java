package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ForwardingSet;
import com.google.common.collect.Maps;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Code that depends on which object is which, or on a collection's own idea of equality. */
@Tag("everyday")
@SuppressWarnings({"ReferenceEquality", "IdentityHashMapUsage"})
class IdentityTest {
  record Tab(String title, int badge) {}

  record Window(List<Tab> tabs, Tab active, int clock) {}

  record Selection(Set<Tab> chosen, Tab current) {}

  /** Equal only to itself. */
  static final class Pane {
    private final String title;
    private final int width;

    Pane(String title, int width) {
      this.title = title;
      this.width = width;
    }

    String title() {
      return title;
    }

    int width() {
      return width;
    }
  }

  interface Rule {
    boolean holds(Tab tab, Window window);
  }

  record IsActive() implements Rule {
    @Override
    public boolean holds(Tab tab, Window window) {
      return tab == window.active();
    }
  }

  enum Order {
    ACTIVE_FIRST((tab, window) -> tab == window.active());

    @SuppressWarnings("ImmutableEnumChecker")
    final Rule rule;

    Order(Rule rule) {
      this.rule = rule;
    }
  }

  static final class Untouched {
    static final Tab TAB = touch();
  }

  private static final Tab HOME = new Tab("home", 0);
  private static final Predicate<Window> AT_HOME = Predicate.not(w -> w.active() != HOME);
  private static final AtomicInteger TOUCHES = new AtomicInteger();

  private static Tab touch() {
    TOUCHES.incrementAndGet();
    return HOME;
  }

  private static Tab twin() {
    return new Tab("home", 0);
  }

  private static <T> boolean same(T first, T second) {
    return first == second;
  }

  private static void seesTwoBecomeOne(Rule rule) {
    Tab tab = twin();
    Window apart = new Window(List.of(tab), twin(), 0);
    Calls.to(
            (Window w) ->
                rule.holds(w.tabs().get(0), w) + w.tabs().get(0).title() + w.active().title())
        .runsOn(apart)
        .hitsOn(new Window(List.of(tab, HOME), apart.active(), 1))
        .runsOn(new Window(List.of(tab), tab, 1))
        .runsOn(new Window(List.of(tab), twin(), 1));
  }

  @Test
  void twoPartsThatBecomeOneAreAChange() {
    seesTwoBecomeOne((tab, w) -> tab == w.active());
    seesTwoBecomeOne((tab, w) -> same(tab, w.active()));
    seesTwoBecomeOne(new IsActive());
    Order order = Order.ACTIVE_FIRST;
    seesTwoBecomeOne((tab, w) -> order.rule.holds(tab, w));
    seesTwoBecomeOne(
        (tab, w) -> {
          Set<Tab> seen = Collections.newSetFromMap(new IdentityHashMap<>());
          seen.add(tab);
          return seen.contains(w.active());
        });
  }

  @Test
  void codeThatTheStateBringsIsReadToo() {
    record Ruled(Rule rule, Window window) {}
    Tab tab = twin();
    for (Rule rule : List.<Rule>of(new IsActive(), (t, w) -> t == w.active())) {
      Calls.to(
              (Ruled r) ->
                  r.window().active().title()
                      + r.window().tabs().get(0).title()
                      + r.rule().holds(r.window().tabs().get(0), r.window()))
          .isRightOn(
              List.of(
                  new Ruled(rule, new Window(List.of(tab), twin(), 0)),
                  new Ruled(rule, new Window(List.of(tab), tab, 0))));
    }
  }

  @Test
  void constantIsToldFromItsCopiesWhichStayTrackedByField() {
    for (Predicate<Window> atHome :
        List.<Predicate<Window>>of(w -> w.active() == HOME, w -> same(HOME, w.active()), AT_HOME)) {
      Calls.to((Window w) -> atHome.test(w) + w.active().title())
          .runsOn(showing(HOME))
          .hitsOn(showing(HOME))
          .runsOn(showing(twin()))
          .hitsOn(showing(new Tab("home", 1)))
          .runsOn(showing(HOME));
    }
  }

  @Test
  void shortcutInEqualsHidesNoField() {
    Tab captured = twin();
    Optional<Tab> wrapped = Optional.of(captured);
    Calls.to((Window w) -> Objects.equals(w.active(), HOME) + w.active().title())
        .runsOn(showing(HOME))
        .hitsOn(showing(twin()))
        .runsOn(showing(new Tab("home", 1)));
    Calls.to((Window w) -> wrapped.equals(Optional.of(w.active())) + w.active().title())
        .runsOn(showing(captured))
        .runsOn(showing(new Tab("home", 1)));
    record Pinned(List<Tab[]> pinned, Tab active) {}
    List<Tab[]> pinned = List.<Tab[]>of(new Tab[] {captured});
    Calls.to((Pinned p) -> Objects.equals(p.pinned().get(0)[0], p.active()) + p.active().title())
        .runsOn(new Pinned(pinned, captured))
        .runsOn(new Pinned(pinned, new Tab("home", 1)));
  }

  @Test
  void objectsThatAreEqualOnlyToThemselvesMayBecomeOne() {
    Pane pane = new Pane("a", 0);
    Calls.to((List<Pane> panes) -> panes.stream().distinct().map(Pane::title).toList())
        .runsOn(List.of(pane, new Pane("a", 0)))
        .runsOn(List.of(pane, pane));
    Calls.to((List<Pane> panes) -> panes.stream().map(Pane::title).collect(Collectors.toSet()))
        .runsOn(List.of(pane, new Pane("b", 0)))
        .hitsOn(List.of(new Pane("a", pane.width() + 1), new Pane("b", 1)));
  }

  @Test
  void setThatGoesByIdentityIsRightThroughAnyWrapper() {
    Set<Tab> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.add(HOME);
    Set<Tab> forwarding =
        new ForwardingSet<>() {
          @Override
          protected Set<Tab> delegate() {
            return set;
          }
        };
    for (Set<Tab> chosen :
        List.of(
            set, Collections.unmodifiableSet(set), Collections.synchronizedSet(set), forwarding)) {
      Calls.to((Selection s) -> s.chosen().contains(s.current()) + s.current().title())
          .isRightOn(
              List.of(
                  new Selection(chosen, HOME),
                  new Selection(chosen, twin()),
                  new Selection(chosen, HOME)));
      Calls.to((Tab tab) -> chosen.contains(tab) + tab.title()).runsOn(HOME).runsOn(twin());
    }
  }

  @Test
  void mapThatGoesByIdentityTellsEqualStringsAndListsApart() {
    record Lookup(Map<Object, Integer> map, String name, List<Integer> list) {}
    String name = "a";
    List<Integer> list = List.of(1);
    Map<Object, Integer> map =
        Collections.unmodifiableMap(new IdentityHashMap<>(Map.of(name, 1, list, 2)));
    List<Lookup> history =
        List.of(
            new Lookup(map, name, list),
            new Lookup(map, String.valueOf(name.toCharArray()), List.of(1)),
            new Lookup(map, name, list));
    Calls.to((Lookup l) -> l.map().get(l.name())).isRightOn(history);
    Calls.to((Lookup l) -> l.map().get(l.list()) + " " + l.list().size()).isRightOn(history);
  }

  @Test
  void soDoesOneOfAnUnknownClassButNotALinkedOneBehindAWrapper() {
    record Lookup(Map<String, Integer> map, String name) {}
    String name = "a";
    String copy = String.valueOf(name.toCharArray());
    Map<String, Integer> own = Maps.transformValues(new IdentityHashMap<>(Map.of(name, 1)), n -> n);
    Map<String, Integer> linked = Collections.unmodifiableMap(new LinkedHashMap<>(Map.of(name, 1)));

    Calls.to((Lookup l) -> l.map().get(l.name()))
        .runsOn(new Lookup(own, name))
        .runsOn(new Lookup(own, copy));
    Calls.to((Lookup l) -> l.map().get(l.name()))
        .runsOn(new Lookup(linked, name))
        .hitsOn(new Lookup(linked, copy));
  }

  @Test
  void holderOfTheJdksThatEscapesMayTellEqualStringsApart() {
    record Named(String name) {}

    Calls.to((Named n) -> new AtomicReference<>(n.name()).compareAndSet("a", ""))
        .runsOn(new Named("a"))
        .runsOn(new Named(String.valueOf(new char[] {'a'})));
  }

  @Test
  void setWithAnOrderOfItsOwnIsRightThroughAWrapper() {
    Set<Tab> byBadge = new TreeSet<>(Comparator.comparing(Tab::badge));
    byBadge.add(HOME);
    Set<Tab> chosen = Collections.unmodifiableSet(byBadge);
    Calls.to((Selection s) -> s.chosen().contains(s.current()) + s.current().title())
        .isRightOn(List.of(new Selection(chosen, new Tab("a", 0))))
        .runsOn(new Selection(chosen, new Tab("a", 1)))
        .runsOn(new Selection(Collections.unmodifiableSet(new HashSet<>(chosen)), new Tab("a", 0)));
  }

  @Test
  void readingTheCodeRunsNoInitialiser() {
    Selector<Window, String> f =
        Selectors.memoize(w -> w.active().title() + (w.clock() > 0 && w.active() == Untouched.TAB));
    assertThat(f.apply(showing(HOME))).isEqualTo("homefalse");
    assertThat(TOUCHES).hasValue(0);
    assertThat(f.apply(new Window(List.of(), HOME, 1))).isEqualTo("hometrue");
    assertThat(f.apply(new Window(List.of(), twin(), 1))).isEqualTo("homefalse");
  }

  private static Window showing(Tab tab) {
    return new Window(List.of(), tab, 0);
  }
}
