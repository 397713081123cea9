package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The paths of a usage as people read them, with indexes and keys folded: {@code tasks[*].title}.
 */
public final class PathTree {
  /** Paths longer than this end in an ellipsis. A long chain would fill pages. */
  private static final int LONGEST = 24;

  /**
   * The end of a path.
   *
   * @param path keeps an index or key where only one was read
   * @param foldedPath keeps none
   * @param byIdentity the classes of the objects there that are compared by identity
   */
  public record Leaf(String path, String foldedPath, Set<Class<?>> byIdentity) {}

  private record Place(PathTree tree, Usage usage, Object value) {}

  private final Map<String, PathTree> children = new LinkedHashMap<>();
  private final Set<Class<?>> byIdentity = new LinkedHashSet<>();
  private final int depth;
  private String label;
  private boolean isEnd;

  private PathTree(String label, int depth) {
    this.label = label;
    this.depth = depth;
  }

  /** Lists the paths that a usage covers, given an input that has that usage. */
  public static List<Leaf> leavesOf(Usage usage, @Nullable Object input) {
    PathTree root = new PathTree("", 0);
    Deque<Place> pending = new ArrayDeque<>();
    Set<Visit> seen = new HashSet<>();
    root.add(usage, input, pending);
    while (!pending.isEmpty()) {
      Place place = pending.remove();
      if (!place.usage.mayRecur() || seen.add(new Visit(place.usage, place.value, place.tree))) {
        place.usage.forEachPart(
            place.value,
            (step, partUsage, part) -> {
              (step == null ? place.tree : place.tree.child(step))
                  .add(partUsage, StandIn.unwrap(part), pending);
              return true;
            });
      }
    }
    List<Leaf> leaves = new ArrayList<>();
    root.collect("", "", leaves);
    return leaves;
  }

  private void add(Usage usage, @Nullable Object value, Deque<Place> pending) {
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

  private PathTree child(Step step) {
    String text = depth + 1 == LONGEST ? "..." : step.toString();
    PathTree child =
        children.computeIfAbsent(
            depth + 1 == LONGEST ? text : step.folded(), unused -> new PathTree(text, depth + 1));
    if (!child.label.equals(text)) {
      child.label = step.folded();
    }
    return child;
  }

  private void collect(String prefix, String folded, List<Leaf> leaves) {
    String path = prefix + label;
    if (isEnd) {
      leaves.add(new Leaf(Step.path(path), Step.path(folded), byIdentity));
    }
    children.forEach((step, child) -> child.collect(path, folded + step, leaves));
  }
}
