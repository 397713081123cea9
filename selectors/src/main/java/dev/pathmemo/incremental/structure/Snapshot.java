package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One version of a collection, in the form that is quickest to compare with the next.
 *
 * @param elements a copy, unless the collection can be compared as it is
 */
@SuppressWarnings("ArrayRecordComponent")
public record Snapshot(
    Object collection, Contents contents, @Nullable Object @Nullable [] elements) {
  public static final Snapshot EMPTY = new Snapshot(List.of(), Contents.ELEMENTS, Splice.NOTHING);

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

  public static Snapshot of(List<?> list) {
    return of(list, Contents.ELEMENTS, Integer.MAX_VALUE);
  }

  /** Takes the first so many elements. */
  public static Snapshot of(Object collection, Contents contents, int most) {
    if (contents != Contents.ELEMENTS) {
      Versions.requireMap(collection);
    }
    boolean asItIs =
        most == Integer.MAX_VALUE && (ListScan.serves(collection) || sharesStructure(collection));
    return new Snapshot(collection, contents, asItIs ? null : contents.of(collection, most));
  }

  /** Whether its elements are the entries of a map. */
  public boolean hasEntries() {
    return contents == Contents.ENTRIES
        || (elements != null && Entries.areOfAMap(collection, elements));
  }

  /** Whether it is compared in time that follows the change. */
  public boolean sharesStructure() {
    return sharesStructure(collection);
  }

  private static boolean sharesStructure(Object collection) {
    return ropeOf(collection) != null || Versions.shareStructure(collection);
  }

  /** For one that shares no structure. */
  public int size() {
    return elements == null ? ((List<?>) collection).size() : elements.length;
  }

  /** Must not be changed. */
  public @Nullable Object[] all() {
    return elements == null ? contents.of(collection, Integer.MAX_VALUE) : elements;
  }

  /** Returns what to do to this version to get another. Its arrays must not be changed. */
  public List<Splice> changesTo(Snapshot next, Sameness sameness) {
    return Alignment.narrow(gapsTo(next), sameness);
  }

  /** As above, but the splices may also hold elements that stay. */
  public List<Splice> gapsTo(Snapshot next) {
    List<Splice> gaps = elements == null && next.elements == null ? sharedGaps(next) : null;
    return gaps == null ? List.of(new Splice(0, all(), next.all())) : gaps;
  }

  private @Nullable List<Splice> sharedGaps(Snapshot next) {
    if (ListScan.serves(collection) && ListScan.serves(next.collection)) {
      return List.of(ListScan.gapBetween((List<?>) collection, (List<?>) next.collection));
    }
    List<Splice> gaps = new ArrayList<>(2);
    Versions.Receiver receiver =
        (at, removed, inserted) -> gaps.add(new Splice(at, removed, inserted));
    Rope before = ropeOf(collection);
    Rope after = ropeOf(next.collection);
    boolean asValues = contents == Contents.VALUES;
    if (before == null || after == null) {
      return Versions.compare(collection, next.collection, asValues, receiver) ? gaps : null;
    }
    Versions.compareTrees(ROPES, before, after, receiver);
    if (asValues) {
      gaps.replaceAll(
          gap -> new Splice(gap.at(), valuesOf(gap.removed()), valuesOf(gap.inserted())));
    }
    return gaps;
  }

  private static @Nullable Object[] valuesOf(@Nullable Object[] pairs) {
    return Arrays.stream(pairs)
        .map(pair -> ((Map.Entry<?, ?>) requireNonNull(pair)).getValue())
        .toArray();
  }

  /** Null unless it is another view's result. */
  private static @Nullable Rope ropeOf(Object collection) {
    return collection instanceof RopeList<?> list
        ? list.rope()
        : collection instanceof ResultMap map ? map.pairs : null;
  }
}
