package dev.pathmemo.incremental.structure;

import dev.pathmemo.tracker.caching.Versions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One version of a collection, in the form that is quickest to compare with the next.
 *
 * @param asValues whether it stands for the values of a map
 * @param elements a copy, unless the collection can be compared as it is
 */
@SuppressWarnings("ArrayRecordComponent")
public record Snapshot(
    Object collection, boolean asValues, @Nullable Object @Nullable [] elements) {
  public static final Snapshot EMPTY = new Snapshot(List.of(), false, Splice.NOTHING);

  private static final Versions.Nodes ROPES =
      new Versions.Nodes() {
        @Override
        public int sizeOf(Object node) {
          return ((Rope) node).size();
        }

        @Override
        public @Nullable Object @Nullable [] childrenOf(Object node) {
          return ((Rope) node).ends == null ? null : ((Rope) node).items;
        }

        @Override
        public @Nullable Object[] elementsOf(Object leaf) {
          return ((Rope) leaf).items;
        }
      };

  public static Snapshot of(Object collection, boolean asValues) {
    boolean asItIs = ListScan.serves(collection) || sharesStructure(collection);
    return new Snapshot(
        collection, asValues, asItIs ? null : Versions.elementsOf(collection, asValues));
  }

  /** As above, of the first so many elements. */
  public static Snapshot ofStart(Object collection, boolean asValues, int most) {
    return new Snapshot(collection, asValues, Versions.startOf(collection, asValues, most));
  }

  /** Whether it is compared in time that follows the change. */
  public boolean sharesStructure() {
    return sharesStructure(collection);
  }

  private static boolean sharesStructure(Object collection) {
    return collection instanceof RopeList<?> || Versions.shareStructure(collection);
  }

  /** Returns what to do to this version to get another. Its arrays must not be changed. */
  public List<Splice> changesTo(Snapshot next, Sameness sameness) {
    List<Splice> gaps = elements == null && next.elements == null ? sharedGaps(next) : null;
    if (gaps == null) {
      gaps = List.of(new Splice(0, all(), next.all()));
    }
    return Alignment.narrow(gaps, sameness);
  }

  private @Nullable List<Splice> sharedGaps(Snapshot next) {
    if (ListScan.serves(collection) && ListScan.serves(next.collection)) {
      return List.of(ListScan.gapBetween((List<?>) collection, (List<?>) next.collection));
    }
    List<Splice> gaps = new ArrayList<>(2);
    Versions.Receiver receiver =
        (at, removed, inserted) -> gaps.add(new Splice(at, removed, inserted));
    if (collection instanceof RopeList<?> before && next.collection instanceof RopeList<?> after) {
      Versions.compareTrees(ROPES, before.rope(), after.rope(), receiver);
      return gaps;
    }
    return Versions.compare(collection, next.collection, asValues, receiver) ? gaps : null;
  }

  /** For one that shares no structure. */
  public int size() {
    return elements == null ? ((List<?>) collection).size() : elements.length;
  }

  /** Must not be changed. */
  public @Nullable Object[] all() {
    return elements == null ? Versions.elementsOf(collection, asValues) : elements;
  }
}
