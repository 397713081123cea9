package dev.pathmemo.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.incremental.ListDiff.Change;
import dev.pathmemo.incremental.ListDiff.Insert;
import dev.pathmemo.incremental.ListDiff.Move;
import dev.pathmemo.incremental.ListDiff.Range;
import dev.pathmemo.incremental.ListDiff.Remove;
import dev.pathmemo.incremental.ListDiff.Update;
import dev.pathmemo.selectors.Selector;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListDiffTest {
  record Row(int id, String title) {}

  private final Row a = new Row(1, "a");
  private final Row b = new Row(2, "b");
  private final Row c = new Row(3, "c");

  @Test
  void aRowThatArrivesAboveAnEditedOneIsNotItsUpdate() {
    Row arrived = new Row(4, "d");
    Row edited = new Row(2, "B");
    ListDiff<Row> diff =
        ListDiff.between(List.of(a, b, c), List.of(a, arrived, edited, c), Row::id);

    assertThat(diff.changes())
        .containsExactly(new Insert<>(1, arrived), new Update<>(2, b, edited));
    assertThat(diff.indexAfter(1)).isEqualTo(2);
    assertThatThrownBy(() -> diff.indexAfter(3)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aRenameThatMovesARowIsAMoveAndAnUpdate() {
    Row renamed = new Row(1, "z");
    ListDiff<Row> diff = ListDiff.between(List.of(a, b, c), List.of(b, c, renamed), Row::id);

    assertThat(diff.changes()).containsExactly(new Move<>(0, 2, a), new Update<>(2, a, renamed));
    assertThat(diff.ranges())
        .containsExactly(
            new Range<>(0, List.of(a), List.of()), new Range<>(2, List.of(), List.of(renamed)));
  }

  @Test
  void loadingAThousandRowsIsOneRange() {
    List<Row> rows = rows(1000);
    Range<Row> all = new Range<>(0, List.of(), rows);

    assertThat(ListDiff.between(List.of(), rows, Row::id).ranges()).containsExactly(all);
    assertThat(ListDiff.<Row>between(List.of(), rows).ranges()).containsExactly(all);
  }

  @Test
  void copiesAreUnchangedUnlessTheyComeFromAView() {
    Selector<List<Row>, List<Row>> view = Each.of((List<Row> all) -> all).toList();

    assertThat(ListDiff.between(rows(50), rows(50), Row::id).isEmpty()).isTrue();
    assertThat(ListDiff.between(view.apply(rows(50)), view.apply(rows(50)), Row::id).ranges())
        .extracting(Range::kind)
        .containsExactly(Range.Kind.UPDATE);
  }

  @Test
  void aDuplicateKeyIsNamedWithItsPlaces() {
    Row twin = new Row(1, "twin");

    assertThatThrownBy(() -> ListDiff.between(List.of(a, b), List.of(a, b, twin), Row::id))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("Duplicate key 1, at indexes 0 and 2 of the second list.");
    assertThatThrownBy(() -> ListDiff.between(List.of(b), List.of(a, twin), Row::id))
        .hasMessageContaining("0 and 1 of the second");
    assertThatThrownBy(() -> ListDiff.between(List.of(a), List.of(twin, twin), Row::id))
        .hasMessageContaining("0 and 1 of the second");
    assertThatThrownBy(() -> ListDiff.between(List.of(a, twin), List.of(b), Row::id))
        .hasMessageContaining("0 and 1 of the first");
  }

  @Test
  void betweenListsOfAViewOnlyTheChangedRowsAreAskedForKeys() {
    Selector<List<Row>, List<Row>> view =
        Each.of((List<Row> all) -> all).sortedBy(Row::title).toList();
    List<Row> rows = rows(20_000);
    List<Row> before = view.apply(List.copyOf(rows));
    rows.set(7, new Row(7, "z"));
    rows.add(new Row(-1, "a"));
    AtomicInteger keys = new AtomicInteger();

    ListDiff<Row> diff =
        ListDiff.between(
            before,
            view.apply(List.copyOf(rows)),
            row -> {
              keys.incrementAndGet();
              return row.id();
            });

    assertThat(diff.changes()).hasSize(3);
    assertThat(keys).hasValue(3);
  }

  @Test
  void applyToShiftsAndWalksALinearNumberOfElements() {
    List<Row> rows = rows(20_000);
    for (List<Row> after :
        List.of(
            rows.stream().filter(row -> row.id() % 10 == 0).toList(),
            rows.stream().filter(row -> row.id() % 100 != 0).toList(),
            rows.subList(18_000, 20_000))) {
      for (boolean grows : new boolean[] {false, true}) {
        ListDiff<Row> diff = ListDiff.between(grows ? after : rows, grows ? rows : after);
        Shifting shifting = new Shifting(grows ? after : rows);
        Walked walked = new Walked(grows ? after : rows);

        diff.applyTo(shifting);
        diff.applyTo(walked);

        assertThat(shifting.shifts).isLessThanOrEqualTo(200L * rows.size());
        assertThat(walked.walks).isLessThanOrEqualTo(1);
        assertThat(shifting.equals(grows ? rows : after) && walked.equals(shifting)).isTrue();
      }
    }
  }

  @Test
  void aListOfFixedSizeCanStillBeReordered() {
    List<Row> screen = Arrays.asList(a, b, c);
    ListDiff.between(List.of(a, b, c), List.of(c, b, a)).applyTo(screen);
    assertThat(screen).containsExactly(c, b, a);

    assertThatThrownBy(() -> ListDiff.between(List.of(a), List.of(b)).applyTo(List.of(a)))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void nullsAndRepeatsNeedNoKey() {
    List<String> screen = new ArrayList<>(Arrays.asList("x", null, "x", "y"));
    List<String> after = Arrays.asList(null, "y", null, "x");
    ListDiff.between(new ArrayList<>(screen), after).applyTo(screen);
    assertThat(screen).isEqualTo(after);
  }

  @Test
  void changesAndRangesOfRandomEditsReplay() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      Selector<List<Row>, List<Row>> view = Each.of((List<Row> all) -> all).toList();
      List<Row> rows = rows(seed % 40 < 2 ? 2500 : random.nextInt(40));
      List<Row> before = List.of();
      for (int step = 0; step < 10; step++) {
        List<Row> after = seed % 2 == 0 ? List.copyOf(rows) : view.apply(List.copyOf(rows));
        try {
          check(before, after, ListDiff.between(before, after, Row::id), true);
          check(before, after, ListDiff.between(before, after), false);
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError("Seed " + seed + ", step " + step, e);
        }
        before = after;
        for (int edits = random.nextInt(6); edits > 0; edits--) {
          edit(rows, random, 10_000 * (10 * step + edits));
        }
      }
    }
  }

  private static void edit(List<Row> rows, Random random, int newId) {
    int from = random.nextInt(rows.size() + 1);
    int most = random.nextBoolean() ? 2 : rows.size();
    List<Row> part = rows.subList(from, Math.min(rows.size(), from + random.nextInt(most + 1)));
    switch (random.nextInt(7)) {
      case 0 -> part.removeIf(row -> random.nextInt(3) > 0);
      case 1 -> IntStream.range(0, 4).forEach(i -> part.add(new Row(newId + i, "new")));
      case 2 -> part.replaceAll(row -> new Row(row.id(), "renamed " + random.nextInt()));
      case 3 -> Collections.rotate(part, random.nextInt(7) - 3);
      case 4 -> Collections.shuffle(part, random);
      case 5 -> Collections.reverse(part);
      default -> part.sort(Comparator.comparing(Row::title));
    }
  }

  private static void check(List<Row> before, List<Row> after, ListDiff<Row> diff, boolean keyed) {
    assertThat(diff.isEmpty()).isEqualTo(before.equals(after));
    Map<Integer, Integer> oldIndexes = indexes(before);
    Map<Integer, Integer> newIndexes = indexes(after);
    List<Row> screen = new ArrayList<>(before);
    // Each row's first index goes along with it, or -1 for a new one.
    List<Integer> origins = new ArrayList<>(IntStream.range(0, before.size()).boxed().toList());
    for (Change<Row> change : diff.changes()) {
      if (change instanceof Insert<Row> insert) {
        assertThat(keyed && oldIndexes.containsKey(insert.element().id())).isFalse();
        screen.add(insert.index(), insert.element());
        origins.add(insert.index(), -1);
      } else if (change instanceof Remove<Row> remove) {
        assertThat(keyed && newIndexes.containsKey(remove.element().id())).isFalse();
        assertThat(screen.remove(remove.index())).isEqualTo(remove.element());
        origins.remove(remove.index());
      } else if (change instanceof Update<Row> update) {
        assertThat(keyed && update.before().id() != update.after().id()).isFalse();
        assertThat(screen.set(update.index(), update.after())).isEqualTo(update.before());
      } else if (change instanceof Move<Row> move) {
        assertThat(keyed && move.from() == move.to()).isFalse();
        assertThat(screen.remove(move.from())).isEqualTo(move.element());
        screen.add(move.to(), move.element());
        origins.add(move.to(), origins.remove(move.from()));
      }
    }
    assertThat(screen).isEqualTo(after);
    int[] followed = new int[before.size()];
    Arrays.fill(followed, -1);
    IntStream.range(0, after.size())
        .filter(i -> origins.get(i) >= 0)
        .forEach(i -> followed[origins.get(i)] = i);
    assertThat(IntStream.range(0, before.size()).map(diff::indexAfter).toArray())
        .isEqualTo(followed);

    screen = new ArrayList<>(before);
    for (Range<Row> range : diff.ranges()) {
      List<Row> part = screen.subList(range.index(), range.index() + range.before().size());
      assertThat(part).isEqualTo(range.before());
      part.clear();
      part.addAll(range.after());
    }
    assertThat(screen).isEqualTo(after);

    for (List<Row> target : List.of(new Shifting(before), new Walked(before))) {
      diff.applyTo(target);
      assertThat(target).isEqualTo(after);
    }
  }

  private static Map<Integer, Integer> indexes(List<Row> rows) {
    Map<Integer, Integer> indexes = new HashMap<>();
    rows.forEach(row -> indexes.put(row.id(), indexes.size()));
    return indexes;
  }

  private static List<Row> rows(int count) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(i -> new Row(i, "r" + i)).toList());
  }

  /** Edits one element at a time as JavaFX's lists do, and refuses one that it holds already. */
  private static final class Shifting extends AbstractList<Row> {
    private final List<Row> rows = new ArrayList<>();
    private final Map<Row, Row> held = new HashMap<>();
    long shifts;

    Shifting(List<Row> start) {
      addAll(start);
    }

    @Override
    public Row get(int index) {
      return rows.get(index);
    }

    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public Row set(int index, Row row) {
      held.remove(rows.get(index));
      hold(row);
      return rows.set(index, row);
    }

    @Override
    public void add(int index, Row row) {
      hold(row);
      shifts += rows.size() - index;
      rows.add(index, row);
    }

    @Override
    public Row remove(int index) {
      shifts += rows.size() - index;
      return held.remove(rows.remove(index));
    }

    @Override
    public void clear() {
      rows.clear();
      held.clear();
    }

    private void hold(Row row) {
      if (held.put(row, row) != null) {
        throw new AssertionError(row + " is held twice");
      }
    }
  }

  /** Counts how often it is entered in the middle. */
  @SuppressWarnings({"serial", "JdkObsolete"})
  private static final class Walked extends LinkedList<Row> {
    int walks;

    Walked(List<Row> start) {
      super(start);
    }

    @Override
    public ListIterator<Row> listIterator(int index) {
      walks += index > 0 ? 1 : 0;
      return super.listIterator(index);
    }

    @Override
    public boolean addAll(int index, Collection<? extends Row> rows) {
      walks += index > 0 && index < size() ? 1 : 0;
      return super.addAll(index, rows);
    }
  }
}
