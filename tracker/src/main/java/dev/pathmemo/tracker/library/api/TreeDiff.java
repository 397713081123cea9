package dev.pathmemo.tracker.library.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stretches in which two persistent trees may differ, without entering the nodes that
 * they share. It opens the largest nodes first, so that a shared one is in view on both sides
 * before it would be opened.
 */
public abstract class TreeDiff {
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
    compare(
        sizeOf(old) == 0 ? List.of() : List.of(old),
        sizeOf(fresh) == 0 ? List.of() : List.of(fresh),
        position + sizeOf(old));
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
      opened(List.of(node), 0).forEach(child -> collect(child, elements));
    } else {
      addElements(node, elements);
    }
  }
}
