package dev.pathmemo.incremental.structure;

import dev.pathmemo.tracker.caching.FlatClass;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks objects field by field, and never calls their {@code equals} or {@code hashCode}. Each walk
 * ends after a fixed number of parts, so a cycle or a link to the whole state costs little.
 */
public final class Content {
  private static final int MOST_PARTS = 256;
  private static final int MOST_PARTS_HASHED = 64;

  /** Two objects that have the same content, and the same place in the two that were compared. */
  public record Copy(Object before, Object after) {}

  private Content() {}

  /** Whether {@link #compare} finds no difference. */
  public static boolean agree(@Nullable Object before, @Nullable Object after) {
    FlatClass flat = FlatClass.of(before);
    return flat != null ? flat.agree(before, after) : compare(before, after) != null;
  }

  /**
   * Compares two objects, down to the parts that they share.
   *
   * @return the parts that they do not share, apart from plain values, with the two themselves
   *     first; or null if they differ or are too large
   */
  public static @Nullable List<Copy> compare(@Nullable Object before, @Nullable Object after) {
    List<Copy> copies = new ArrayList<>();
    if (!mayAgree(before, after, copies)) {
      return null;
    }
    int budget = MOST_PARTS;
    for (int next = 0; next < copies.size(); next++) {
      Copy copy = copies.get(next);
      @Nullable Object[] old = Inputs.partsOf(copy.before, budget);
      @Nullable Object[] fresh = Inputs.partsOf(copy.after, budget);
      if (old == null || fresh == null || old.length != fresh.length) {
        return null;
      }
      for (int i = 0; i < old.length; i++) {
        if (!mayAgree(old[i], fresh[i], copies)) {
          return null;
        }
      }
      budget -= old.length;
    }
    return copies;
  }

  /** Hashes the plain values near the top. Objects that {@link #compare} alike get one hash. */
  public static int hash(@Nullable Object root) {
    if (root == null || Inputs.isValue(root)) {
      return Objects.hashCode(root);
    }
    FlatClass flat = FlatClass.of(root);
    if (flat != null) {
      return flat.hash(root);
    }
    List<Object> found = new ArrayList<>();
    found.add(root);
    int hash = 1;
    int budget = MOST_PARTS_HASHED;
    for (int next = 0; next < found.size(); next++) {
      @Nullable Object[] parts = Inputs.partsOf(found.get(next), budget);
      for (int i = 0; parts != null && i < parts.length; i++, budget--) {
        Object part = parts[i];
        if (part == null || Inputs.isValue(part)) {
          hash = hash * 8191 + Objects.hashCode(part);
        } else {
          found.add(part);
        }
      }
    }
    return hash;
  }

  /**
   * Shows a visitor an object and all that it refers to, apart from plain values.
   *
   * @param visitor says whether to look inside an object
   * @return false if some parts were hidden, or too many
   */
  public static boolean search(@Nullable Object root, Predicate<Object> visitor) {
    List<@Nullable Object> found = new ArrayList<>();
    found.add(root);
    boolean isComplete = true;
    int budget = MOST_PARTS;
    for (int next = 0; next < found.size(); next++) {
      Object object = found.get(next);
      if (object == null
          || Inputs.isValue(object)
          || !visitor.test(object)
          || Inputs.holdOnlyValues(object.getClass())) {
        continue;
      }
      @Nullable Object[] parts = Inputs.partsOf(object, budget);
      isComplete &= parts != null;
      for (int i = 0; parts != null && i < parts.length; i++, budget--) {
        found.add(parts[i]);
      }
    }
    return isComplete;
  }

  /** Adds two objects to the copies if that depends on their parts. */
  private static boolean mayAgree(
      @Nullable Object before, @Nullable Object after, List<Copy> copies) {
    if (before == after) {
      return true;
    }
    if (before == null || after == null || Inputs.isValue(before)) {
      return Inputs.same(before, after);
    }
    copies.add(new Copy(before, after));
    return Inputs.haveSameShape(before, after);
  }
}
