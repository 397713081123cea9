package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link Item}s in their order, with their elements in the same order. Immutable. */
final class Ordered {
  static final Ordered EMPTY = new Ordered(Rope.EMPTY_MARKED, Rope.EMPTY);

  private static final int FEW = 64;

  /** With more than one search by key for this many items, a scan is quicker. */
  private static final int ITEMS_PER_SEARCH = 16;

  private static final Comparator<Arrival> BY_PLACE =
      (first, second) -> Integer.compare(first.place, second.place);

  final Rope items;
  final Rope elements;

  private Ordered(Rope items, Rope elements) {
    this.items = items;
    this.elements = elements;
  }

  private static final class Arrival {
    final Item item;
    final @Nullable Object element;

    /** Among the old items. */
    int place;

    Arrival(Item item, @Nullable Object element) {
      this.item = item;
      this.element = element;
    }
  }

  /** Gathers changes, in any order. */
  final class Update implements Comparator<Arrival> {
    private final @Nullable Comparator<@Nullable Object> keys;
    private final List<Item> removed = new ArrayList<>();
    private final List<Arrival> added = new ArrayList<>();
    private final List<Arrival> replaced = new ArrayList<>();
    private @Nullable Map<Long, Integer> byLabel;

    /** Takes the order of the keys, or null if they have no say. */
    Update(@Nullable Comparator<@Nullable Object> keys) {
      this.keys = keys;
    }

    void remove(Item item) {
      removed.add(item);
    }

    void add(Item item, @Nullable Object element) {
      added.add(new Arrival(item, element));
    }

    /** Gives an item that stays another element. */
    void replace(Item item, @Nullable Object element) {
      replaced.add(new Arrival(item, element));
    }

    /** Also passes on the changes of the elements. */
    Ordered finish(Pass pass) {
      if (added.size() > FEW) {
        sortAddedByMark();
      }
      if (added.size() > 1) {
        added.sort(this);
      }
      int[] places = placesByMark();
      int[] gone = new int[removed.size()];
      for (int i = 0; i < gone.length; i++) {
        gone[i] = gone.length == items.size() ? i : placeOf(removed.get(i), places[i]);
      }
      Arrays.sort(gone);
      placeAdded(places, gone);
      for (int i = 0; i < replaced.size(); i++) {
        replaced.get(i).place =
            placeOf(replaced.get(i).item, places[gone.length + added.size() + i]);
      }
      Edits ofItems = new Edits(gone, added.size());
      for (Arrival arrival : added) {
        ofItems.insert(arrival.place, arrival.item);
      }
      return new Ordered(
          items.apply(ofItems), pass.emit(elements, editsOfElements(gone).asSplicesOf(elements)));
    }

    /** Sorting numbers is several times as quick, and leaves little but the ties. */
    private void sortAddedByMark() {
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (Arrival arrival : added) {
        least = Math.min(least, arrival.item.mark);
        most = Math.max(most, arrival.item.mark);
      }
      // Each number is as much of a mark as fits beside an index.
      int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(added.size());
      int lost = Math.max(0, indexBits + 1 - Long.numberOfLeadingZeros(most - least));
      Arrival[] unsorted = added.toArray(new Arrival[0]);
      long[] numbers = new long[unsorted.length];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = (unsorted[i].item.mark - least) >>> lost << indexBits | i;
      }
      Arrays.sort(numbers);
      for (int i = 0; i < numbers.length; i++) {
        added.set(i, unsorted[(int) (numbers[i] & ((1L << indexBits) - 1))]);
      }
    }

    /** How many items have a smaller mark than each that is removed, added and replaced. */
    private int[] placesByMark() {
      long[] marks = new long[removed.size() + added.size() + replaced.size()];
      int next = 0;
      for (Item item : removed) {
        marks[next++] = item.mark;
      }
      for (Arrival arrival : added) {
        marks[next++] = arrival.item.mark;
      }
      for (Arrival arrival : replaced) {
        marks[next++] = arrival.item.mark;
      }
      return RopeSearch.countBefore(items, marks);
    }

    private void placeAdded(int[] byMark, int[] gone) {
      Rope staying = null;
      for (int i = 0, passed = 0; i < added.size(); i++) {
        Item item = added.get(i).item;
        int place = byMark[gone.length + i];
        if (items.hasMark(place, item.mark)) {
          // A new key is compared with none that goes, since those may be of another type.
          staying = staying == null ? items.apply(new Edits(gone, 0)) : staying;
          place = staying.countBefore(item.mark, tie -> compareTies(Item.of(tie), item) < 0);
          while (passed < gone.length && gone[passed] - passed < place) {
            passed++;
          }
          place += passed;
        }
        added.get(i).place = i == 0 ? place : Math.max(place, added.get(i - 1).place);
      }
    }

    private Edits editsOfElements(int[] gone) {
      int[] vacated = gone;
      if (!replaced.isEmpty()) {
        vacated = Arrays.copyOf(gone, gone.length + replaced.size());
        for (int i = 0; i < replaced.size(); i++) {
          vacated[gone.length + i] = replaced.get(i).place;
        }
        Arrays.sort(vacated);
        // The sort is stable, so what is added before an item stays before its new element.
        added.addAll(replaced);
        added.sort(BY_PLACE);
      }
      Edits edits = new Edits(vacated, added.size());
      for (Arrival arrival : added) {
        edits.insert(arrival.place, arrival.element);
      }
      return edits;
    }

    /** Finds an item that is there, given the first with its mark. */
    private int placeOf(Item item, int byMark) {
      if (!items.hasMark(byMark + 1, item.mark)) {
        return byMark;
      }
      if (keys == null || removed.size() + replaced.size() <= 1 + items.size() / ITEMS_PER_SEARCH) {
        int place =
            items.countBefore(
                item.mark,
                tie -> Item.of(tie).label != item.label && compareTies(Item.of(tie), item) < 0);
        // A comparator that is no total order may lead the search astray.
        if (place < items.size() && Item.of(items.get(place)).label == item.label) {
          return place;
        }
      }
      return scanFor(item);
    }

    private int scanFor(Item item) {
      if (byLabel == null) {
        @Nullable Object[] all = items.slice(0, items.size());
        byLabel = new HashMap<>(2 * all.length);
        for (int i = 0; i < all.length; i++) {
          byLabel.put(Item.of(all[i]).label, i);
        }
      }
      return requireNonNull(byLabel.get(item.label));
    }

    @Override
    public int compare(Arrival first, Arrival second) {
      int byMark = Long.compare(first.item.mark, second.item.mark);
      return byMark != 0 ? byMark : compareTies(first.item, second.item);
    }

    private int compareTies(Item first, Item second) {
      int byKey = keys == null ? 0 : keys.compare(first.key, second.key);
      return byKey != 0 ? byKey : Long.compare(first.label, second.label);
    }
  }
}
