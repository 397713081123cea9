package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Rope;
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
      int[] gone = new int[removed.size()];
      for (int i = 0; i < gone.length; i++) {
        gone[i] = gone.length == items.size() ? i : placeOf(removed.get(i));
      }
      Arrays.sort(gone);
      Edits removals = new Edits(gone.length, 0);
      for (int place : gone) {
        removals.remove(place);
      }
      // A new key is compared with none that goes, since those may be of another type.
      Rope staying = items.apply(removals);
      Rope updated = staying.apply(insertions(staying, gone));
      return new Ordered(updated, pass.emit(elements, editsOfElements(gone).asSplicesOf(elements)));
    }

    private Edits insertions(Rope staying, int[] gone) {
      added.sort(this);
      Edits insertions = new Edits(0, added.size());
      int place = 0;
      int passed = 0;
      for (Arrival arrival : added) {
        Item item = arrival.item;
        place =
            Math.max(
                place, staying.countBefore(item.mark, tie -> compareTies(Item.of(tie), item) < 0));
        insertions.insert(place, item);
        while (passed < gone.length && gone[passed] - passed < place) {
          passed++;
        }
        arrival.place = place + passed;
      }
      return insertions;
    }

    private Edits editsOfElements(int[] gone) {
      int[] vacated = gone;
      if (!replaced.isEmpty()) {
        vacated = Arrays.copyOf(gone, gone.length + replaced.size());
        for (int i = 0; i < replaced.size(); i++) {
          replaced.get(i).place = placeOf(replaced.get(i).item);
          vacated[gone.length + i] = replaced.get(i).place;
        }
        Arrays.sort(vacated);
        // The sort is stable, so what is added before an item stays before its new element.
        added.addAll(replaced);
        added.sort(BY_PLACE);
      }
      Edits edits = new Edits(vacated.length, added.size());
      for (int place : vacated) {
        edits.remove(place);
      }
      for (Arrival arrival : added) {
        edits.insert(arrival.place, arrival.element);
      }
      return edits;
    }

    private int placeOf(Item item) {
      int place =
          items.countBefore(
              item.mark,
              tie -> Item.of(tie).label != item.label && compareTies(Item.of(tie), item) < 0);
      if (keys == null || (place < items.size() && Item.of(items.get(place)).label == item.label)) {
        return place;
      }
      // A comparator that is no total order may lead the search astray.
      if (byLabel == null) {
        byLabel = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
          byLabel.put(Item.of(items.get(i)).label, i);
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
