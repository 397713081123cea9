package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.pathmemo.memo.Memo;
import io.vavr.Tuple;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Results hold the originals, wherever the function put them. */
class ResultTest {
  record Order(List<String> items, boolean paid) {}

  record Shop(Order order, int clock) {}

  record Holder(Object value) {}

  static final class Bean {
    Object value;
    Object self = this;
  }

  /** A way to hide a value in a result, and to find it again. */
  record Hiding(String name, Function<Object, Object> hide, Function<Object, Object> find) {
    @SuppressWarnings("unchecked")
    static <T> Hiding of(String name, Function<Object, T> hide, Function<T, Object> find) {
      return new Hiding(name, hide::apply, result -> find.apply((T) result));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Hiding> hidings() {
    return Stream.of(
        Hiding.of("itself", v -> v, v -> v),
        Hiding.of("List.of", v -> List.of(v), l -> l.get(0)),
        Hiding.of("ArrayList", v -> new ArrayList<>(List.of(v)), l -> l.get(0)),
        Hiding.of("singletonList", Collections::singletonList, l -> l.get(0)),
        Hiding.of(
            "unmodifiableList",
            v -> Collections.unmodifiableList(Arrays.asList(v, null)),
            l -> l.get(0)),
        Hiding.of("ArrayDeque", v -> new ArrayDeque<>(List.of(v)), ArrayDeque::peek),
        Hiding.of("Set.of", v -> Set.of(v), s -> s.iterator().next()),
        Hiding.of("map value", v -> new HashMap<>(Map.of(1, v)), m -> m.get(1)),
        Hiding.of("map key", v -> new HashMap<>(Map.of(v, 1)), m -> m.keySet().iterator().next()),
        Hiding.of("Map.of key", v -> Map.of(v, 1), m -> m.keySet().iterator().next()),
        Hiding.of("entry", v -> Map.entry(1, v), Map.Entry::getValue),
        Hiding.of("Optional", Optional::of, Optional::get),
        Hiding.of("array", v -> new Object[][] {{v}}, a -> a[0][0]),
        Hiding.of("record", v -> new Holder(new Holder(v)), h -> ((Holder) h.value()).value()),
        Hiding.of("Guava list", v -> ImmutableList.of(v, 1), l -> l.get(0)),
        Hiding.of("Guava map", v -> ImmutableMap.of(1, v, 2, 2), m -> m.get(1)),
        Hiding.of("Vavr vector", v -> Vector.of(v), Vector::head),
        Hiding.of("Vavr map", v -> io.vavr.collection.HashMap.of(1, v), m -> m.get(1).get()),
        Hiding.of("Vavr option and tuple", v -> Option.some(Tuple.of(1, v)), o -> o.get()._2),
        Hiding.of("Vavr either", v -> Either.right(v), Either::get),
        Hiding.of(
            "cycle",
            v -> {
              Bean bean = new Bean();
              bean.value = v;
              return bean;
            },
            bean -> ((Bean) bean.self).value));
  }

  @ParameterizedTest
  @MethodSource("hidings")
  void recordInAResultIsTheCurrentOriginal(Hiding hiding) {
    check(hiding, Shop::order, 1);
  }

  @ParameterizedTest
  @MethodSource("hidings")
  void viewInAResultIsReplacedByItsOriginal(Hiding hiding) {
    check(hiding, shop -> shop.order().items(), 1);
  }

  @Test
  void resultThatCannotBeRebuiltComesFromAPlainRun() {
    record Labelled(String label, Object value) {
      Labelled {
        label = label + "!";
      }
    }
    check(
        Hiding.of(
            "", v -> new Labelled("a", v), l -> l.label().equals("a!") ? l.value() : l.label()),
        shop -> shop.order().items(),
        2);
    check(
        Hiding.of("", v -> Collections.unmodifiableMap(new TreeMap<>(Map.of(1, v))), m -> m.get(1)),
        shop -> shop.order().items(),
        2);
  }

  @Test
  void recordInACycleLeavesNoOldCopyBehind() {
    record Knot(List<Object> loop, Object value) {}
    Function<Object, Knot> tie =
        value -> {
          Knot knot = new Knot(new ArrayList<>(), value);
          knot.loop().add(knot);
          return knot;
        };
    check(
        Hiding.of("", tie, knot -> ((Knot) knot.loop().get(0)).value()),
        shop -> shop.order().items(),
        2);
  }

  @Test
  void rebuiltListKeepsItsAttitudeToNull() {
    Shop shop = new Shop(new Order(List.of("tea"), true), 0);
    assertThat(
            Selectors.<Shop, List<Object>>memoize(
                    s -> Stream.<Object>of(s.order().items()).toList())
                .apply(shop)
                .contains(null))
        .isFalse();
    List<Object> strict =
        Selectors.<Shop, List<Object>>memoize(s -> List.of(s.order().items(), 1, 2)).apply(shop);
    assertThatThrownBy(() -> strict.contains(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void lambdaInAResultDependsOnTheWholeInputAndKeepsWorking() {
    Probe<Shop, Supplier<String>> f =
        Probe.of(
            shop -> {
              List<String> items = shop.order().items();
              return () -> items.get(0) + shop.clock();
            });
    Order order = new Order(List.of("tea"), true);
    assertThat(f.apply(new Shop(order, 0)).get()).isEqualTo("tea0");
    assertThat(f.apply(new Shop(order, 1)).get()).isEqualTo("tea1");
    assertThat(f.runs()).isEqualTo(2);
  }

  @Test
  void streamIsNotCached() {
    Probe<List<Integer>, Stream<Integer>> f = Probe.of(List::stream);
    List<Integer> list = List.of(1, 2);
    assertThat(f.apply(list)).containsExactly(1, 2);
    assertThat(f.apply(list)).containsExactly(1, 2);
    assertThat(f.runs()).isEqualTo(2);
  }

  @Test
  void enumerationIsNotCached() {
    Probe<List<Integer>, Enumeration<Integer>> f = Probe.of(Collections::enumeration);
    List<Integer> list = List.of(1, 2);
    assertThat(Collections.list(f.apply(list))).containsExactly(1, 2);
    int runs = f.runs();
    assertThat(Collections.list(f.apply(list))).containsExactly(1, 2);
    assertThat(f.runs()).isEqualTo(runs + 1);
  }

  @Test
  void iteratorOfTheStateLeavesEveryKindOfMemoizerUnused() {
    record State(List<Integer> list, Map<Integer, Integer> map, Seq<Integer> seq) {}
    State state = new State(List.of(1), Map.of(1, 1), Vector.of(1));
    List<Function<State, Iterator<Integer>>> sources =
        List.of(
            s -> s.list().iterator(),
            s -> s.map().keySet().iterator(),
            s -> s.seq().iterator(),
            s -> Spliterators.iterator(s.list().spliterator()));
    for (Function<State, Iterator<Integer>> source : sources) {
      Probe<State, Iterator<Integer>> tracked = Probe.of(source);
      for (Function<State, Iterator<Integer>> f :
          List.of(tracked, Memo.last(source), Memo.keyed(source), Memo.weak(source))) {
        assertThat(List.of(f.apply(state).next(), f.apply(state).next())).containsExactly(1, 1);
      }
      // A Vavr view would fail casts wherever the iterator takes it, so one run is repeated
      // without.
      assertThat(tracked.runs()).isEqualTo(source == sources.get(2) ? 3 : 2);
      Function<Iterator<Integer>, Integer> first = Memo.last(Iterator::next);
      assertThat(Selectors.memoize(source.andThen(first)).apply(state)).isEqualTo(1);
    }
    assertThat(
            Selectors.<State, Spliterator<Integer>>memoize(s -> s.list().spliterator())
                .apply(state)
                .estimateSize())
        .isEqualTo(1);
  }

  private static void check(Hiding hiding, Function<Shop, Object> pick, int runsPerMiss) {
    Probe<Shop, Object> f =
        Probe.of(
            shop ->
                shop.order().paid() && shop.order().items().size() == 1
                    ? hiding.hide().apply(pick.apply(shop))
                    : null);
    Order order = new Order(List.of("tea"), true);
    for (Shop shop :
        List.of(
            new Shop(order, 0), new Shop(order, 1), new Shop(new Order(List.of("tea"), true), 1))) {
      assertThat(hiding.find().apply(f.apply(shop))).isSameAs(pick.apply(shop));
    }
    assertThat(f.runs()).isEqualTo(2 * runsPerMiss).isEqualTo(f.selector.stats().runs());
  }
}
