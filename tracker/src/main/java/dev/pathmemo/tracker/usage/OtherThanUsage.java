package dev.pathmemo.tracker.usage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The usage of an object that {@code ==} may have told from some constants: it must not become one.
 */
public final class OtherThanUsage extends Usage {
  private final List<Object> constants;

  public OtherThanUsage(List<Object> constants) {
    this.constants = constants;
  }

  public boolean excludes(Object object) {
    return constants.stream().anyMatch(constant -> constant == object);
  }

  @Override
  boolean accepts(Class<?> before, Class<?> after) {
    return true;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    return excludes(after) ? comparison.differs(null, before, after) : null;
  }
}
