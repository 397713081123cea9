package dev.pathmemo.tracker.caching;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.TreeDiff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a collection. */
public final class Versions {
  /** Receives, in order, the stretches in which they may differ. */
  public interface Receiver {
    /** Takes over both arrays. The index is that in the old version. */
    void add(int at, @Nullable Object[] removed, @Nullable Object[] inserted);
  }

  /** Describes the nodes of a persistent tree that is not a library's. */
  public interface Nodes {
    int sizeOf(Object node);

    /** The children of a branch, none of them empty; or null for a leaf. */
    @Nullable Object @Nullable [] childrenOf(Object node);

    @Nullable Object[] elementsOf(Object leaf);
  }

  private Versions() {}

  /** Whether {@link #compare} may succeed for collections of this one's class. */
  public static boolean shareStructure(Object collection) {
    Container container = Libraries.container(collection.getClass());
    return container != null && container.sharesStructure();
  }

  /**
   * Skips what the two share. Returns false, having reported nothing, if their library gives no way
   * to.
   */
  public static boolean compare(Object before, Object after, boolean asValues, Receiver receiver) {
    Container container =
        before.getClass() == after.getClass() ? Libraries.container(before.getClass()) : null;
    return container != null
        && container.sharesStructure()
        && container.findGaps(before, after, asValues, receiver::add);
  }

  public static void compareTrees(Nodes nodes, Object before, Object after, Receiver receiver) {
    new TreeDiff(receiver::add) {
      @Override
      protected int sizeOf(Object node) {
        return nodes.sizeOf(node);
      }

      @Override
      protected boolean isBranch(Object node) {
        return nodes.childrenOf(node) != null;
      }

      @Override
      protected @Nullable Object[] childrenOf(Object branch) {
        return requireNonNull(nodes.childrenOf(branch));
      }

      @Override
      protected void addElements(Object leaf, List<@Nullable Object> elements) {
        Collections.addAll(elements, nodes.elementsOf(leaf));
      }
    }.run(before, after);
  }

  /** Throws unless it is a map of some library. */
  public static void requireMap(Object collection) {
    Container container =
        collection instanceof Map<?, ?> ? null : Libraries.container(collection.getClass());
    if (!(collection instanceof Map<?, ?>)
        && (container == null || container.form() != Container.Form.MAP)) {
      throw new IllegalArgumentException(
          collection.getClass().getName() + " is not a map. Use Each.of for it.");
    }
  }

  /** Copies the elements of any iterable, or the values of any library's map. */
  public static @Nullable Object[] elementsOf(Object collection, boolean asValues) {
    if (asValues ? collection instanceof Map<?, ?> : collection instanceof Collection<?>) {
      @Nullable Object[] copy =
          (asValues ? ((Map<?, ?>) collection).values() : (Collection<?>) collection).toArray();
      return copy.getClass() == Object[].class
          ? copy
          : Arrays.copyOf(copy, copy.length, Object[].class);
    }
    return startOf(collection, asValues, Integer.MAX_VALUE);
  }

  /** As above, but no more than so many. */
  public static @Nullable Object[] startOf(Object collection, boolean asValues, int most) {
    if (collection instanceof List<?> list) {
      return list.subList(0, Math.min(most, list.size())).toArray(new Object[0]);
    }
    Container container = asValues ? Libraries.container(collection.getClass()) : null;
    List<@Nullable Object> elements = new ArrayList<>();
    Iterator<?> each =
        collection instanceof Map<?, ?> map && asValues
            ? map.values().iterator()
            : container == null
                ? ((Iterable<?>) collection).iterator()
                : container.elements(collection);
    while (elements.size() < most && each.hasNext()) {
      elements.add(each.next());
    }
    return elements.toArray();
  }
}
