package dev.pathmemo.tracker.library.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stretches in which two persistent trees may differ, without entering the nodes that
 * they share. It opens the largest nodes first, so that a shared one is in view on both sides
 * before it would be opened.
 */
public abstract class TreeDiff {
  /** Opening all nodes costs several times as much as listing the elements, so a sample decides. */
  private static final int SAMPLED_FROM = 2048;

  private static final int PROBES = 12;
  private static final int ENOUGH = 7;

  /** Its multiples spread evenly, however few are taken. */
  private static final double GOLDEN = 0.6180339887;

  private final Gaps gaps;

  /** How many elements of the old tree lie before what is being compared. */
  private int position;

  protected TreeDiff(Gaps gaps) {
    this.gaps = gaps;
  }

  protected abstract int sizeOf(Object node);

  protected abstract boolean isBranch(Object node);

  /** The children of a branch. Some may be empty. */
  protected abstract @Nullable Object[] childrenOf(Object branch);

  protected abstract void addElements(Object leaf, List<@Nullable Object> elements);

  /** Compares two roots. An instance serves once. */
  public final void run(Object before, Object after) {
    Object old = before;
    Object fresh = after;
    // One edit leaves one path, which needs none of the lists below.
    while (isBranch(old) && isBranch(fresh)) {
      @Nullable Object[] oldChildren = childrenOf(old);
      @Nullable Object[] freshChildren = childrenOf(fresh);
      int only = soleDifference(oldChildren, freshChildren);
      if (only < 0) {
        break;
      }
      position +=
          2 * only <= oldChildren.length
              ? sizeOfRange(oldChildren, 0, only)
              : sizeOf(old) - sizeOfRange(oldChildren, only, oldChildren.length);
      old = requireNonNull(oldChildren[only]);
      fresh = requireNonNull(freshChildren[only]);
    }
    if (sizeOf(fresh) >= SAMPLED_FROM && sizeOf(old) > 0 && !seemToShareMost(old, fresh)) {
      gaps.add(position, elementsOf(List.of(old)), elementsOf(List.of(fresh)));
      return;
    }
    compare(
        sizeOf(old) == 0 ? List.of() : List.of(old),
        sizeOf(fresh) == 0 ? List.of() : List.of(fresh),
        position + sizeOf(old));
  }

  /** Goes down to some places in both, counted from either end, and looks for a shared node. */
  private boolean seemToShareMost(Object old, Object fresh) {
    int common = Math.min(sizeOf(old), sizeOf(fresh));
    int shared = 0;
    int probe = 0;
    for (; shared < ENOUGH && probe - shared <= PROBES - ENOUGH; probe++) {
      int place = (int) (common * (probe * GOLDEN % 1));
      if (meet(old, place, fresh, place)
          || meet(old, sizeOf(old) - common + place, fresh, sizeOf(fresh) - common + place)) {
        shared++;
      }
    }
    return shared == ENOUGH;
  }

  private boolean meet(Object old, int oldPlace, Object fresh, int place) {
    if (old == fresh) {
      return true;
    }
    if (!isBranch(fresh) || (isBranch(old) && sizeOf(old) > sizeOf(fresh))) {
      return isBranch(old) && meetBelow(old, oldPlace, fresh, place);
    }
    return meetBelow(fresh, place, old, oldPlace);
  }

  private boolean meetBelow(Object branch, int place, Object other, int otherPlace) {
    int rest = place;
    for (Object child : childrenOf(branch)) {
      int size = sizeOf(requireNonNull(child));
      if (rest < size) {
        return meet(child, rest, other, otherPlace);
      }
      rest -= size;
    }
    return false;
  }

  /** Returns -1 unless they differ at just one index. */
  private static int soleDifference(@Nullable Object[] old, @Nullable Object[] fresh) {
    int only = -1;
    for (int i = 0; old.length == fresh.length && i < old.length; i++) {
      if (old[i] != fresh[i]) {
        if (only >= 0) {
          return -1;
        }
        only = i;
      }
    }
    return only;
  }

  private int sizeOfRange(@Nullable Object[] nodes, int from, int to) {
    int size = 0;
    for (int i = from; i < to; i++) {
      size += sizeOf(requireNonNull(nodes[i]));
    }
    return size;
  }

  /** Takes the position after the old nodes, so that those at the end need not be counted. */
  private void compare(List<Object> old, List<Object> fresh, int end) {
    int start = 0;
    int oldEnd = old.size();
    int freshEnd = fresh.size();
    while (start < oldEnd && start < freshEnd && old.get(start) == fresh.get(start)) {
      position += sizeOf(old.get(start++));
    }
    while (start < oldEnd && start < freshEnd && old.get(oldEnd - 1) == fresh.get(freshEnd - 1)) {
      oldEnd--;
      freshEnd--;
    }
    int oldFrom = start;
    int freshFrom = start;
    if (oldEnd > start && freshEnd > start && oldEnd + freshEnd - 2 * start > 2) {
      IdentityHashMap<Object, Integer> places = new IdentityHashMap<>(oldEnd - start);
      for (int i = start; i < oldEnd; i++) {
        places.put(old.get(i), i);
      }
      for (int j = start; j < freshEnd; j++) {
        int i = places.getOrDefault(fresh.get(j), -1);
        if (i >= oldFrom) {
          open(old.subList(oldFrom, i), fresh.subList(freshFrom, j));
          position += sizeOf(old.get(i));
          oldFrom = i + 1;
          freshFrom = j + 1;
        }
      }
    }
    open(old.subList(oldFrom, oldEnd), fresh.subList(freshFrom, freshEnd));
    position = end;
  }

  private void open(List<Object> old, List<Object> fresh) {
    if (old.size() == 1 && fresh.size() == 1 && compareInStep(old.get(0), fresh.get(0))) {
      return;
    }
    int largest =
        old.isEmpty() || fresh.isEmpty() ? 0 : Math.max(largestBranch(old), largestBranch(fresh));
    if (largest > 0) {
      compare(opened(old, largest / 2), opened(fresh, largest / 2), position + sizeOfAll(old));
    } else if (!old.isEmpty() || !fresh.isEmpty()) {
      @Nullable Object[] removed = elementsOf(old);
      gaps.add(position, removed, elementsOf(fresh));
      position += removed.length;
    }
  }

  /**
   * Replacing elements leaves the shape of a tree as it was, and then the children can be compared
   * in pairs. Returns false, having done nothing, for two that are not branches of one shape.
   */
  private boolean compareInStep(Object old, Object fresh) {
    if (!isBranch(old) || !isBranch(fresh)) {
      return false;
    }
    @Nullable Object[] these = childrenOf(old);
    @Nullable Object[] those = childrenOf(fresh);
    if (!Arrays.equals(
        these,
        those,
        (a, b) -> a == b ? 0 : sizeOf(requireNonNull(a)) - sizeOf(requireNonNull(b)))) {
      return false;
    }
    for (int i = 0; i < these.length; i++) {
      Object child = requireNonNull(these[i]);
      if (child == those[i]) {
        position += sizeOf(child);
      } else if (sizeOf(child) > 0) {
        open(List.of(child), List.of(requireNonNull(those[i])));
      }
    }
    return true;
  }

  private int sizeOfAll(List<Object> nodes) {
    int size = 0;
    for (Object node : nodes) {
      size += sizeOf(node);
    }
    return size;
  }

  private int largestBranch(List<Object> nodes) {
    int largest = 0;
    for (Object node : nodes) {
      largest = isBranch(node) ? Math.max(largest, sizeOf(node)) : largest;
    }
    return largest;
  }

  private List<Object> opened(List<Object> nodes, int above) {
    List<Object> opened = new ArrayList<>();
    for (Object node : nodes) {
      if (isBranch(node) && sizeOf(node) > above) {
        for (Object child : childrenOf(node)) {
          if (sizeOf(requireNonNull(child)) > 0) {
            opened.add(child);
          }
        }
      } else {
        opened.add(node);
      }
    }
    return opened;
  }

  private @Nullable Object[] elementsOf(List<Object> nodes) {
    List<@Nullable Object> elements = new ArrayList<>();
    nodes.forEach(node -> collect(node, elements));
    return elements.toArray();
  }

  private void collect(Object node, List<@Nullable Object> elements) {
    if (isBranch(node)) {
      for (Object child : childrenOf(node)) {
        collect(requireNonNull(child), elements);
      }
    } else if (sizeOf(node) > 0) {
      addElements(node, elements);
    }
  }
}
