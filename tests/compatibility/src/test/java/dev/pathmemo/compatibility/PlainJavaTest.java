package dev.pathmemo.compatibility;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

/** The less usual shapes of state that need no library. */
class PlainJavaTest {
  @Retention(RetentionPolicy.CLASS)
  @interface Reviewed {}

  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Column {
    String value();
  }

  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE_USE)
  @interface Trimmed {}

  record Row(@Column("id") int id, @Reviewed List<@Trimmed String> cells, @Trimmed String note) {}

  record Shift(String worker, int hours) {}

  record Rota(NavigableMap<String, Shift> byName, EnumMap<DayOfWeek, Shift> byDay) {}

  private static final class Pair<A, B extends Comparable<B>> {
    private final A first;
    private final B second;

    private Pair(A first, B second) {
      this.first = first;
      this.second = second;
    }
  }

  interface Size {
    int width();
  }

  static final class ImmutableSize implements Size {
    private final int width;

    ImmutableSize(int width) {
      this.width = width;
    }

    @Override
    public int width() {
      return width;
    }
  }

  static final class Exposed {
    final int visible;
    private final int read;
    private final int unread;

    Exposed(int visible, int read, int unread) {
      this.visible = visible;
      this.read = read;
      this.unread = unread;
    }

    @Override
    public String toString() {
      return visible + " " + read + " " + unread;
    }
  }

  private static Rota rota(Comparator<String> order, DayOfWeek day, Shift shift) {
    NavigableMap<String, Shift> byName = new TreeMap<>(order);
    byName.put("m", shift);
    return new Rota(byName, new EnumMap<>(Map.of(day, shift)));
  }

  @Test
  void recordWithClassRetentionAnnotationsIsTrackedPerComponent() {
    Calls.to((Row r) -> r.id() + r.cells().get(0))
        .runsOn(new Row(1, List.of("a"), "x"))
        .hitsOn(new Row(1, List.of("a", "b"), "y"))
        .runsOn(new Row(2, List.of("a"), "y"))
        .runsOn(new Row(2, List.of("b"), "y"));
  }

  @Test
  void sortedMapDependsOnItsKeysItsComparatorAndWhatIsReadOfItsValues() {
    Calls.to((Rota r) -> r.byName().headMap("z").values().stream().map(Shift::hours).toList())
        .runsOn(rota(null, DayOfWeek.MONDAY, new Shift("ann", 8)))
        .hitsOn(rota(null, DayOfWeek.FRIDAY, new Shift("bob", 8)))
        .runsOn(rota(null, DayOfWeek.FRIDAY, new Shift("bob", 4)))
        .runsOn(rota(Comparator.reverseOrder(), DayOfWeek.FRIDAY, new Shift("bob", 4)));
  }

  @Test
  void enumMapDependsOnItsKeysAndWhatIsReadOfItsValues() {
    Calls.to((Rota r) -> r.byDay().getOrDefault(DayOfWeek.MONDAY, new Shift("", 0)).hours())
        .runsOn(rota(null, DayOfWeek.MONDAY, new Shift("ann", 8)))
        .hitsOn(rota(null, DayOfWeek.MONDAY, new Shift("bob", 8)))
        .runsOn(rota(null, DayOfWeek.FRIDAY, new Shift("bob", 8)));
  }

  @Test
  void emptyEnumMapCanBeCopied() {
    Calls.to((Map<DayOfWeek, Integer> m) -> new EnumMap<>(m))
        .isRightOn(
            List.of(new EnumMap<>(DayOfWeek.class), new EnumMap<>(Map.of(DayOfWeek.MONDAY, 1))));
  }

  @Test
  void emptyEnumSetCanBeCopied() {
    Calls.to((Set<DayOfWeek> s) -> EnumSet.complementOf(EnumSet.copyOf(s)))
        .isRightOn(List.of(EnumSet.noneOf(DayOfWeek.class), EnumSet.of(DayOfWeek.MONDAY)));
  }

  @Test
  void emptyEnumSetDependsOnItsEnumClass() {
    Calls.to((Box<EnumSet<?>> b) -> EnumSet.complementOf(b.content()).size())
        .isRightOn(List.of(Box.of(EnumSet.noneOf(DayOfWeek.class))))
        .hitsOn(Box.of(EnumSet.noneOf(DayOfWeek.class)))
        .runsOn(Box.of(EnumSet.noneOf(Month.class)));
  }

  @Test
  void enumSetDependsOnItsMembers() {
    Calls.to((Set<DayOfWeek> s) -> s.contains(DayOfWeek.MONDAY))
        .runsOn(EnumSet.of(DayOfWeek.MONDAY))
        .hitsOn(EnumSet.of(DayOfWeek.MONDAY))
        .runsOn(EnumSet.noneOf(DayOfWeek.class))
        .runsOn(EnumSet.of(DayOfWeek.MONDAY));
  }

  @Test
  void sortedMapDeclaredAsAMapIsStillSorted() {
    Calls.to(
            (Map<String, Integer> m) ->
                m instanceof NavigableMap<String, Integer> sorted ? sorted.firstKey() : "unsorted")
        .runsOn(new TreeMap<>(Map.of("a", 1, "b", 2)))
        .runsOn(new TreeMap<>(Map.of("a", 1, "b", 2)).descendingMap())
        .isRightOn(List.of(Map.of("a", 1, "b", 2)));
  }

  @Test
  void handWrittenClassNamedLikeAGeneratedOneKeepsItsClass() {
    Calls.to((Size s) -> s.width() + (s instanceof ImmutableSize ? " fixed" : " may change"))
        .runsOn(new ImmutableSize(1))
        .hitsOn(new ImmutableSize(1))
        .runsOn(() -> 1);
  }

  @Test
  void privateGenericClassIsTrackedPerField() {
    Calls.to((Pair<Shift, String> p) -> p.first.hours() > 0 ? p.first.worker() : p.second)
        .runsOn(new Pair<>(new Shift("ann", 8), "a"))
        .hitsOn(new Pair<>(new Shift("ann", 8), "b"))
        .runsOn(new Pair<>(new Shift("ann", 0), "b"))
        .runsOn(new Pair<>(new Shift("ann", 0), "c"));
  }

  @Test
  void fieldThatIsNotPrivateCountsIfTheCodeNamesIt() {
    Calls.to((Exposed e) -> e.read)
        .runsOn(new Exposed(1, 1, 1))
        .hitsOn(new Exposed(1, 1, 2))
        .hitsOn(new Exposed(2, 1, 2))
        .runsOn(new Exposed(2, 2, 2));
  }

  @Test
  void localRecordIsTrackedPerComponent() {
    record Local(int read, int unread) {}

    Calls.to(Local::read).runsOn(new Local(1, 1)).hitsOn(new Local(1, 2)).runsOn(new Local(2, 2));
  }

  private static IntSupplier local(int captured, int own) {
    class Sum implements IntSupplier {
      private final int addend = own;

      @Override
      public int getAsInt() {
        return addend + captured;
      }
    }
    return new Sum();
  }

  @Test
  void localClassDependsOnWhatItCaptured() {
    Calls.to(IntSupplier::getAsInt)
        .runsOn(local(1, 1))
        .hitsOn(local(1, 1))
        .runsOn(local(2, 1))
        .runsOn(local(2, 2));
  }
}
