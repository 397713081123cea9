package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The paths of a usage as people read them, with indexes and keys folded: {@code tasks[*].title}.
 */
public final class PathTree {
  /** Paths longer than this end in an ellipsis. A long chain would fill pages. */
  private static final int LONGEST = 24;

  private static final Step ELLIPSIS = Step.property("..");

  /**
   * Describes the end of a path. The unfolded one keeps an index or key where only one was read.
   */
  public interface Leaf<T> {
    T of(String path, String foldedPath, Set<Class<?>> byIdentity);
  }

  private record Place(PathTree tree, Usage usage, Object value) {}

  private final List<PathTree> children = new ArrayList<>();
  private final Set<Class<?>> byIdentity = new LinkedHashSet<>();

  /** A thousand tasks that were read alike share one of these, and add nothing after the first. */
  private final Set<Usage> flatUsages = new HashSet<>();

  private final @Nullable Step step;
  private final int depth;
  private boolean hasSeveralLabels;
  private boolean isEnd;

  private PathTree(@Nullable Step step, int depth) {
    this.step = step;
    this.depth = depth;
  }

  /** Lists the paths that a usage covers, given an input that has that usage. */
  public static <T> List<T> leavesOf(Usage usage, @Nullable Object input, Leaf<T> leaf) {
    PathTree root = new PathTree(null, 0);
    Deque<Place> pending = new ArrayDeque<>();
    Set<Visit> seen = new HashSet<>();
    root.add(usage, input, pending);
    while (!pending.isEmpty()) {
      Place place = pending.remove();
      if (!place.usage.mayRecur() || seen.add(new Visit(place.usage, place.value, place.tree))) {
        place.usage.forEachPart(
            place.value,
            (step, partUsage, part) ->
                (step == null ? place.tree : place.tree.child(step)).add(partUsage, part, pending));
      }
    }
    List<T> leaves = new ArrayList<>();
    root.collect("", "", leaf, leaves);
    return leaves;
  }

  private void add(Usage usage, @Nullable Object part, Deque<Place> pending) {
    if (usage instanceof PropertyUsage properties
        && properties.isFlat()
        && !flatUsages.add(usage)) {
      return;
    }
    Object value = StandIn.unwrap(part);
    if (value != null && !usage.isWhole() && depth < LONGEST) {
      pending.add(new Place(this, usage, value));
      return;
    }
    isEnd = true;
    Object content = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (usage == Usage.IDENTITY && content != null && !Values.isValue(content)) {
      byIdentity.add(content.getClass());
    }
  }

  private PathTree child(Step taken) {
    Step next = depth + 1 == LONGEST ? ELLIPSIS : taken;
    for (PathTree child : children) {
      if (child.step != null && child.step.foldsLike(next)) {
        child.hasSeveralLabels = child.hasSeveralLabels || !child.step.hasLabelOf(next);
        return child;
      }
    }
    PathTree child = new PathTree(next, depth + 1);
    children.add(child);
    return child;
  }

  private <T> void collect(String parentPath, String parentFolded, Leaf<T> leaf, List<T> leaves) {
    String folded = step == null ? "" : parentFolded + step.folded();
    String path = step == null ? "" : parentPath + (hasSeveralLabels ? step.folded() : step);
    if (isEnd) {
      leaves.add(leaf.of(Step.path(path), Step.path(folded), byIdentity));
    }
    children.forEach(child -> child.collect(path, folded, leaf, leaves));
  }
}
