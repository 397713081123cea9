package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.Tuple;
import io.vavr.Tuple1;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** State that is very deep, very wide or cyclic. */
@SuppressWarnings("JdkObsolete") // A LinkedList is handed over as it is, with no view.
class SizeTest {
  /** As in docs/limits.md. */
  private static final int READ_LIMIT = 2_097_152;

  private static final int DEEP = 100_000;

  record Link(Object next, int read, int unread) {}

  record Team(String name, List<Member> members, int clock) {}

  record Member(Team team) {
    @Override
    public String toString() {
      return "member";
    }
  }

  private static Link chain(UnaryOperator<Object> joint, int lastRead, int unread) {
    Link link = new Link(null, lastRead, unread);
    for (int i = 1; i < DEEP; i++) {
      link = new Link(joint.apply(link), 0, unread);
    }
    return link;
  }

  private static int sum(Object first) {
    int sum = 0;
    for (Object at = first; at != null; ) {
      if (at instanceof Link link) {
        sum += link.read();
        at = link.next();
      } else {
        at =
            at instanceof List<?> list
                ? list.get(0)
                : at instanceof Tuple1<?> tuple ? tuple._1 : ((Optional<?>) at).get();
      }
    }
    return sum;
  }

  @Test
  void deepChainIsTrackedAndCompared() {
    List<UnaryOperator<Object>> joints =
        List.of(link -> link, List::of, Optional::of, link -> new LinkedList<>(List.of(link)));
    for (UnaryOperator<Object> joint : joints) {
      Selector<Link, Integer> f = Selectors.memoize(SizeTest::sum);
      assertThat(Stream.of(chain(joint, 1, 0), chain(joint, 1, 1), chain(joint, 2, 1)).map(f))
          .containsExactly(1, 1, 2);
      assertThat(f.stats().misses()).isEqualTo(2);
    }
  }

  @Test
  @Tag("large")
  void deeplyNestedContainersNeedNoRecursion() {
    List<UnaryOperator<Object>> wrappers =
        List.of(Tuple::of, inner -> new LinkedList<>(List.of(inner)));
    for (UnaryOperator<Object> wrap : wrappers) {
      IntFunction<Object> nest =
          read ->
              Stream.<Object>iterate(new Link(null, read, 0), wrap)
                  .skip(DEEP)
                  .findFirst()
                  .orElseThrow();
      Selector<Object, Integer> f = Selectors.memoize(SizeTest::sum);
      assertThat(IntStream.of(1, 1, 2).mapToObj(nest).map(f)).containsExactly(1, 1, 2);
      assertThat(f.stats().misses()).isEqualTo(2);
    }
  }

  @Test
  void deepResultIsCleaned() {
    Selector<List<Integer>, Link> f =
        Selectors.memoize(
            list ->
                Stream.iterate(new Link(list, 0, 0), link -> new Link(link, 0, 0))
                    .skip(DEEP)
                    .findFirst()
                    .orElseThrow());
    List<Integer> list = List.of(1);
    Object end = f.apply(list);
    while (end instanceof Link link) {
      end = link.next();
    }
    assertThat(end).isSameAs(list);
    assertThat(f.stats().misses()).isEqualTo(1);
  }

  private static Team team(String name, int clock) {
    Team team = new Team(name, new ArrayList<>(), clock);
    team.members().add(new Member(team));
    return team;
  }

  @Test
  void cycleIsWalkedOnce() {
    Probe<Team, String> name =
        Probe.of(t -> t.members().get(0).team().members().get(0).team().name());
    assertThat(name.runsAfter(team("a", 0), team("a", 1), team("b", 1))).containsExactly(1, 1, 2);

    Selector<Team, Member> member =
        Selectors.memoize(
            t -> t.members().get(0).team().name().isEmpty() ? null : t.members().get(0));
    for (Team team : List.of(team("a", 0), team("b", 0))) {
      assertThat(member.apply(team)).isSameAs(team.members().get(0));
    }
  }

  @Test
  void contentOfACycleOrOfAWideDiamondIsComparedOnce() {
    record Named(String name, Object left, Object right) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Named named && name.equals(named.name);
      }

      @Override
      public int hashCode() {
        return name.hashCode();
      }

      @Override
      public String toString() {
        return name;
      }
    }
    Function<String, Named> diamonds =
        name ->
            Stream.iterate(new Named(name, team(name, 0), null), n -> new Named("top", n, n))
                .skip(200)
                .findFirst()
                .orElseThrow();
    Probe<Named, Boolean> f = Probe.of(n -> List.of(n).contains(n));
    assertThat(f.runsAfter(diamonds.apply("a"), diamonds.apply("a"), diamonds.apply("b")))
        .containsExactly(1, 1, 2);
  }

  @Test
  void diamondOfSelectorsIsComparedOnce() {
    Selector<Link, Integer> level = Selectors.memoize(Link::read);
    for (int i = 0; i < 60; i++) {
      Selector<Link, Integer> below = level;
      Selector<Link, Integer> beside = Selectors.memoize(link -> below.apply(link) + link.read());
      level = Selectors.memoize(link -> Math.min(below.apply(link), beside.apply(link)));
    }
    assertThat(
            Stream.of(new Link(null, 1, 0), new Link(null, 1, 1), new Link(null, 2, 1)).map(level))
        .containsExactly(1, 1, 2);
    assertThat(level.stats().misses()).isEqualTo(2);
  }

  @Test
  @Tag("large")
  void aMillionReadsAreTrackedAndPastTheLimitTheWholeInputCounts() {
    for (int count : new int[] {1_100_000, READ_LIMIT + 10}) {
      List<Link> links = IntStream.range(0, count).mapToObj(i -> new Link(null, 1, 0)).toList();
      List<Link> lastChanged = new ArrayList<>(links);
      lastChanged.set(count - 1, new Link(null, 2, 0));
      Selector<Link, Integer> f =
          Selectors.memoize(root -> ((List<?>) root.next()).stream().mapToInt(SizeTest::sum).sum());
      assertThat(
              Stream.of(
                      new Link(links, 0, 0),
                      new Link(links, 0, 1),
                      new Link(lastChanged.stream().toList(), 0, 1))
                  .map(f))
          .containsExactly(count, count, count + 1);
      assertThat(f.stats().misses()).isEqualTo(count < READ_LIMIT ? 2 : 3);
    }
  }
}
