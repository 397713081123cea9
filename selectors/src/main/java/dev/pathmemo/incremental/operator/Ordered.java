package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Items in some total order, with their elements in the same order. Immutable. */
final class Ordered {
  static final Ordered EMPTY = new Ordered(Rope.EMPTY, Rope.EMPTY);

  /** With more than one removal for this many items, a scan is quicker than a search for each. */
  private static final int ITEMS_PER_SEARCH = 32;

  final Rope items;
  final Rope elements;

  private Ordered(Rope items, Rope elements) {
    this.items = items;
    this.elements = elements;
  }

  /** Also passes on the changes of the elements. It sorts the added items in place. */
  Ordered with(List<Item> removed, List<Item> added, Comparator<Item> order, Pass pass) {
    int[] gone = placesOf(removed, order);
    added.sort(order);
    int[] places = placesFor(added, gone, order);
    List<Splice> ofItems = new ArrayList<>();
    List<Splice> ofElements = new ArrayList<>();
    int nextGone = 0;
    int nextAdded = 0;
    int place = added.isEmpty() ? Integer.MAX_VALUE : places[0];
    while (nextGone < gone.length || nextAdded < added.size()) {
      int from = nextGone < gone.length ? Math.min(gone[nextGone], place) : place;
      int to = from;
      int firstAdded = nextAdded;
      while (place == to || (nextGone < gone.length && gone[nextGone] == to)) {
        if (place == to) {
          place = ++nextAdded == added.size() ? Integer.MAX_VALUE : places[nextAdded];
        } else {
          nextGone++;
          to++;
        }
      }
      Splice splice =
          new Splice(from, items.slice(from, to), added.subList(firstAdded, nextAdded).toArray());
      ofItems.add(splice);
      ofElements.add(new Splice(from, elementsOf(splice.removed()), elementsOf(splice.inserted())));
    }
    return new Ordered(items.apply(ofItems), pass.emit(elements, ofElements));
  }

  /**
   * Most edits leave the keys alone, and then each new item takes the place of the next that goes.
   */
  private int[] placesFor(List<Item> added, int[] gone, Comparator<Item> order) {
    int[] places = new int[added.size()];
    // A new key is compared with none that goes, since those may be of another type.
    Rope staying = null;
    for (int i = 0, passed = 0; i < places.length; i++) {
      Item item = added.get(i);
      Item old = gone.length == places.length ? Item.of(items.get(gone[i])) : null;
      if (old != null && old.label == item.label && Inputs.same(old.key, item.key)) {
        places[i] = gone[i];
      } else {
        staying = staying == null ? without(gone) : staying;
        int place = placeIn(staying, item, order);
        while (passed < gone.length && gone[passed] - passed < place) {
          passed++;
        }
        places[i] = place + passed;
      }
      places[i] = Math.max(places[i], i == 0 ? 0 : places[i - 1]);
    }
    return places;
  }

  private Rope without(int[] gone) {
    @Nullable Object[] one = new Object[1];
    return items.apply(
        Arrays.stream(gone).mapToObj(place -> new Splice(place, one, Splice.NOTHING)).toList());
  }

  private static int placeIn(Rope items, Item item, Comparator<Item> order) {
    return items.countWhile(other -> other != item && order.compare(Item.of(other), item) < 0);
  }

  private int[] placesOf(List<Item> removed, Comparator<Item> order) {
    int[] places = new int[removed.size()];
    boolean found = removed.size() <= Math.max(1, items.size() / ITEMS_PER_SEARCH);
    for (int i = 0; found && i < places.length; i++) {
      places[i] = placeIn(items, removed.get(i), order);
      // A comparator that is no total order may lead the search astray.
      found = places[i] < items.size() && items.get(places[i]) == removed.get(i);
    }
    if (found) {
      Arrays.sort(places);
      return places;
    }
    long[] labels = removed.stream().mapToLong(item -> item.label).sorted().toArray();
    @Nullable Object[] all = items.slice(0, items.size());
    return IntStream.range(0, all.length)
        .filter(i -> Arrays.binarySearch(labels, Item.of(all[i]).label) >= 0)
        .toArray();
  }

  private static @Nullable Object[] elementsOf(@Nullable Object[] items) {
    @Nullable Object[] elements = new Object[items.length];
    for (int i = 0; i < items.length; i++) {
      elements[i] = Item.of(items[i]).element;
    }
    return elements;
  }
}
