package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.usage.CollectionUsage;
import dev.pathmemo.tracker.usage.ExactUsage;
import dev.pathmemo.tracker.usage.NestedUsage;
import dev.pathmemo.tracker.usage.Positions;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts what is read of a collection together from one run for each element. */
public final class Elements {
  /** Merged with the reads of any runs, it stays this small and tells what their results hold. */
  public static final Reads WHOLE =
      Reads.of(new Outcome<>("", Usage.IDENTITY, Outcome.Retention.NONE, null, null));

  private Elements() {}

  /** Whether the collection is one whose elements can be compared where they are. */
  public static boolean isComparable(Object collection, boolean asMap) {
    Container container = Libraries.container(collection.getClass());
    return container != null && (container.form() == Container.Form.MAP) == asMap;
  }

  /** Depends on the collection's identity. Takes the runs' reads, merged into {@link #WHOLE}. */
  public static Reads asWhole(Reads summary) {
    return readsOf(
        Usage.IDENTITY,
        summary,
        "the selector finds the changes of the collection itself. No row runs needlessly");
  }

  /** Depends on what each run has read, on the collection's size, and on a map's keys. */
  public static Reads listed(Object collection, List<Reads> each, Reads summary) {
    Container container = Objects.requireNonNull(Libraries.container(collection.getClass()));
    int[] numbers = new int[each.size()];
    Positions keys = Positions.NONE;
    if (container.form() == Container.Form.MAP) {
      Arrays.fill(numbers, 1);
      keys = new Positions(numbers.clone(), new Usage[] {null, Usage.IDENTITY});
    }
    List<@Nullable Usage> usages = new ArrayList<>();
    usages.add(null);
    ExactValues exact = null;
    for (int i = 0; i < numbers.length; i++) {
      Usage usage = each.get(i).usages.get(0);
      if (i == 0 || usage != each.get(i - 1).usages.get(0)) {
        boolean selfContained =
            usage.isWhole() || (usage instanceof PropertyUsage properties && properties.isFlat());
        usages.add(selfContained ? usage : new NestedUsage(null, usage));
        exact = ExactValues.union(exact, ExactUsage.valuesOf(usage));
      }
      numbers[i] = usages.size() - 1;
    }
    Usage usage =
        new CollectionUsage(
            container,
            CollectionUsage.Extent.SIZE,
            keys,
            new Positions(numbers, usages.toArray(new Usage[0])),
            new CollectionUsage.Lookup[0]);
    return readsOf(ExactUsage.of(usage, exact), summary, null);
  }

  private static Reads readsOf(Usage usage, Reads summary, @Nullable String reason) {
    Outcome.Retention retention =
        summary.mayHoldState() ? Outcome.Retention.PARTS : Outcome.Retention.NONE;
    return Reads.of(new Outcome<>("", usage, retention, reason, summary.outcomeOf("").futures));
  }
}
