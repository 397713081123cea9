package dev.pathmemo.tracker.usage;

import org.jspecify.annotations.Nullable;

/**
 * The usage of an object that was reached by more than one path.
 *
 * <p>The function may have seen that the paths meet, through {@code ==} or the shortcut in {@code
 * Objects.equals}. So they must still meet: either none leads to a new object, or all lead to the
 * same one. Every cycle passes through such an object, which is also what ends a walk.
 */
public final class SharedUsage extends Usage {
  final int paths;
  private Usage usage = IDENTITY;

  public SharedUsage(int paths) {
    this.paths = paths;
  }

  /** Sets the object's own usage, which may refer back to this one. */
  public void complete(Usage own) {
    usage = own;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    return comparison.shared(this, usage, before, after);
  }

  @Override
  boolean accepts(Class<?> before, Class<?> after) {
    return true;
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {
    visitor.visit(null, usage, value);
  }
}
