package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Brings the {@link Item items} of a stage's input up to date. A new one gets a label between those
 * of its neighbours. Where there is none left, a stretch around it is labelled afresh, and the
 * stretch is the longer the more crowded the place is, which keeps that rare.
 */
final class Labelling {
  /** Labels stay within half the range of a long on each side, so that no difference overflows. */
  private static final long BOUND = Long.MAX_VALUE / 2;

  private static final long STEP = 1L << 30;

  Rope items;
  final List<Item> removed = new ArrayList<>();
  final List<Item> added = new ArrayList<>();

  Labelling(Rope before, Pass pass, Function<@Nullable Object, @Nullable Object> key) {
    this.items = before;
    Pool moved = Pool.of(pass.splices);
    for (Splice splice : pass.splices) {
      for (Object item : before.slice(splice.at(), splice.end())) {
        removed.add(Item.of(item));
      }
    }
    List<Splice> changes = new ArrayList<>(pass.splices.size());
    boolean crowded = false;
    for (int s = 0, end = 1; s < pass.splices.size(); s = end++) {
      // Splices that touch share one gap between labels.
      while (end < pass.splices.size()
          && pass.splices.get(end).at() == pass.splices.get(end - 1).end()) {
        end++;
      }
      int at = pass.splices.get(s).at();
      int to = pass.splices.get(end - 1).end();
      @Nullable Object[] made = insertedBy(pass.splices.subList(s, end));
      Spacing spacing = new Spacing(before, at, to, made.length);
      crowded |= spacing.step == 0;
      @Nullable Object[] old = before.slice(at, to);
      for (int i = 0; i < made.length; i++) {
        int found = moved.take(made[i]);
        long label = old.length == made.length ? Item.of(old[i]).label : spacing.labelAt(i);
        made[i] =
            new Item(made[i], found < 0 ? pass.call(key, made[i]) : removed.get(found).key, label);
        added.add(Item.of(made[i]));
      }
      changes.add(new Splice(at, old, made));
    }
    items = before.apply(changes);
    if (crowded) {
      makeRoom(changes);
    }
  }

  private static @Nullable Object[] insertedBy(List<Splice> splices) {
    return splices.size() == 1
        ? splices.get(0).inserted().clone()
        : splices.stream().flatMap(splice -> Arrays.stream(splice.inserted())).toArray();
  }

  /** New items for which there was no room have the label of the one before them. */
  private void makeRoom(List<Splice> changes) {
    Set<Item> fresh = new LinkedHashSet<>(added);
    int shift = 0;
    for (Splice change : changes) {
      int from = change.at() + shift;
      int to = from + change.inserted().length;
      shift += change.growth();
      if (from < to && Item.of(items.get(from)).label == labelBefore(items, from)) {
        relabel(from, to, fresh);
      }
    }
    added.clear();
    added.addAll(fresh);
  }

  private void relabel(int crowdFrom, int crowdTo, Set<Item> fresh) {
    int from = crowdFrom;
    int to = crowdTo;
    while (new Spacing(items, from, to, to - from).step <= to - from && to - from < items.size()) {
      int more = to - from;
      from = Math.max(0, from - more);
      to = (int) Math.min(items.size(), (long) to + more);
    }
    // The stretch may end inside another crowd, which must then come along.
    while (to < items.size() && Item.of(items.get(to)).label == labelBefore(items, to)) {
      to++;
    }
    Spacing spacing = new Spacing(items, from, to, to - from);
    @Nullable Object[] stretch = items.slice(from, to);
    for (int i = 0; i < stretch.length; i++) {
      Item old = Item.of(stretch[i]);
      if (!fresh.remove(old)) {
        removed.add(old);
      }
      Item item = new Item(old.element, old.key, spacing.labelAt(i));
      fresh.add(item);
      stretch[i] = item;
    }
    items = items.replace(from, to, stretch);
    if (spacing.step == 0) {
      relabel(from, to, fresh);
    }
  }

  private static long labelBefore(Rope items, int index) {
    return index == 0 ? -BOUND : Item.of(items.get(index - 1)).label;
  }

  /**
   * Even labels for some items in place of a range. At either end, it leaves room for many more.
   */
  private static final class Spacing {
    final long start;
    final long step;

    Spacing(Rope items, int from, int to, int count) {
      long low = labelBefore(items, from);
      long high = to == items.size() ? BOUND : Item.of(items.get(to)).label;
      boolean atEnd = from == 0 || to == items.size();
      step = Math.min((high - low) / (count + 1L), atEnd ? STEP : Long.MAX_VALUE);
      start = from > 0 || step == 0 ? low : to == items.size() ? 0 : high - step * (count + 1L);
    }

    long labelAt(int index) {
      return start + step * (index + 1L);
    }
  }
}
