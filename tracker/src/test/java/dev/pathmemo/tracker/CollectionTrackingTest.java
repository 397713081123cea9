package dev.pathmemo.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CollectionTrackingTest {
  record User(String name, int age) {}

  record Box<T>(T value) {}

  private static final User ANN = new User("Ann", 30);
  private static final User OLDER_ANN = new User("Ann", 31);
  private static final User BOB = new User("Bob", 40);
  private static final User CY = new User("Cy", 50);

  private static <T> Box<T> box(T value) {
    return new Box<>(value);
  }

  private static Map<Integer, User> linked(Object... keysAndUsers) {
    Map<Integer, User> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndUsers.length; i += 2) {
      map.put((Integer) keysAndUsers[i], (User) keysAndUsers[i + 1]);
    }
    return map;
  }

  @Test
  void getDependsOnOneSlot() {
    Probe<List<User>, String> f = Probe.of(users -> users.get(1).name());
    assertThat(f.runsAfter(List.of(BOB, ANN), List.of(CY, OLDER_ANN, BOB), List.of(CY, BOB)))
        .containsExactly(1, 1, 2);
    assertThatThrownBy(() -> f.apply(List.of(CY))).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void isolatedSlotsOfALongList() {
    List<Integer> numbers = IntStream.range(0, 5000).boxed().toList();
    BiFunction<Integer, Integer, List<Integer>> with =
        (index, value) -> numbers.stream().map(n -> n.equals(index) ? value : n).toList();
    Probe<List<Integer>, Integer> f =
        Probe.of(list -> list.get(4000) + list.get(2000) + list.get(1));
    assertThat(
            f.runsAfter(
                numbers,
                with.apply(3999, -1),
                with.apply(2000, -1),
                with.apply(4000, -1),
                with.apply(1, -1)))
        .containsExactly(1, 1, 2, 3, 4);
    assertThatThrownBy(() -> f.apply(with.apply(1, -1).stream().limit(4000).toList()))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void backwardLoopReadsEverySlot() {
    Probe<List<Integer>, Integer> f =
        Probe.of(list -> IntStream.range(0, 500).map(i -> list.get(499 - i)).sum());
    for (int changed = 0; changed < 500; changed += 7) {
      int index = changed;
      assertThat(f.apply(IntStream.range(0, 500).mapToObj(i -> i == index ? index : 0).toList()))
          .isEqualTo(index);
    }
    assertThat(f.runs()).isEqualTo(72);
  }

  @Test
  void sizeAndEmptinessDependOnNothingElse() {
    assertThat(
            Probe.<List<User>, Integer>of(List::size)
                .runsAfter(List.of(ANN), List.of(BOB), List.of(ANN, BOB)))
        .containsExactly(1, 1, 2);
    assertThat(
            Probe.<List<User>, Boolean>of(List::isEmpty)
                .runsAfter(List.of(ANN), List.of(BOB, CY), List.of()))
        .containsExactly(1, 1, 2);
  }

  @Test
  void searchThatStopsEarlyIgnoresLaterElements() {
    Probe<List<User>, Boolean> f =
        Probe.of(users -> users.stream().anyMatch(u -> u.name().equals("Ann")));
    assertThat(f.runsAfter(List.of(ANN, BOB), List.of(OLDER_ANN, CY), List.of(BOB, CY)))
        .containsExactly(1, 1, 2);
  }

  static Stream<UnaryOperator<Map<Integer, User>>> maps() {
    return Stream.of(map -> map, ImmutableMap::copyOf, Collections::unmodifiableMap);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void valuesFollowSizeAndOrder(UnaryOperator<Map<Integer, User>> as) {
    Probe<Map<Integer, User>, List<String>> names =
        Probe.of(map -> map.values().stream().map(User::name).toList());
    assertThat(
            names.runsAfter(
                as.apply(linked(1, ANN)),
                as.apply(linked(1, ANN, 2, BOB)),
                as.apply(linked(1, OLDER_ANN, 2, BOB)),
                as.apply(linked(1, ANN, 3, CY)),
                as.apply(linked(3, CY, 1, ANN))))
        .containsExactly(1, 2, 2, 3, 4);
  }

  @Test
  void vavrValuesFollowSizeAndOrder() {
    Function<Map<Integer, User>, io.vavr.collection.Map<Integer, User>> as =
        io.vavr.collection.LinkedHashMap::ofAll;
    Probe<io.vavr.collection.Map<Integer, User>, Seq<String>> names =
        Probe.of(map -> map.values().map(User::name).toVector());
    assertThat(
            names.runsAfter(
                as.apply(linked(1, ANN)),
                as.apply(linked(1, ANN, 2, BOB)),
                as.apply(linked(1, OLDER_ANN, 2, BOB)),
                as.apply(linked(1, ANN, 3, CY)),
                as.apply(linked(3, CY, 1, ANN))))
        .containsExactly(1, 2, 2, 3, 4);
  }

  @Test
  void keysIgnoreValuesButNotOrder() {
    Probe<Map<Integer, User>, List<Integer>> f = Probe.of(map -> List.copyOf(map.keySet()));
    assertThat(f.runsAfter(linked(1, ANN, 2, BOB), linked(1, CY, 2, ANN), linked(2, ANN, 1, CY)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void keyOrValueThatIsReadFarIntoAMapCounts() {
    BiFunction<Integer, User, Map<Integer, User>> withLast =
        (key, user) -> {
          Map<Integer, User> map = new LinkedHashMap<>();
          IntStream.range(0, 40).forEach(i -> map.put(i, new User("", 0)));
          map.put(key, user);
          return map;
        };
    Probe<Map<Integer, User>, List<Integer>> keys =
        Probe.of(
            m ->
                m.entrySet().stream()
                    .filter(e -> e.getValue().age() > 0)
                    .map(Map.Entry::getKey)
                    .toList());
    assertThat(
            keys.runsAfter(
                withLast.apply(50, ANN),
                withLast.apply(50, new User("", 30)),
                withLast.apply(51, ANN)))
        .containsExactly(1, 1, 2);
    Probe<Map<Integer, User>, List<String>> names =
        Probe.of(
            m ->
                m.entrySet().stream()
                    .filter(e -> e.getKey() > 45)
                    .map(e -> e.getValue().name())
                    .toList());
    assertThat(
            names.runsAfter(
                withLast.apply(50, ANN), withLast.apply(50, OLDER_ANN), withLast.apply(50, BOB)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void emptyEnumSetCanBeCopied() {
    Probe<Box<Set<TimeUnit>>, Set<TimeUnit>> f = Probe.of(b -> EnumSet.copyOf(b.value()));
    assertThat(
            f.runsAfter(
                box(EnumSet.noneOf(TimeUnit.class)),
                box(EnumSet.of(TimeUnit.DAYS)),
                box(EnumSet.of(TimeUnit.DAYS))))
        .containsExactly(1, 2, 2);
  }

  @Test
  void containsKeyDependsOnPresenceAlone() {
    Probe<Map<Integer, User>, Boolean> f = Probe.of(map -> map.containsKey(1));
    assertThat(f.runsAfter(linked(1, ANN), linked(1, BOB, 2, CY), linked(2, CY), linked(1, null)))
        .containsExactly(1, 1, 2, 3);
  }

  @Test
  void setMembershipIgnoresOtherElements() {
    assertThat(
            Probe.<Set<String>, Boolean>of(set -> set.contains("a"))
                .runsAfter(Set.of("a"), Set.of("a", "b", "c"), Set.of("b")))
        .containsExactly(1, 1, 2);
    assertThat(
            Probe.<io.vavr.collection.Set<String>, Boolean>of(set -> set.contains("a"))
                .runsAfter(
                    io.vavr.collection.HashSet.of("a"),
                    io.vavr.collection.HashSet.of("a", "b"),
                    io.vavr.collection.HashSet.of("b")))
        .containsExactly(1, 1, 2);
  }

  @Test
  void keyThatTheFunctionChangesAfterTheLookUpIsNotReplayed() {
    Probe<Map<List<Integer>, String>, String> f =
        Probe.of(
            map -> {
              List<Integer> key = new ArrayList<>(List.of(1));
              String found = map.get(key);
              key.add(2);
              return found;
            });
    assertThat(f.runsAfter(Map.of(List.of(1), "a"), Map.of(List.of(1), "b"))).containsExactly(1, 2);
  }

  @Test
  void refusedLookUpIsNotTakenForAnAnswer() {
    Probe<Map<String, Integer>, String> f =
        Probe.of(
            map -> {
              try {
                return map.size() + " " + map.containsKey(null) + map.get(null);
              } catch (NullPointerException e) {
                return "refused";
              }
            });
    Map<String, Integer> lenient = Collections.unmodifiableMap(new HashMap<>(Map.of("a", 1)));
    Map<String, Integer> strict = Collections.unmodifiableMap(new TreeMap<>(Map.of("a", 1)));
    assertThat(f.runsAfter(lenient, strict, Collections.unmodifiableMap(new HashMap<>(lenient))))
        .containsExactly(1, 2, 3);
  }

  @Test
  void vavrSlotsAndKeysArePrecise() {
    assertThat(
            Probe.<Seq<User>, String>of(users -> users.get(1).name())
                .runsAfter(Vector.of(BOB, ANN), Vector.of(CY, OLDER_ANN, BOB), Vector.of(CY, BOB)))
        .containsExactly(1, 1, 2);
    assertThat(
            Probe.<io.vavr.collection.Map<Integer, User>, Option<String>>of(
                    map -> map.get(1).map(User::name))
                .runsAfter(
                    io.vavr.collection.HashMap.of(1, ANN),
                        io.vavr.collection.HashMap.of(1, OLDER_ANN, 2, BOB),
                    io.vavr.collection.HashMap.of(2, BOB), io.vavr.collection.HashMap.of(3, BOB)))
        .containsExactly(1, 1, 2, 2);
  }

  @Test
  void everyChangeInALongVectorIsFound() {
    Probe<Seq<Integer>, Long> sum =
        Probe.of(numbers -> numbers.foldLeft(0L, (total, n) -> total * 31 + n));
    Random random = new Random(3);
    Vector<Integer> numbers = Vector.tabulate(2200, n -> n);
    for (int step = 1; step <= 300; step++) {
      numbers =
          switch (step % 10) {
            case 0 -> numbers.tail().append(-step);
            case 1 -> numbers.init().prepend(-step);
            default -> numbers.update(random.nextInt(numbers.size()), -step);
          };
      assertThat(sum.runsAfter(numbers, numbers.update(step, numbers.get(step))))
          .containsExactly(step, step);
    }
  }

  @Test
  void wrappersAreSeenThrough() {
    assertThat(
            Probe.<Box<Optional<User>>, String>of(b -> b.value().map(User::name).orElse(""))
                .runsAfter(
                    box(Optional.of(ANN)),
                    box(Optional.of(OLDER_ANN)),
                    box(Optional.empty()),
                    box(Optional.of(BOB))))
        .containsExactly(1, 1, 2, 3);
    assertThat(
            Probe.<Option<Tuple2<List<User>, Integer>>, String>of(
                    o -> o.map(t -> t._1.get(0).name() + t._2).getOrElse(""))
                .runsAfter(
                    Option.of(Tuple.of(List.of(ANN), 1)),
                    Option.of(Tuple.of(List.of(OLDER_ANN, BOB), 1)),
                    Option.of(Tuple.of(List.of(ANN), 2)),
                    Option.none()))
        .containsExactly(1, 1, 2, 3);
  }

  @Test
  void containerDeclaredByItsClassIsHandedOverWithItsElementsTracked() {
    record Team(Vector<User> vavr, ImmutableList<User> guava) {}
    Probe<Team, String> f = Probe.of(t -> t.vavr().head().name() + t.guava().get(0).name());
    assertThat(
            f.runsAfter(
                new Team(Vector.of(ANN), ImmutableList.of(BOB)),
                new Team(Vector.of(OLDER_ANN), ImmutableList.of(new User("Bob", 1))),
                new Team(Vector.of(ANN), ImmutableList.of(CY))))
        .containsExactly(1, 1, 2);
  }

  @Test
  void setThatIsHandedOverDependsOnWholeElements() {
    record Club(HashSet<User> members) {}
    Probe<Club, String> f =
        Probe.of(c -> c.members().contains(OLDER_ANN) + c.members().iterator().next().name());
    assertThat(
            f.runsAfter(
                new Club(new HashSet<>(Set.of(ANN))), new Club(new HashSet<>(Set.of(OLDER_ANN)))))
        .containsExactly(1, 2);
  }

  @Test
  void comparatorOfASortedMapCounts() {
    Map<String, Integer> lenient = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    lenient.put("a", 1);
    Probe<Box<Map<String, Integer>>, Integer> f = Probe.of(b -> b.value().get("A"));
    assertThat(
            f.runsAfter(
                box(new TreeMap<>(Map.of("a", 1))),
                box(new TreeMap<>(Map.of("a", 1))),
                box(lenient)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void castToTheCollectionsClassCostsNoExtraRun() {
    Probe<Box<ArrayList<User>>, String> f = Probe.of(b -> b.value().get(0).name());
    assertThat(
            f.runsAfter(
                box(new ArrayList<>(List.of(ANN))),
                box(new ArrayList<>(List.of(OLDER_ANN))),
                box(new ArrayList<>(List.of(BOB)))))
        .containsExactly(1, 1, 2);
  }

  @Test
  void badIndexThrowsWhatTheListsOwnClassDoes() {
    Probe<List<Integer>, Object> f =
        Probe.of(
            list -> {
              try {
                return list.get(2);
              } catch (ArrayIndexOutOfBoundsException e) {
                return "array";
              } catch (IndexOutOfBoundsException e) {
                return "list";
              }
            });
    assertThat(f.runsAfter(List.of(1), List.of(2), Stream.of(1).toList())).containsExactly(1, 1, 2);
  }

  @Test
  void spliteratorOfASetHasTheOriginalsFlags() {
    Probe<Set<Integer>, Integer> f = Probe.of(set -> set.spliterator().characteristics());
    assertThat(
            f.runsAfter(
                new HashSet<>(List.of(1)),
                new HashSet<>(List.of(1)),
                new LinkedHashSet<>(List.of(1))))
        .containsExactly(1, 1, 2);
  }
}
