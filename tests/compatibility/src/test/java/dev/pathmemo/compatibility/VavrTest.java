package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Array;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Queue;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Runs once with each supported version of Vavr. */
@Tag("vavr")
class VavrTest {
  interface Scored {
    String name();

    int score();
  }

  record Player(String name, int score) implements Scored {}

  @Value.Immutable
  interface Rival extends Scored {}

  record League(Vector<Player> table, HashMap<String, Player> byTeam) {}

  static final List<Function<List<Scored>, Seq<Scored>>> SEQUENCES =
      List.of(
          Vector::ofAll,
          Array::ofAll,
          io.vavr.collection.List::ofAll,
          all ->
              Queue.<Scored>empty()
                  .enqueueAll(all.subList(0, all.size() / 2))
                  .enqueueAll(all.subList(all.size() / 2, all.size())));
  static final List<Function<java.util.Map<String, Scored>, Map<String, Scored>>> MAPS =
      List.of(HashMap::ofAll, LinkedHashMap::ofAll, TreeMap::ofAll);
  static final List<Function<List<String>, Set<String>>> SETS =
      List.of(HashSet::ofAll, LinkedHashSet::ofAll, TreeSet::ofAll);

  private static final List<BiFunction<String, Integer, Scored>> ELEMENTS =
      List.of(
          Player::new, (name, score) -> ImmutableRival.builder().name(name).score(score).build());

  private static final List<Function<Seq<Scored>, Object>> ON_SEQUENCES =
      List.of(
          s -> s.map(Scored::name),
          s -> s.filter(e -> e.score() > 1),
          s -> s.find(e -> e.score() > 1),
          s -> s.foldRight("", (e, text) -> text + e.name()),
          s -> s.sortBy(Scored::score).map(Scored::name),
          s -> s.groupBy(Scored::score),
          s -> s.partition(e -> e.score() > 1),
          s -> s.zipWithIndex().map(pair -> pair._1.name() + pair._2),
          s -> s.maxBy(Scored::score),
          s -> s.toMap(Scored::name, e -> e),
          s -> s.toJavaList(),
          s -> s.asJava(),
          s -> s.toSet(),
          s -> s.distinct(),
          s -> s.reverse().take(1),
          s -> s.take(2),
          s -> s.take(-1),
          s -> s.lastOption(),
          s -> s.sliding(2).toVector(),
          s -> s.appendAll(s),
          s -> s.isEmpty() ? -1 : s.lastIndexOf(s.head()),
          s -> s.mkString(","),
          s -> s.toStream().map(Scored::name).toVector(),
          s -> s.toJavaStream().map(Scored::score).toList(),
          s -> s.isEmpty() ? "" : s.reduce((a, b) -> a.score() > b.score() ? a : b),
          s -> s.headOption().toEither("none"),
          s -> Try.of(() -> s.get(1).name()).getOrElse("none"),
          s -> Vector.ofAll(s),
          s -> s.toVector().equals(s),
          s -> s.hashCode());

  private static final List<Function<Map<String, Scored>, Object>> ON_MAPS =
      List.of(
          m -> m.get("ann"),
          m -> m.keySet(),
          m -> m.values().map(Scored::score),
          m -> m.mapValues(Scored::score),
          m -> m.filterValues(e -> e.score() > 1),
          m -> m.filterKeys("bob"::equals),
          m -> m.map((key, e) -> Tuple.of(e.score(), key)),
          m -> m.foldLeft("", (text, entry) -> text + entry._1 + entry._2.score()),
          m -> m.find(entry -> entry._2.score() > 1),
          m -> m.remove("ann"),
          m -> m.merge(m),
          m -> m.computeIfPresent("ann", (key, e) -> new Player(key, e.score())),
          m -> m.computeIfAbsent("ann", key -> new Player(key, m.size())),
          m -> m.containsValue(new Player("ann", 1)),
          m -> m.toJavaMap(),
          m -> m.headOption(),
          m -> m.toString());

  private static List<Scored> roster(BiFunction<String, Integer, Scored> element, String text) {
    return Stream.of(text.split(" "))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> element.apply(entry.substring(0, 3), Integer.valueOf(entry.substring(3))))
        .toList();
  }

  private static Stream<List<Scored>> history(BiFunction<String, Integer, Scored> element) {
    return Stream.of(
            "ann1 bob2",
            "ann1 bob2",
            "ann3 bob2",
            "bob2 ann3",
            "bob2 cat3",
            "bob2 cat3 dan1",
            "",
            "ann1")
        .map(text -> roster(element, text));
  }

  private static java.util.Map<String, Scored> byName(List<Scored> roster) {
    return Vector.ofAll(roster).toLinkedMap(Scored::name, e -> e).toJavaMap();
  }

  private static <S> Stream<DynamicTest> eachIsRight(
      List<Function<S, Object>> functions, Stream<Function<List<Scored>, S>> makers) {
    List<List<S>> histories =
        makers
            .flatMap(maker -> ELEMENTS.stream().map(e -> history(e).map(maker).toList()))
            .toList();
    return IntStream.range(0, functions.size())
        .mapToObj(
            i ->
                dynamicTest(
                    "function " + i,
                    () ->
                        histories.forEach(states -> Calls.to(functions.get(i)).isRightOn(states))));
  }

  @Test
  void runsOnTheIntendedVersion() {
    String jar = Vector.class.getProtectionDomain().getCodeSource().getLocation().getPath();

    assertThat(jar).contains("vavr-" + System.getProperty("expected.vavr", "1."));
  }

  @TestFactory
  Stream<DynamicTest> sequenceOperationsGiveThePlainResults() {
    return eachIsRight(ON_SEQUENCES, SEQUENCES.stream());
  }

  @TestFactory
  Stream<DynamicTest> mapOperationsGiveThePlainResults() {
    return eachIsRight(ON_MAPS, MAPS.stream().map(maker -> maker.compose(VavrTest::byName)));
  }

  @ParameterizedTest
  @FieldSource("SEQUENCES")
  void sequenceDependsOnWhatIsReadOfItsElements(Function<List<Scored>, Seq<Scored>> seq) {
    for (BiFunction<String, Integer, Scored> element : ELEMENTS) {
      Calls.to((Seq<Scored> s) -> s.map(Scored::name))
          .runsOn(seq.apply(roster(element, "ann1 bob2")))
          .hitsOn(seq.apply(roster(element, "ann5 bob6")))
          .runsOn(seq.apply(roster(element, "bob6 ann5")));
      Calls.to((Seq<Scored> s) -> s.get(1).score())
          .runsOn(seq.apply(roster(element, "ann1 bob2")))
          .hitsOn(seq.apply(roster(element, "cat7 dan2 eve3")))
          .runsOn(seq.apply(roster(element, "cat7 dan4")));
    }
  }

  @ParameterizedTest
  @FieldSource("MAPS")
  void mapDependsOnTheKeysLookedUp(
      Function<java.util.Map<String, Scored>, Map<String, Scored>> map) {
    for (BiFunction<String, Integer, Scored> element : ELEMENTS) {
      Calls.to((Map<String, Scored> m) -> m.get("ann").map(Scored::score))
          .runsOn(map.apply(byName(roster(element, "ann1 bob2"))))
          .hitsOn(map.apply(byName(roster(element, "cat5 ann1 dan6"))))
          .runsOn(map.apply(byName(roster(element, "ann2"))))
          .runsOn(map.apply(byName(roster(element, "bob2"))));
    }
  }

  @ParameterizedTest
  @FieldSource("SETS")
  void setDependsOnTheMembersAskedFor(Function<List<String>, Set<String>> set) {
    Calls.to((Set<String> s) -> s.contains("a"))
        .runsOn(set.apply(List.of("a", "b")))
        .hitsOn(set.apply(List.of("c", "a", "d")))
        .runsOn(set.apply(List.of("c")));
    Calls.to((Set<String> s) -> s.map(String::length))
        .runsOn(set.apply(List.of("a", "b")))
        .hitsOn(set.apply(List.of("a", "b")))
        .runsOn(set.apply(List.of("a", "bb")));
  }

  @Test
  void firstElementsDependOnNoOthers() {
    for (Function<List<Scored>, Seq<Scored>> seq : SEQUENCES.subList(0, 3)) {
      Calls.to((Seq<Integer> s) -> s.take(2).mkString())
          .runsOn(seq.apply(roster(Player::new, "ann1 bob2 cat3")).map(Scored::score))
          .hitsOn(seq.apply(roster(Player::new, "ann1 bob2 cat4")).map(Scored::score))
          .runsOn(seq.apply(roster(Player::new, "ann1 bob5 cat4")).map(Scored::score));
    }
  }

  @Test
  void sortedMapDependsOnItsComparator() {
    Calls.to((Map<String, Integer> m) -> m.put("b", 2).head())
        .runsOn(TreeMap.of("a", 1))
        .runsOn(TreeMap.of(Comparator.<String>reverseOrder(), "a", 1));
  }

  @Test
  void collectionDeclaredByItsClassDependsOnWhatIsReadOfRecords() {
    Player ann = new Player("ann", 1);
    Player better = new Player("ann", 2);

    Calls.to((League l) -> l.table().map(Player::name).append(l.byTeam().get("red").get().name()))
        .runsOn(new League(Vector.of(ann), HashMap.of("red", ann)))
        .hitsOn(new League(Vector.of(better), HashMap.of("red", better)))
        .runsOn(new League(Vector.of(better), HashMap.of("red", new Player("bob", 2))));
  }

  @Test
  void changeAnywhereInALongVectorIsSeen() {
    Vector<Player> table = Vector.range(0, 1200).map(i -> new Player("p" + i, i)).drop(5);
    Calls<Seq<Player>, Integer> calls = Calls.to(s -> s.foldLeft(0, (sum, p) -> sum + p.score()));

    for (int index : new int[] {0, 26, 27, 1018, 1019, 1194}) {
      calls.runsOn(table.update(index, p -> new Player(p.name(), -1)));
      calls.hitsOn(table.update(index, new Player("renamed", -1)));
    }
  }

  @ParameterizedTest
  @FieldSource("MAPS")
  void changeAnywhereInALargeMapIsSeen(
      Function<java.util.Map<String, Scored>, Map<String, Scored>> maker) {
    Map<String, Scored> map =
        maker.apply(byName(Vector.range(0, 300).<Scored>map(i -> new Player("p" + i, i)).asJava()));
    List<Function<Map<String, Scored>, Object>> functions =
        List.of(
            m -> m.foldLeft(0, (hash, e) -> hash * 31 + e._1.length() + e._2.score()),
            m -> m.values().foldLeft(0, (hash, e) -> hash * 31 + e.score()));

    for (Function<Map<String, Scored>, Object> function : functions) {
      Calls<Map<String, Scored>, Object> calls =
          Calls.to(function)
              .runsOn(map)
              .hitsOn(map.mapValues(e -> new Player("renamed", e.score())));
      for (String key : map.keySet()) {
        Player renamed = new Player("renamed", map.get(key).get().score());
        calls.isRightOn(
            List.of(
                map.replaceValue(key, renamed),
                map.replaceValue(key, new Player(key, -1)),
                map.replaceValue(key, renamed),
                map.remove(key).put("new", renamed)));
      }
    }
  }

  @Test
  void optionAndTupleDependOnWhatIsReadOfTheirContents() {
    for (BiFunction<String, Integer, Scored> element : ELEMENTS) {
      Calls.to((Tuple2<Option<Scored>, Integer> t) -> t._1.map(Scored::name).getOrElse("") + t._2)
          .runsOn(Tuple.of(Option.of(element.apply("ann", 1)), 1))
          .hitsOn(Tuple.of(Option.of(element.apply("ann", 2)), 1))
          .runsOn(Tuple.of(Option.of(element.apply("ann", 2)), 2))
          .runsOn(Tuple.of(Option.none(), 2));
    }
  }

  @Test
  void eitherIsComparedByIdentity() {
    Either<String, Player> ann = Either.right(new Player("ann", 1));

    Calls.to((List<Either<String, Player>> all) -> all.get(0).map(Player::name))
        .runsOn(List.of(ann))
        .hitsOn(List.of(ann))
        .runsOn(List.of(Either.right(new Player("bob", 1))));
  }

  @Test
  void endlessStreamIsNotEvaluated() {
    Calls.to((Seq<Integer> s) -> s.get(3))
        .isRightOn(List.of(io.vavr.collection.Stream.from(0), io.vavr.collection.Stream.from(1)));
  }

  @Test
  void jacksonSeesTheOriginalCollection() {
    ObjectMapper json = new ObjectMapper();

    Calls.to((Seq<Integer> s) -> s.size() + json.valueToTree(s).toString())
        .runsOn(Vector.of(1))
        .runsOn(Vector.of(2));
  }
}
