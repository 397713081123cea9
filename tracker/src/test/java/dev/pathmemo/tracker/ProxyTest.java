package dev.pathmemo.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.Rows;
import dev.pathmemo.tracker.caching.Tracker;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immutables.value.Value;
import org.junit.jupiter.api.Test;

@Value.Style(allParameters = true, jdkOnly = true)
class ProxyTest {
  @Value.Immutable
  interface Person {
    String name();

    int age();

    default String greeting() {
      return "Hi " + name();
    }
  }

  @Value.Immutable
  abstract static class Crew {
    abstract Seq<Person> people();

    abstract Optional<Person> captain();

    abstract int clock();
  }

  @Value.Immutable
  interface Ship {
    Vector<Person> people();

    Person captain();
  }

  private static final Person ANN = ImmutablePerson.of("Ann", 30);
  private static final Person BOB = ImmutablePerson.of("Bob", 40);

  private static Crew crew(Person captain, Person... people) {
    return ImmutableCrew.of(Vector.of(people), Optional.ofNullable(captain), 0);
  }

  private static Person aged(Person person, int age) {
    return ImmutablePerson.of(person.name(), age);
  }

  @Test
  void attributesAreTrackedThroughUserMethodsAndVavr() {
    Probe<Crew, Seq<String>> f =
        Probe.of(c -> c.people().filter(p -> !p.name().isEmpty()).map(Person::greeting));
    assertThat(f.runsAfter(crew(null, ANN, BOB), crew(ANN, aged(ANN, 1), BOB), crew(ANN, BOB, ANN)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void resultHoldsOriginals() {
    Probe<Crew, Crew> f =
        Probe.of(c -> ImmutableCrew.of(c.people().filter(p -> p.age() > 35), c.captain(), 1));
    Crew result = f.apply(crew(ANN, ANN, BOB));
    assertThat(result.people().head()).isSameAs(BOB);
    assertThat(result.captain()).containsSame(ANN);
    assertThat(f.runs()).isEqualTo(1);
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void twoPartsOfTheStateCanBeCompared() {
    Probe<Crew, String> f =
        Probe.of(
            c ->
                (c.people().head() == c.captain().get())
                    + " "
                    + c.people().head().equals(c.captain().get()));
    assertThat(f.runsAfter(crew(ANN, ANN), crew(aged(ANN, 30), ANN), crew(BOB, ANN)))
        .containsExactly(1, 2, 3);
  }

  @Test
  void proxyThatWouldBeComparedWithAConstantIsNotMade() {
    Probe<Crew, Boolean> f = Probe.of(c -> ANN.equals(c.captain().get()));
    assertThat(f.runsAfter(crew(ANN), crew(ANN, BOB), crew(BOB))).containsExactly(1, 1, 2);
  }

  @Test
  void functionTypedOnTheGeneratedClassIsWoven() {
    Probe<ImmutablePerson, String> f = Probe.of(ImmutablePerson::name);
    assertThat(
            f.runsAfter(
                ImmutablePerson.of("Ann", 1),
                ImmutablePerson.of("Ann", 2),
                ImmutablePerson.of("Bob", 2)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void valueThatIsHashedGetsNoProxy() {
    Probe<Crew, String> f =
        Probe.of(
            c -> c.people().head().name() + new HashSet<>(c.people().toJavaList()).contains(ANN));
    assertThat(f.runsAfter(crew(null, ANN), crew(null, aged(ANN, 1)))).containsExactly(1, 2);
  }

  @Test
  void originalsAndProxiesOfOneClassAreNeverMixed() {
    Probe<Ship, String> f =
        Probe.of(s -> s.people().head().equals(s.captain()) + s.captain().name());
    assertThat(
            f.runsAfter(
                ImmutableShip.of(Vector.of(ANN), aged(ANN, 30)),
                ImmutableShip.of(Vector.of(ANN), aged(ANN, 1))))
        .containsExactly(1, 2);
  }

  record Team(List<Person> people, Person me) {}

  record Chosen(Person person) {}

  record Page(Chosen chosen, Person me) {}

  @Test
  void proxyInsideABuiltArgumentNeverReachesAnInnerSelector() {
    Probe<Arguments, Integer> rank =
        Probe.of(a -> a.<List<Person>>get(0).indexOf(a.<Person>get(1)));
    Probe<Team, String> outer =
        Probe.of(
            t ->
                "rank "
                    + rank.apply(
                        new Arguments(
                            t.people().stream().filter(p -> p.age() > 17).toList(), t.me())));
    assertThat(outer.apply(new Team(List.of(ANN, BOB), aged(BOB, 40)))).isEqualTo("rank 1");
    assertThat(rank.misses()).isEqualTo(1);
  }

  @Test
  void originalsInsideARecordAreNotComparedWithProxies() {
    List<Function<Page, String>> bodies =
        List.of(
            p -> p.me().name() + p.chosen().equals(new Chosen(p.me())),
            p -> p.me().name() + Tracking.whole(p.chosen()).person().equals(p.me()));
    for (Function<Page, String> body : bodies) {
      assertThat(
              Probe.of(body)
                  .runsAfter(
                      new Page(new Chosen(ANN), ANN), new Page(new Chosen(ANN), aged(ANN, 1))))
          .containsExactly(1, 2);
    }
  }

  @Test
  void originalsThatComeFromBelowAnIdentityAreNotComparedWithProxies() {
    Probe<Chosen, Person> picking = Probe.of(c -> Tracking.whole(c).person());
    Probe<Chosen, Boolean> unread = Probe.of(Objects::nonNull);
    List<Function<Page, String>> bodies =
        List.of(
            p -> picking.apply(p.chosen()).equals(p.me()) + p.me().name(),
            p -> unread.apply(p.chosen()) + p.me().name() + p.chosen().person().equals(p.me()));
    for (Function<Page, String> body : bodies) {
      assertThat(Probe.of(body).runsAfter(new Page(new Chosen(ANN), aged(ANN, 30))))
          .containsExactly(1);
    }
  }

  @Test
  void exceptionHoldsOriginals() {
    @SuppressWarnings("serial")
    class Refused extends RuntimeException {
      final transient Person person;

      Refused(Person person) {
        super(person.name());
        this.person = person;
      }
    }
    Probe<Page, String> f =
        Probe.of(
            p -> {
              throw new Refused(p.me());
            });
    assertThatThrownBy(() -> f.apply(new Page(null, ANN)))
        .isInstanceOfSatisfying(Refused.class, e -> assertThat(e.person).isSameAs(ANN));
    assertThat(f.runs()).isEqualTo(1);
  }

  static final class Club {
    private final List<Person> people;
    private final Lazy<List<Person>> adults;

    Club(List<Person> members) {
      people = members;
      adults = Lazy.of(() -> this.people.stream().filter(p -> p.age() > 17).toList());
    }
  }

  @Test
  void lazyValueInTheStateKeepsNoStandIn() {
    Club club = new Club(List.of(ANN));
    Probe<Club, Integer> f = Probe.of(c -> c.adults.get().size());
    assertThat(f.apply(club)).isEqualTo(1);
    assertThat(club.adults.get().get(0)).isSameAs(ANN);
    assertThat(f.misses()).isEqualTo(1);
  }

  @Test
  void argumentThatOneCallIgnoresIsStillTrackedInTheNext() {
    AtomicInteger runs = new AtomicInteger();
    Probe<Arguments, String> f =
        Probe.of(
            a -> runs.incrementAndGet() > 0 && a.<Boolean>get(1) ? a.<Person>get(0).name() : "");
    assertThat(
            List.of(
                f.apply(new Arguments(ANN, false)),
                f.apply(new Arguments(ANN, true)),
                f.apply(new Arguments(aged(ANN, 1), true))))
        .containsExactly("", "Ann", "Ann");
    assertThat(runs).hasValue(2);
  }

  private static Crew largeCrew(int firstAge) {
    return crew(
        null,
        IntStream.range(0, 100)
            .mapToObj(i -> ImmutablePerson.of("P" + i, i == 0 ? firstAge : i))
            .toArray(Person[]::new));
  }

  private static Crew with(Crew crew, int index, Person person) {
    return ImmutableCrew.of(crew.people().update(index, person), Optional.empty(), 0);
  }

  @Test
  void proxyFromAnEarlierRunForgetsWhatWasReadThere() {
    Probe<Crew, Seq<Object>> f =
        Probe.of(c -> c.people().map(p -> c.people().head().age() == 0 ? p.name() : p.age()));
    Crew byName = largeCrew(0);
    Crew byAge = with(byName, 0, ANN);
    Crew renamed = with(byAge, 50, ImmutablePerson.of("Cy", 50));
    assertThat(f.runsAfter(byName, byAge, renamed, with(renamed, 60, ImmutablePerson.of("P60", 1))))
        .containsExactly(1, 2, 2, 3);
  }

  @Test
  void proxyFromAnEarlierRunNoticesAHelper() {
    Probe<Crew, Object> f =
        Probe.of(
            c -> {
              Seq<Integer> ages = c.people().map(Person::age);
              return ages.head() == 0
                  ? ages
                  : CompletableFuture.supplyAsync(c.people().get(50)::name).join();
            });
    Crew first = largeCrew(0);
    Crew helped = with(first, 0, ANN);
    assertThat(f.runsAfter(first, helped, with(helped, 50, ImmutablePerson.of("Cy", 50))))
        .containsExactly(1, 2, 3);
  }

  @Test
  void proxyThatHasLeakedAddsNothingToALaterRun() {
    List<Person> leaked = new ArrayList<>();
    Probe<Crew, Seq<Integer>> f =
        Probe.of(
            c -> {
              if (leaked.isEmpty()) {
                Person proxy = c.people().get(50);
                Tracking.ignoringReads(() -> leaked.add(proxy));
              }
              return c.people().map(p -> p.age() + leaked.get(0).name().length());
            });
    Crew crew = largeCrew(0);
    for (int age = 1; age <= 4; age++) {
      // Newcomers take the number that the leaked proxy's original had.
      crew = with(crew, 50, ImmutablePerson.of("Cy", age));
      assertThat(f.runsAfter(crew)).containsExactly(age);
    }
    assertThat(f.runsAfter(with(crew, 50, ImmutablePerson.of("Di", 4)))).containsExactly(4);
  }

  @Test
  void mapThatIsRebuiltWithOriginalsKeepsItsOrder() {
    Function<Crew, Map<Integer, Person>> byAge =
        c -> c.people().toJavaStream().collect(Collectors.toUnmodifiableMap(Person::age, p -> p));
    Probe<Crew, Map<Integer, Person>> f = Probe.of(byAge);
    Random random = new Random(1);
    for (int size = 1; size <= 100; size++) {
      Crew crew =
          crew(
              null,
              random
                  .ints()
                  .distinct()
                  .limit(size)
                  .mapToObj(age -> aged(ANN, age))
                  .toArray(Person[]::new));
      assertThat(List.copyOf(f.apply(crew).values()))
          .isEqualTo(List.copyOf(byAge.apply(crew).values()));
      assertThat(f.runs()).isEqualTo(size);
    }
  }

  @Test
  void proxyFromAnEarlierRowStillReportsItsReads() {
    Crew crew = crew(null, ANN);
    Tracker<String> tracker = Tracker.ofRows((c, row) -> ((Crew) c).people().get(0).name());
    try (Rows<String> rows = new Rows<>(tracker, crew)) {
      for (int row = 0; row < 3; row++) {
        assertThat(rows.run(row)).isEqualTo("Ann");
        assertThat(rows.reads().agree(crew, crew(null, aged(ANN, 1)))).as("row %d", row).isTrue();
        assertThat(rows.reads().agree(crew, crew(null, BOB))).isFalse();
      }
    }
    assertThat(tracker.runs()).isEqualTo(3);
  }
}
