package dev.pathmemo.tracker;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WovenClassTest {
  record Point(int x, int y) {
    int doubledX() {
      return 2 * x;
    }
  }

  record Line(Point from, Point to) {}

  sealed interface Payment {}

  record Card(int amount) implements Payment {}

  record Cash(int amount) implements Payment {}

  record Theme(String name, int accent) {
    static final Theme DEFAULT = new Theme("light", 0);
  }

  record Box<T>(T value) {}

  private static final Point ORIGIN = new Point(0, 0);

  private static Line from(int x, int y) {
    return new Line(new Point(x, y), ORIGIN);
  }

  @Test
  void ownMethodsAndNestmatesReadFieldsDirectly() {
    assertThat(
            Probe.<Line, Integer>of(l -> l.from().doubledX())
                .runsAfter(from(1, 1), from(1, 2), from(2, 2)))
        .containsExactly(1, 1, 2);
    assertThat(
            Probe.<Line, Integer>of(l -> l.from().x() + l.from.y)
                .runsAfter(from(1, 1), from(1, 1), from(1, 2)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void generatedMethodsReadEveryField() {
    List<Function<Line, Object>> bodies =
        List.of(
            l -> l.from().x() + l.toString(),
            l -> l.from().x() + l.hashCode(),
            l -> l.from().x() + "" + l.from().equals(new Point(1, 1)),
            l -> l.from().x() + "" + new Point(1, 1).equals(l.from()),
            l -> l.from().x() + String.format("%s", l.from()));
    for (Function<Line, Object> body : bodies) {
      assertThat(Probe.of(body).runsAfter(from(1, 1), from(1, 1), from(1, 2)))
          .containsExactly(1, 1, 2);
    }
  }

  @Test
  void pathsThatMetMustStillMeet() {
    Probe<Line, String> f = Probe.of(l -> Objects.equals(l.from(), l.to()) + " " + l.from().x());
    Point point = new Point(1, 1);
    assertThat(f.runsAfter(new Line(point, point), new Line(point, new Point(1, 2))))
        .containsExactly(1, 2);
    assertThat(f.runsAfter(new Line(point, point), new Line(new Point(1, 2), new Point(1, 3))))
        .containsExactly(3, 4);
    Point moved = new Point(1, 5);
    assertThat(f.runsAfter(new Line(point, point), new Line(moved, moved))).containsExactly(5, 5);
  }

  @Test
  void builtRecordThatHoldsAPartComparesAllOfIt() {
    Point known = new Point(1, 1);
    Probe<Line, String> f =
        Probe.of(l -> new Box<>(l.from()).equals(new Box<>(known)) + " " + l.from().x());
    assertThat(f.runsAfter(new Line(known, ORIGIN), from(1, 2))).containsExactly(1, 2);
  }

  @Test
  void cloneableClassCountsByIdentity() {
    record Sheep(int seen, int cloned) implements Cloneable {
      Sheep copy() {
        try {
          return (Sheep) super.clone();
        } catch (CloneNotSupportedException e) {
          throw new AssertionError(e);
        }
      }
    }
    assertThat(
            Probe.<Sheep, Integer>of(s -> s.seen() + s.copy().cloned())
                .runsAfter(new Sheep(1, 1), new Sheep(1, 2)))
        .containsExactly(1, 2);
  }

  @Test
  void runtimeClassIsADependency() {
    Probe<Box<Payment>, String> f =
        Probe.of(
            b ->
                b.value() instanceof Card card
                    ? "card " + card.amount()
                    : "cash " + ((Cash) b.value()).amount());
    assertThat(f.runsAfter(new Box<>(new Card(3)), new Box<>(new Card(3)), new Box<>(new Cash(3))))
        .containsExactly(1, 1, 2);
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void constantOfTheClassItselfCanBeComparedByIdentity() {
    Probe<Box<Theme>, String> f = Probe.of(b -> (b.value() == Theme.DEFAULT) + b.value().name());
    assertThat(
            f.runsAfter(
                new Box<>(Theme.DEFAULT),
                new Box<>(new Theme("light", 0)),
                new Box<>(new Theme("light", 1)),
                new Box<>(Theme.DEFAULT)))
        .containsExactly(1, 2, 2, 3);
  }

  @Test
  void objectsThatAreNotInputBehaveAsEver() {
    Box<List<Integer>> constant = new Box<>(new ArrayList<>(List.of(1)));
    Probe<Box<Integer>, String> f =
        Probe.of(
            b ->
                b.value()
                    + constant.value().getClass().getName()
                    + new Box<>(new TreeMap<>()).value().getClass().getName());
    assertThat(f.runsAfter(new Box<>(1), new Box<>(1))).containsExactly(1, 1);
  }

  static class Invoice {
    public final int number;
    private final int total;
    private final String note;

    Invoice(int number, int total, String note) {
      this.number = number;
      this.total = total;
      this.note = note;
    }

    final int total() {
      return total;
    }

    String note() {
      return note;
    }
  }

  @Test
  void visibleFieldAlwaysCountsAsRead() {
    Probe<Invoice, String> f = Probe.of(i -> i.number + "/" + i.total());
    assertThat(
            f.runsAfter(
                new Invoice(7, 7, "a"),
                new Invoice(7, 7, "b"),
                new Invoice(8, 7, "b"),
                new Invoice(8, 8, "b")))
        .containsExactly(1, 1, 2, 3);
    assertThat(Probe.of(Invoice::note).runsAfter(new Invoice(7, 7, "a"), new Invoice(7, 8, "a")))
        .containsExactly(1, 1);
  }

  @Test
  void classFirstMetWhileItsReaderIsRunningCountsByIdentityForThatRun() {
    record Late(int seen, int direct, int unread) {}
    Probe<Box<Object>, Integer> f =
        Probe.of(b -> ((Late) b.value()).seen() + ((Late) b.value()).direct);
    assertThat(
            f.runsAfter(
                new Box<>(new Late(1, 1, 1)),
                new Box<>(new Late(1, 2, 1)),
                new Box<>(new Late(1, 2, 2))))
        .containsExactly(1, 2, 2);
  }

  @Test
  @SuppressWarnings("ArrayRecordComponent")
  void typesWithNoViewAreComparedWhole() {
    record Mixed(
        Instant at,
        BigDecimal price,
        int[] counts,
        EnumMap<TimeUnit, Integer> units,
        TreeMap<String, Integer> sorted) {}
    Probe<Mixed, String> f =
        Probe.of(
            m ->
                m.at()
                    + " "
                    + m.price()
                    + m.counts()[0]
                    + m.units().get(TimeUnit.DAYS)
                    + m.sorted().firstKey());
    int[] counts = {1};
    IntFunction<Mixed> changedUpTo =
        n ->
            new Mixed(
                Instant.ofEpochSecond(n > 0 ? 2 : 1),
                new BigDecimal(n > 1 ? "1.00" : "1.0"),
                n > 4 ? new int[] {2} : counts,
                new EnumMap<>(Map.of(TimeUnit.DAYS, n > 2 ? 2 : 1)),
                new TreeMap<>(Map.of(n > 3 ? "b" : "a", 1)));
    assertThat(
            f.runsAfter(
                IntStream.of(0, 0, 1, 2, 3, 4, 5).mapToObj(changedUpTo).toArray(Mixed[]::new)))
        .containsExactly(1, 1, 2, 3, 4, 5, 6);
  }

  @Test
  void wholeDependsOnIdentityAndIgnoredReadsOnNothing() {
    Point point = new Point(1, 1);
    assertThat(
            Probe.<Line, Integer>of(l -> Tracking.whole(l.from()).x())
                .runsAfter(new Line(point, ORIGIN), new Line(point, point), from(1, 1)))
        .containsExactly(1, 1, 2);
    List<String> log = new ArrayList<>();
    Probe<Line, Integer> logging =
        Probe.of(
            l -> {
              Tracking.ignoringReads(() -> log.add(l.from().toString()));
              return l.from().x();
            });
    assertThat(logging.runsAfter(from(1, 1), from(1, 2))).containsExactly(1, 1);
    assertThat(log.get(0)).isEqualTo("Point[x=1, y=1]");
  }

  @Test
  void untrackedGivesTheOriginalAndRecordsNothing() {
    List<List<Integer>> log = new ArrayList<>();
    Probe<List<Integer>, Integer> f =
        Probe.of(
            list -> {
              log.add(Tracking.untracked(list));
              return Tracking.untracked(list).isEmpty() ? 0 : list.get(0);
            });
    List<Integer> first = List.of(1, 2);
    assertThat(f.runsAfter(first, List.of(1, 3))).containsExactly(1, 1);
    assertThat(log.get(0)).isSameAs(first);
  }

  static final class Shortlist {
    private final List<Entry> all;
    private transient List<Entry> sorted;

    Shortlist(Entry... all) {
      this.all = List.of(all);
    }

    List<Entry> sorted() {
      if (sorted == null) {
        sorted = all.stream().sorted(Comparator.comparing(Entry::name)).toList();
      }
      return sorted;
    }
  }

  record Entry(String name, int score) {}

  record Contest(Shortlist shortlist, Entry winner) {}

  @Test
  void partThatIsComparedWithItselfInsideACacheCountsByItsContent() {
    Entry ann = new Entry("Ann", 1);
    Shortlist shortlist = new Shortlist(ann);
    assertThat(shortlist.sorted()).containsExactly(ann);
    Probe<Contest, String> f =
        Probe.of(
            c -> c.winner().name() + Objects.equals(c.shortlist().sorted().get(0), c.winner()));
    assertThat(
            f.runsAfter(new Contest(shortlist, ann), new Contest(shortlist, new Entry("Ann", 2))))
        .containsExactly(1, 2);
  }

  record Debt(BigDecimal amount, LocalDate due) {}

  @Test
  @SuppressWarnings("ReferenceEquality")
  void plainValueThatIsComparedWithAConstantByIdentityCountsSo() {
    Debt constants = new Debt(BigDecimal.ZERO, LocalDate.EPOCH);
    Debt copies = new Debt(new BigDecimal("0"), LocalDate.of(1970, 1, 1));
    assertThat(Probe.of((Debt p) -> p.amount() == BigDecimal.ZERO).runsAfter(constants, copies))
        .containsExactly(1, 2);
    assertThat(Probe.of((Debt p) -> LocalDate.EPOCH != p.due()).runsAfter(constants, copies))
        .containsExactly(1, 2);
    assertThat(
            Probe.of((Debt p) -> p.amount() == BigDecimal.ZERO)
                .runsAfter(copies, new Debt(new BigDecimal("0"), LocalDate.EPOCH)))
        .containsExactly(1, 1);
  }
}
