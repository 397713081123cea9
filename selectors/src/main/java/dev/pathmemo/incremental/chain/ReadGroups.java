package dev.pathmemo.incremental.chain;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeSearch;
import dev.pathmemo.tracker.caching.ReadIndex;
import dev.pathmemo.tracker.caching.Reads;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The different ways in which the rows of a step have read the state. Rows that read alike, such as
 * those of one user, share a group, and a change of the state is compared once for each group.
 *
 * <p>All versions of a chain share one of these, and only add to it. A group that no row is in any
 * more does no harm, nor does the label of a row that has left its group. They are left behind when
 * they have become many.
 */
final class ReadGroups {
  private static final int SPARE = 64;

  /** With more than one label for this many cells, a scan is quicker than a search for each. */
  private static final int CELLS_PER_SEARCH = 16;

  private static final class Group {
    final Reads reads;

    /** Of the rows that have entered the group. Guarded by the lock of the groups. */
    long[] labels = new long[1];

    int count;

    Group(Reads reads) {
      this.reads = reads;
    }
  }

  private final Step step;
  private final Map<Reads, Group> groups = new ConcurrentHashMap<>();
  final ReadIndex index = new ReadIndex();
  private volatile Reads cover = Reads.NOTHING;
  private int groupsAtStart;
  private long labels;

  ReadGroups(Step step) {
    this.step = step;
  }

  /** Covers the reads of all groups. */
  Reads cover() {
    return cover;
  }

  /** Returns the group for these reads, which is the argument if it is a new one. */
  Reads groupFor(Reads reads) {
    return find(reads).reads;
  }

  /** Shows, in order and with their indexes, at least the cells that are in these groups. */
  void visitCandidates(List<Reads> wanted, Rope cells, ObjIntConsumer<Cell> visitor) {
    long[] found = labelsOf(wanted, cells.size() / CELLS_PER_SEARCH);
    if (found == null) {
      cells.forEachLeaf(
          (leaf, start) -> {
            for (int i = 0; i < leaf.length; i++) {
              visitor.accept(Cell.of(leaf[i]), start + i);
            }
          });
      return;
    }
    Arrays.sort(found);
    int[] indexes = RopeSearch.countBefore(cells, found);
    int count = 0;
    for (int at : indexes) {
      if (at < cells.size() && (count == 0 || at > indexes[count - 1])) {
        indexes[count++] = at;
      }
    }
    @Nullable Object[] candidates = RopeSearch.elementsAt(cells, indexes, count);
    // A short loop of its own, in which the cells are fetched together.
    for (int i = 0; i < count; i++) {
      candidates[i] = step.readsOf(Cell.of(candidates[i])) == null ? null : candidates[i];
    }
    for (int i = 0; i < count; i++) {
      if (candidates[i] != null) {
        visitor.accept(Cell.of(candidates[i]), indexes[i]);
      }
    }
  }

  /** Returns these groups with the rows that have entered them, or only the groups of the cells. */
  @SuppressWarnings("ReferenceEquality")
  ReadGroups with(List<Draft> drafts, Rope cells) {
    synchronized (this) {
      // The scan below is paid for by the rows that ran since the last.
      if (labels <= 2L * cells.size() + SPARE
          && (labels == 0
              || groups.size() <= 2L * groupsAtStart + cells.size() / CELLS_PER_SEARCH + SPARE)) {
        groupsAtStart = labels == 0 ? groups.size() : groupsAtStart;
        for (Draft draft : drafts) {
          if (draft.after != null && step.readsOf(draft.after) != step.readsOf(draft.before)) {
            enter(draft.after);
          }
        }
        return this;
      }
    }
    ReadGroups live = new ReadGroups(step);
    cells.forEachLeaf(
        (leaf, start) -> {
          for (Object cell : leaf) {
            live.enter(Cell.of(cell));
          }
        });
    live.groupsAtStart = live.groups.size();
    return live;
  }

  private void enter(Cell cell) {
    Reads reads = step.readsOf(cell);
    if (reads != null) {
      Group group = find(reads);
      if (group.count == group.labels.length) {
        group.labels = Arrays.copyOf(group.labels, group.count + group.count / 2 + 2);
      }
      group.labels[group.count++] = cell.label;
      labels++;
    }
  }

  private Group find(Reads reads) {
    Group known = groups.get(reads);
    return known != null ? known : add(reads);
  }

  /** Whoever finds a group in the map must also find it in the index and the cover. */
  private synchronized Group add(Reads reads) {
    Group group = groups.get(reads);
    if (group == null) {
      group = new Group(reads);
      index.add(reads);
      cover = cover.and(reads.cover());
      groups.put(reads, group);
    }
    return group;
  }

  /** Null if they are too many. */
  private synchronized long @Nullable [] labelsOf(List<Reads> wanted, int most) {
    long count = 0;
    for (Reads reads : wanted) {
      count += find(reads).count;
    }
    if (count > most) {
      return null;
    }
    long[] all = new long[(int) count];
    int next = 0;
    for (Reads reads : wanted) {
      Group group = find(reads);
      System.arraycopy(group.labels, 0, all, next, group.count);
      next += group.count;
    }
    return all;
  }
}
