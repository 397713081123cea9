package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pathmemo.compatibility.VavrTest.Player;
import dev.pathmemo.compatibility.VavrTest.Scored;
import dev.pathmemo.tracker.Tracking;
import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A collection costs the same reruns whether its field names an interface or a class. */
@Tag("vavr")
@SuppressWarnings("NonApiType")
class DeclaredByClassTest {
  record All(
      Vector<Scored> vector,
      HashMap<String, Scored> hashMap,
      TreeMap<String, Scored> treeMap,
      LinkedHashMap<String, Scored> linkedMap,
      LinkedHashSet<String> linkedSet,
      HashSet<String> hashSet,
      TreeSet<String> treeSet,
      Option<Vector<Scored>> wrapped,
      ArrayList<Scored> arrayList,
      java.util.HashMap<String, Scored> jdkMap,
      NavigableMap<String, Scored> sorted,
      NavigableMap<String, Scored> unmodifiable,
      java.util.TreeSet<String> jdkSet) {
    static All of(BiFunction<String, Integer, Scored> element, String text) {
      Vector<Scored> all =
          Vector.of(text.split(" "))
              .filter(entry -> !entry.isEmpty())
              .map(entry -> element.apply(entry.substring(0, 3), entry.charAt(3) - '0'));
      // Each has elements of its own, since one that is reached twice must change on both paths.
      Supplier<Vector<Scored>> copy = () -> all.map(e -> element.apply(e.name(), e.score()));
      Supplier<Map<String, Scored>> map = () -> copy.get().toMap(Scored::name, e -> e).toJavaMap();
      return new All(
          all,
          HashMap.ofAll(map.get()),
          TreeMap.ofAll(map.get()),
          LinkedHashMap.ofAll(map.get()),
          LinkedHashSet.ofAll(all.map(Scored::name)),
          HashSet.ofAll(all.map(Scored::name)),
          TreeSet.ofAll(all.map(Scored::name)),
          Option.of(copy.get()),
          new ArrayList<>(copy.get().toJavaList()),
          new java.util.HashMap<>(map.get()),
          new java.util.TreeMap<>(map.get()),
          Collections.unmodifiableNavigableMap(new java.util.TreeMap<>(map.get())),
          new java.util.TreeSet<>(map.get().keySet()));
    }
  }

  @Value.Immutable
  interface Standings {
    HashMap<String, Scored> byName();
  }

  record Edited(Vector<Scored> vector, int seed) {}

  static final class Bag extends AbstractList<Integer> {
    final int total;

    Bag(int total) {
      this.total = total;
    }

    @Override
    public Integer get(int index) {
      return total;
    }

    @Override
    public int size() {
      return 1;
    }
  }

  record Bagged(Bag bag) {}

  record Page(Seq<Scored> rows) {}

  record Ordered(java.util.TreeSet<Integer> set) {}

  record Indexed(java.util.TreeMap<Integer, String> map) {}

  private static final List<BiFunction<String, Integer, Scored>> ELEMENTS =
      List.of(
          Player::new, (name, score) -> ImmutableRival.builder().name(name).score(score).build());

  private static Stream<DynamicTest> forEach(
      List<Function<All, Object>> functions,
      BiFunction<Calls<All, Object>, Function<String, All>, Object> check) {
    return IntStream.range(0, functions.size())
        .mapToObj(
            i ->
                dynamicTest(
                    "function " + i,
                    () -> {
                      for (BiFunction<String, Integer, Scored> element : ELEMENTS) {
                        Object unused =
                            check.apply(Calls.to(functions.get(i)), text -> All.of(element, text));
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> lookUpDependsOnItsKeyAlone() {
    return forEach(
        List.of(
            s -> s.hashMap().get("ann").map(Scored::score),
            s -> s.hashMap().getOrElse("ann", new Player("", 0)).score(),
            s -> s.treeMap().get("ann").map(Scored::score),
            s -> s.linkedMap().get("ann").map(Scored::score),
            s -> s.linkedMap().getOrElse("ann", new Player("", 0)).score(),
            s -> s.jdkMap().getOrDefault("ann", new Player("", 0)).score(),
            s -> s.sorted().containsKey("ann") ? s.sorted().get("ann").score() : 0,
            s -> s.unmodifiable().containsKey("ann") ? s.unmodifiable().get("ann").score() : 0),
        (calls, state) ->
            calls
                .runsOn(state.apply("ann1 bob2"))
                .hitsOn(state.apply("cat5 ann1 dan6"))
                .runsOn(state.apply("ann2"))
                .runsOn(state.apply("bob2"))
                .hitsOn(state.apply(""))
                .runsOn(state.apply("ann2")));
  }

  @TestFactory
  Stream<DynamicTest> membershipDependsOnItsKeyAlone() {
    return forEach(
        List.of(
            s -> s.hashSet().contains("ann"),
            s -> s.treeSet().contains("ann"),
            s -> s.hashMap().containsKey("ann"),
            s -> s.treeMap().containsKey("ann"),
            s -> s.linkedMap().containsKey("ann"),
            s -> s.linkedSet().contains("ann"),
            s -> s.jdkSet().contains("ann")),
        (calls, state) ->
            calls
                .runsOn(state.apply("ann1 bob2"))
                .hitsOn(state.apply("cat5 ann4 dan6"))
                .runsOn(state.apply("bob2")));
  }

  @TestFactory
  Stream<DynamicTest> searchOfASortedCollectionDependsOnWhatItFinds() {
    return forEach(
        List.of(
            s -> s.sorted().floorEntry("bzz").getValue().score(),
            s -> s.sorted().lowerEntry("cat").getKey() + s.sorted().lowerKey("ann"),
            s -> s.sorted().ceilingKey("baa") + s.sorted().firstEntry().getKey(),
            s -> s.unmodifiable().higherEntry("ann").getValue().name(),
            s -> s.unmodifiable().floorKey("bzz") + s.unmodifiable().firstKey(),
            s -> s.jdkSet().floor("bzz") + s.jdkSet().first() + s.jdkSet().higher("ann")),
        (calls, state) ->
            calls
                .runsOn(state.apply("ann1 bob2 cat3"))
                .hitsOn(state.apply("ann4 bob2 dan5 eve6"))
                .runsOn(state.apply("ann4 bea7 dan5 eve6")));
  }

  @TestFactory
  Stream<DynamicTest> positionDependsOnNoOtherElement() {
    return forEach(
        List.of(
            s -> s.vector().get(1).name(),
            s -> s.vector().drop(1).take(1).map(Scored::name),
            s -> s.wrapped().get().get(1).name(),
            s -> s.arrayList().get(1).name()),
        (calls, state) ->
            calls
                .runsOn(state.apply("ann1 bob2 cat3"))
                .hitsOn(state.apply("dan1 bob5 eve3"))
                .runsOn(state.apply("dan1 fay5 eve3")));
  }

  @TestFactory
  Stream<DynamicTest> operationsGiveThePlainResults() {
    return forEach(
        List.of(
            s -> s.vector().filter(e -> e.score() > 1),
            s -> s.vector().take(2),
            s -> new Page(s.vector().drop(1)),
            s -> s.vector().append(new Player("zed", 0)).reverse(),
            s -> s.vector().sortBy(Scored::score).lastOption(),
            s -> s.vector().size() + s.vector().toString(),
            s -> s.vector().asJava(),
            s -> List.of(s.vector(), s.hashMap(), s.treeSet()).size() + "" + s.hashSet(),
            s -> Tuple.of(s.vector().size(), s.vector(), s.hashMap(), s.treeMap(), s.treeSet()),
            s -> s.hashMap().filterValues(e -> e.score() > 1),
            s -> s.hashMap().mapValues(Scored::score),
            s -> s.hashMap().values().map(Scored::score).toVector(),
            s -> s.hashMap().keySet(),
            s -> s.hashMap().remove("ann").put("zed", new Player("zed", 0)),
            s -> s.hashMap().merge(s.treeMap()),
            s -> s.hashMap().equals(s.treeMap()),
            s -> s.treeMap().headOption().map(entry -> entry._1 + entry._2.score()),
            s -> s.treeMap().lastOption().map(entry -> entry._1 + entry._2.score()),
            s -> s.treeMap().filterKeys("bob"::equals),
            s -> s.treeMap().isEmpty() ? "" : s.treeMap().tail(),
            s -> s.treeMap().removeAll(s.hashSet()),
            s -> s.linkedMap().containsKey("ann") + s.linkedMap().keySet().mkString(),
            s -> s.linkedMap().containsKey("ann") + "" + s.linkedMap(),
            s -> s.linkedSet().contains("ann") ? s.linkedSet() : s.linkedMap(),
            s -> s.linkedSet().contains("ann") ? Vector.of(1).flatMap(i -> s.linkedSet()) : "",
            s ->
                s.linkedSet().contains("ann")
                    == Option.of(s.linkedSet()).contains(LinkedHashSet.of("ann")),
            s -> Try.of(() -> s.vector().get(2).name()).getOrElse("none"),
            DeclaredByClassTest::thirdNameIfAny,
            s -> s.hashSet().map(String::length),
            s -> s.hashSet().add("ann").remove("bob"),
            s -> s.treeSet().headOption(),
            s -> s.treeSet().take(1),
            s -> s.treeSet().addAll(s.hashSet()),
            s -> TreeSet.of("zed").union(s.treeSet()),
            s -> s.arrayList().stream().map(Scored::score).toList(),
            s -> new ArrayList<>(s.arrayList()),
            s -> new java.util.TreeMap<>(s.sorted()),
            s -> s.sorted().isEmpty() ? "" : s.sorted().firstKey() + s.sorted().lastKey(),
            s -> s.sorted().floorEntry("bzz"),
            s -> s.sorted().ceilingEntry("bzz") + "" + s.sorted().lastEntry(),
            s -> s.jdkSet().lower("bob") + s.jdkSet().ceiling("bob"),
            s -> s.jdkSet().isEmpty() ? "" : s.jdkSet().last(),
            s -> s.unmodifiable().higherKey("ann"),
            s -> s.sorted().headMap("cat").values().stream().map(Scored::score).toList(),
            s -> s.jdkMap().entrySet().stream().map(e -> e.getKey() + e.getValue()).toList(),
            s -> s.jdkSet().descendingSet().toString()),
        (calls, state) ->
            calls.isRightOn(
                Stream.of("ann1 bob2", "ann3 bob2", "bob2 ann3", "bob2 cat3 dan1", "", "ann1")
                    .map(state)
                    .toList()));
  }

  private static Object thirdNameIfAny(All state) {
    try {
      return state.vector().get(2).name();
    } catch (IndexOutOfBoundsException e) {
      return "none";
    }
  }

  @Test
  void indexIsAllThatCountsOfAVectorThatIsAskedForNothingElse() {
    Calls.to((All s) -> s.vector().get(1).name())
        .runsOn(All.of(Player::new, "ann1 bob2"))
        .hitsOn(All.of(Player::new, "cat1 bob3 dan4"))
        .runsOn(All.of(Player::new, "cat1 eve3"));
  }

  @Test
  void linkedMapIsWholeWhereItsReadsAreIgnored() {
    List<String> log = new ArrayList<>();
    Calls.to(
            (All s) -> {
              LinkedHashMap<String, Scored> map = s.linkedMap();
              Tracking.ignoringReads(() -> log.add(map.remove("ann").keySet().mkString()));
              return map.containsKey("ann");
            })
        .isRightOn(List.of(All.of(Player::new, "ann1 bob2")));

    assertThat(log).containsOnly("bob");
  }

  @Test
  void fieldsOfAnOwnCollectionAreNotTakenForUnread() {
    Calls.to((Bagged s) -> s.bag().total)
        .isRightOn(List.of(new Bagged(new Bag(1)), new Bagged(new Bag(2))));
  }

  @Test
  void lookUpThroughAProxyDependsOnItsKeyAlone() {
    Function<String, Standings> state =
        text ->
            ImmutableStandings.builder().byName(All.of(ELEMENTS.get(1), text).hashMap()).build();

    Calls.to((Standings s) -> s.byName().get("ann").get().score())
        .runsOn(state.apply("ann1 bob2"))
        .hitsOn(state.apply("ann1 cat3 dan4"))
        .runsOn(state.apply("ann2"));
  }

  @Test
  void sliceInTheResultIsARealVectorOfTheCurrentElements() {
    Vector<Scored> table = Vector.range(0, 100).map(i -> new Player("p" + i, i));
    Vector<Scored> replaced = table.update(41, new Player("p41", 41));

    Calls<Page, Seq<Scored>> calls =
        Calls.to((Page page) -> page.rows().drop(40).take(5))
            .runsOn(new Page(table))
            .hitsOn(new Page(table.update(45, new Player("other", 0))))
            .runsOn(new Page(replaced));

    assertThat(calls.result().get(1)).isSameAs(replaced.get(41));
    assertThat((Object) calls.result())
        .usingRecursiveComparison()
        .isEqualTo(Vector.ofAll(replaced.slice(40, 45).toJavaList()));
  }

  @Test
  void sortedSetLendsItsOrderToAQueue() {
    java.util.TreeSet<Integer> reversed = new java.util.TreeSet<>(Comparator.reverseOrder());
    reversed.addAll(List.of(1, 2));

    Calls.to((Ordered s) -> new PriorityQueue<>((java.util.Collection<Integer>) s.set()).peek())
        .isRightOn(
            List.of(new Ordered(new java.util.TreeSet<>(List.of(1, 2))), new Ordered(reversed)));
  }

  @Test
  void removingWhatASetLacksGivesTheSetItself() {
    All first = All.of(Player::new, "ann1 bob2");
    All second = All.of(Player::new, "ann1 bob2");
    Calls<All, HashSet<String>> calls = Calls.to((All s) -> s.hashSet().remove("zed"));

    assertThat((Object) calls.runsOn(first).result()).isSameAs(first.hashSet());
    assertThat((Object) calls.runsOn(second).result()).isSameAs(second.hashSet());
  }

  @Test
  void sortedMapsKeysLendTheirOrderToAQueue() {
    java.util.TreeMap<Integer, String> natural = new java.util.TreeMap<>(Map.of(1, "a", 2, "b"));
    java.util.TreeMap<Integer, String> reversed = new java.util.TreeMap<>(natural.descendingMap());

    Calls.to((Indexed s) -> new PriorityQueue<>(s.map().keySet()).element())
        .runsOn(new Indexed(reversed))
        .hitsOn(new Indexed(new java.util.TreeMap<>(reversed)))
        .runsOn(new Indexed(natural));
  }

  @Test
  void entryHasItsValueThoughTheOrderAllowsNoTies() {
    Comparator<Integer> noTies = (a, b) -> a < b ? -1 : 1;
    Function<String, Indexed> state =
        text -> {
          java.util.TreeMap<Integer, String> map = new java.util.TreeMap<>(noTies);
          Vector.of(text.split(" ")).forEach(word -> map.put(word.length(), word));
          return new Indexed(map);
        };

    Calls.to((Indexed s) -> s.map().firstEntry().getValue())
        .runsOn(state.apply("ann bob"))
        .hitsOn(state.apply("ann cat"))
        .runsOn(state.apply("dan cat"));
  }

  private static Vector<Integer> scoresAfterEdits(Edited state) {
    Vector<Scored> vector = state.vector();
    Random random = new Random(state.seed());
    for (int step = 0; step < 4; step++) {
      int at = random.nextInt(vector.size() + 1);
      Scored fresh = new Player("new", -step);
      vector =
          switch (random.nextInt(8)) {
            case 0 -> vector.take(at);
            case 1 -> vector.drop(at);
            case 2 -> vector.appendAll(Vector.range(0, at % 70).map(i -> fresh));
            case 3 -> vector.prependAll(Vector.range(0, at % 70).map(i -> fresh));
            case 4 -> vector.insert(at, fresh);
            case 5 -> at < vector.size() ? vector.update(at, fresh) : vector.append(fresh);
            case 6 -> at < vector.size() ? vector.removeAt(at) : vector.prepend(fresh);
            default -> vector.filter(e -> e.score() != at);
          };
    }
    return vector.map(Scored::score);
  }

  @ParameterizedTest
  @ValueSource(ints = {33_000, 0, 1, 31, 32, 33, 64, 1023, 1024, 1025})
  void editsOfAVectorGiveThePlainResults(int size) {
    Vector<Scored> table = Vector.range(0, size).map(i -> new Player("old", i));
    Vector<Scored> renamed = table.map(e -> new Player("renamed", e.score()));
    Calls<Edited, Vector<Integer>> calls = Calls.to(DeclaredByClassTest::scoresAfterEdits);

    for (int seed = 0; seed < (size > 2000 ? 10 : 100); seed++) {
      calls.runsOn(new Edited(table, seed)).hitsOn(new Edited(renamed, seed));
    }
  }
}
