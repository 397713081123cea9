package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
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
  void proxyThatWasOnlyComparedWithAConstantIsNoticedOnce() {
    Probe<Crew, Boolean> f = Probe.of(c -> ANN.equals(c.captain().get()));
    assertThat(f.runsAfter(crew(ANN), crew(ANN, BOB), crew(BOB))).containsExactly(2, 2, 3);
  }

  @Test
  void functionTypedOnTheGeneratedClassIsWoven() {
    Probe<ImmutablePerson, String> f = Probe.of(ImmutablePerson::name);
    assertThat(
            f.runsAfter(
                ImmutablePerson.of("Ann", 1),
                ImmutablePerson.of("Ann", 2),
                ImmutablePerson.of("Bob", 2)))
        .containsExactly(2, 2, 3);
  }

  @Test
  void hashingAProxyRestartsWithoutIt() {
    Probe<Crew, String> f =
        Probe.of(
            c -> c.people().head().name() + new HashSet<>(c.people().toJavaList()).contains(ANN));
    assertThat(f.runsAfter(crew(null, ANN), crew(null, aged(ANN, 1)))).containsExactly(2, 3);
  }

  @Test
  void originalsAndProxiesOfOneClassAreNeverMixed() {
    Probe<Ship, String> f =
        Probe.of(s -> s.people().head().equals(s.captain()) + s.captain().name());
    assertThat(
            f.runsAfter(
                ImmutableShip.of(Vector.of(ANN), aged(ANN, 30)),
                ImmutableShip.of(Vector.of(ANN), aged(ANN, 1))))
        .containsExactly(2, 3);
  }

  @Test
  void argumentThatOneCallIgnoresIsStillTrackedInTheNext() {
    AtomicInteger runs = new AtomicInteger();
    BiSelector<Person, Boolean, String> f =
        Selectors.memoizeWithArgs((p, read) -> runs.incrementAndGet() > 0 && read ? p.name() : "");
    assertThat(List.of(f.apply(ANN, false), f.apply(ANN, true), f.apply(aged(ANN, 1), true)))
        .containsExactly("", "Ann", "Ann");
    assertThat(runs).hasValue(3);
  }
}
