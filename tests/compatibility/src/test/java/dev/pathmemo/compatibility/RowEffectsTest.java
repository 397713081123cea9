package dev.pathmemo.compatibility;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/** What library methods do beyond their signatures, where it takes a state of its own to show. */
@SuppressWarnings({"ReferenceEquality", "StringConstructor", "IdentityHashMapUsage"})
class RowEffectsTest {
  private static final String NAME = new String("name");
  private static final Set<String> NAMES = Collections.newSetFromMap(new IdentityHashMap<>());
  private static final Amount ONE = new Amount(1);
  private static final Line PIN = new Line(1);

  static {
    NAMES.add(NAME);
  }

  record Line(int qty) {}

  record Order(List<Line> lines) {}

  record Named(String name, Map<String, String> byIdentity) {}

  record Priced(Amount amount) {}

  static final class Amount extends Number {
    private final int cents;

    Amount(int cents) {
      this.cents = cents;
    }

    @Override
    public double doubleValue() {
      return this == ONE ? -1 : cents;
    }

    @Override
    public float floatValue() {
      return cents;
    }

    @Override
    public int intValue() {
      return cents;
    }

    @Override
    public long longValue() {
      return cents;
    }

    @Override
    public String toString() {
      return cents + " cents";
    }
  }

  private static void isRightOnCopies(Function<Priced, Object> function) {
    Calls.to((Priced p) -> p.amount().intValue() + " " + function.apply(p))
        .isRightOn(List.of(new Priced(new Amount(1)), new Priced(ONE), new Priced(new Amount(1))));
  }

  private static void isRightOnEqualNames(Function<Named, Object> function) {
    Map<String, String> map = new IdentityHashMap<>(Map.of("key", NAME));
    Calls.to(function).isRightOn(List.of(new Named(NAME, map), new Named(new String(NAME), map)));
  }

  private static void isRightOnOrders(Function<Order, Object> function) {
    Calls.to(function)
        .isRightOn(
            Stream.of(new Line(1), PIN, new Line(2)).map(l -> new Order(List.of(l))).toList());
  }

  @Test
  void formatMayShowAHashCode() {
    isRightOnCopies(p -> String.format("%h", p.amount()));
    isRightOnCopies(p -> "%h".formatted(p.amount()));
  }

  @Test
  void vavrAsksNumbersForTheirValues() {
    isRightOnCopies(p -> Vector.of(p.amount()).sum());
    isRightOnCopies(p -> Vector.of(p.amount()).product());
    isRightOnCopies(p -> Vector.of(p.amount()).average());
  }

  @Test
  void identityMapTellsEqualValuesApart() {
    isRightOnEqualNames(n -> n.byIdentity().containsValue(n.name()));
  }

  @Test
  void identitySetThatIsAnArgumentTellsEqualStringsApart() {
    isRightOnEqualNames(n -> new ArrayList<>(List.of(n.name())).removeAll(NAMES));
    isRightOnEqualNames(n -> Collections.disjoint(NAMES, List.of(n.name())));
  }

  @Test
  void filterByClassPassesOnItsElements() {
    isRightOnOrders(o -> holdsPin(Iterables.filter(o.lines(), Line.class)));
    isRightOnOrders(o -> holdsPin(FluentIterable.from(o.lines()).filter(Line.class)));
  }

  private static boolean holdsPin(Iterable<Line> lines) {
    Line first = lines.iterator().next();
    return first.qty() == 1 && first == PIN;
  }

  @Test
  void viewThatEscapesTakesItsSourceAlong() {
    List<Line> lines = List.of(new Line(1));

    // Unknown code could run the view's function on any thread.
    Calls.to(
            (Order o) ->
                new CopyOnWriteArrayList<>(Lists.transform(o.lines(), Line::qty).subList(0, 1))
                    .size())
        .runsOn(new Order(lines))
        .hitsOn(new Order(lines))
        .runsOn(new Order(List.of(new Line(1))));
  }

  @Test
  void concatenationIsParallelIfAPartIs() {
    // The thread that calls takes the second half, and waits there for the pool to take the first.
    isRightOnOrders(
        o -> {
          Stream<Integer> parallel = Vector.of(0).toJavaParallelStream();
          return Stream.concat(parallel, Stream.of(1))
              .mapToInt(n -> n == 0 ? o.lines().get(0).qty() : pause())
              .sum();
        });
  }

  @Test
  void streamThatUnknownCodeHasHadMayBeParallel() {
    isRightOnOrders(
        o -> {
          Stream<Integer> halves = Stream.of(0, 1);
          Object unused = halves.parallel();
          return halves.mapToInt(n -> n == 0 ? o.lines().get(0).qty() : pause()).sum();
        });
  }

  @Test
  void streamOfASpliteratorIsSequentialOnlyIfThatIsWrittenOut() {
    isRightOnOrders(
        o ->
            StreamSupport.stream(List.of(0, 1).spliterator(), !o.lines().isEmpty())
                .mapToInt(n -> n == 0 ? o.lines().get(0).qty() : pause())
                .sum());
  }

  private static int pause() {
    LockSupport.parkNanos(50_000_000);
    return 0;
  }
}
