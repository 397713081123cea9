package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Cell;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.KeyMarks;
import dev.pathmemo.incremental.structure.MarkOrder;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeSearch;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where the cells that leave a {@link Sorting} are, and where those that enter belong. */
final class SortUpdate implements RowChanges.Visitor {
  /** The same edits, for the cells and for their rows. */
  record Result(Edits ofCells, Edits ofRows) {}

  /** A cell, with all that sorting needs of it at hand. */
  private static final class Item {
    final Cell cell;
    final long mark;
    final @Nullable Object key;
    final @Nullable Object row;

    /** Among the old cells. */
    int place;

    Item(Cell cell, long mark, @Nullable Object key, @Nullable Object row) {
      this.cell = cell;
      this.mark = mark;
      this.key = key;
      this.row = row;
    }
  }

  private static final int FEW_TIES = 256;

  /** Bounds the depth of a recursion. */
  private static final int MOST_SKIPPED = 128;

  private final Rope cells;
  private final Comparator<@Nullable Object> comparator;
  private final Pass pass;
  private final List<Item> removed = new ArrayList<>();
  private final List<Item> added = new ArrayList<>();

  /** For each that is removed, the one that takes its very place, or null. */
  private final List<@Nullable Item> successors = new ArrayList<>();

  private @Nullable IdentityHashMap<@Nullable Object, Integer> places;

  SortUpdate(Rope cells, Comparator<@Nullable Object> comparator, Pass pass) {
    this.cells = cells;
    this.comparator = comparator;
    this.pass = pass;
  }

  @Override
  public void changed(@Nullable Cell before, @Nullable Cell after) {
    Item old = before == null ? null : itemOf(before);
    Item fresh = after == null ? null : itemOf(after);
    boolean staysInPlace = old != null && fresh != null && sortAlike(old.key, fresh.key);
    if (old != null) {
      removed.add(old);
      successors.add(staysInPlace ? fresh : null);
    }
    if (fresh != null && !staysInPlace) {
      added.add(fresh);
    }
  }

  Result finish() {
    MarkOrder.sort(added, item -> item.mark, ties -> sortTies(ties, 0));
    int[] gone = cells.size() == 0 ? new int[0] : place();
    Result edits = new Result(new Edits(gone, added.size()), new Edits(gone, added.size()));
    for (Item item : added) {
      edits.ofCells.insert(item.place, item.cell, item.mark);
      edits.ofRows.insert(item.place, item.row);
    }
    return edits;
  }

  /**
   * Sorts some that have one mark, and are in the order of their labels.
   *
   * @param skipped how many characters of their keys lie before those that the mark stands for
   */
  private void sortTies(List<Item> ties, int skipped) {
    if (KeyMarks.isExact(ties.get(0).mark)) {
      return;
    }
    // Texts often begin alike, and marks of what follows are quicker than comparisons.
    int common =
        ties.size() > FEW_TIES && KeyMarks.isOfText(ties.get(0).mark)
            ? KeyMarks.commonStart(ties.stream().map(item -> item.key).iterator())
            : 0;
    if (common > skipped && skipped < MOST_SKIPPED) {
      MarkOrder.sort(
          ties, item -> KeyMarks.of(item.key, comparator, common), rest -> sortTies(rest, common));
    } else {
      ties.sort((first, second) -> comparator.compare(first.key, second.key));
    }
  }

  /** Gives each that enters its place, and returns the places of those that leave. */
  private int[] place() {
    long[] marks = new long[removed.size() + added.size()];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = (i < removed.size() ? removed.get(i) : added.get(i - removed.size())).mark;
    }
    int[] byMark = RopeSearch.countBefore(cells, marks);
    int[] gone = new int[removed.size()];
    List<Item> inPlace = new ArrayList<>();
    for (int i = 0; i < gone.length; i++) {
      gone[i] = placeOf(removed.get(i), byMark[i]);
      Item successor = successors.get(i);
      if (successor != null) {
        successor.place = gone[i];
        inPlace.add(successor);
      }
    }
    Arrays.sort(gone);
    placeAdded(byMark, gone, inPlace);
    if (added.addAll(inPlace)) {
      // The sort is stable, so what is added before a cell stays before its successor.
      added.sort(Comparator.comparingInt(item -> item.place));
    }
    return gone;
  }

  private void placeAdded(int[] byMark, int[] gone, List<Item> inPlace) {
    Rope staying = null;
    int[] left = gone;
    for (int i = 0, passed = 0; i < added.size(); i++) {
      Item item = added.get(i);
      int place = byMark[gone.length + i];
      if (cells.hasMark(place, item.mark)) {
        if (staying == null) {
          // A new key is compared with none that goes, since those may be of another type.
          left = without(gone, inPlace);
          staying = cells.apply(new Edits(left, 0));
        }
        place = staying.countBefore(item.mark, tie -> isBefore(Cell.of(tie), item));
        while (passed < left.length && left[passed] - passed < place) {
          passed++;
        }
        place += passed;
      }
      item.place = i == 0 ? place : Math.max(place, added.get(i - 1).place);
    }
  }

  private static int[] without(int[] places, List<Item> items) {
    BitSet taken = new BitSet();
    items.forEach(item -> taken.set(Arrays.binarySearch(places, item.place)));
    return items.isEmpty()
        ? places
        : IntStream.range(0, places.length)
            .filter(i -> !taken.get(i))
            .map(i -> places[i])
            .toArray();
  }

  /** Finds a cell that is there, given the first with its mark. */
  @SuppressWarnings("ReferenceEquality")
  private int placeOf(Item item, int byMark) {
    if (!cells.hasMark(byMark + 1, item.mark)) {
      return byMark;
    }
    int place =
        cells.countBefore(item.mark, tie -> tie != item.cell && isBefore(Cell.of(tie), item));
    if (place < cells.size() && cells.get(place) == item.cell) {
      return place;
    }
    // A comparator that is no total order has led the search astray.
    if (places == null) {
      places = new IdentityHashMap<>(cells.size());
      for (Object cell : cells.toArray()) {
        places.put(cell, places.size());
      }
    }
    return requireNonNull(places.get(item.cell));
  }

  /** A comparator of the user's must get the current key, even in place of an equal string. */
  private boolean sortAlike(@Nullable Object oldKey, @Nullable Object key) {
    return oldKey == key || (KeyMarks.know(comparator) && Inputs.same(oldKey, key));
  }

  /** Takes a cell that has the item's mark. */
  private boolean isBefore(Cell tie, Item item) {
    int byKey =
        KeyMarks.isExact(item.mark) ? 0 : comparator.compare(keyOf(tie, pass.rows), item.key);
    return byKey != 0 ? byKey < 0 : tie.label < item.cell.label;
  }

  /** The key may be the row itself. */
  static @Nullable Object keyOf(Cell cell, RowChanges rows) {
    return Kept.current(rows.keyOf(cell));
  }

  private Item itemOf(Cell cell) {
    Object key = keyOf(cell, pass.rows);
    return new Item(cell, KeyMarks.of(key, comparator, 0), key, pass.output(pass.rows.rowOf(cell)));
  }
}
