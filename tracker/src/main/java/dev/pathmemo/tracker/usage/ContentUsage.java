package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.bytecode.ClassCode;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The usage of a value that went through {@code equals}, {@code hashCode} or {@code toString}. It
 * compares fields and elements itself, because a class's own {@code equals} may ignore some.
 */
final class ContentUsage extends Usage {
  private static final ClassCache<Boolean> GENERATED =
      new ClassCache<>(ClassCode::hasGeneratedObjectMethods);

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    if (before.getClass() != after.getClass()) {
      return comparison.differs(null, before, after);
    }
    if (comparison.hasSeen(this, before, after)) {
      return null;
    }
    if (before instanceof Optional<?> a && after instanceof Optional<?> b) {
      return comparison.part(Step.CONTENT, this, a.orElse(null), b.orElse(null));
    }
    Container container = Libraries.container(before.getClass());
    if (container != null && container.isTransparent()) {
      return compareElements(container, before, after, comparison);
    }
    Fields fields = Fields.of(before.getClass());
    if (fields == null || !fields.belongToValueObject()) {
      return comparison.differs(null, before, after);
    }
    Getters getters = fields.getters();
    Difference found = null;
    for (int i = 0; found == null && i < getters.count(); i++) {
      Object a = getters.get(before, i);
      Object b = getters.get(after, i);
      if (a != b && !(getters.type(i).isPrimitive() && Values.same(a, b))) {
        found = comparison.part(Step.property(getters.names().get(i)), this, a, b);
      }
    }
    return found != null || GENERATED.get(before.getClass()) || answerAlike(before, after)
        ? found
        : comparison.differs(null, before, after);
  }

  /** Hand-written methods may go by identity, as those of an entity with no id yet do. */
  private static boolean answerAlike(Object before, Object after) {
    try {
      return before.equals(after)
          && before.hashCode() == after.hashCode()
          && before.toString().equals(after.toString());
    } catch (StackOverflowError ofACycle) {
      // The function has not called a method that never ends, and its reads are what counts.
      return true;
    }
  }

  private @Nullable Difference compareElements(
      Container container, Object before, Object after, Comparison comparison) {
    int size = container.size(before);
    Difference found =
        size == container.size(after)
            ? null
            : comparison.differs(Step.SIZE, size, container.size(after));
    if (found == null) {
      found =
          comparison.part(Step.ORDER, IDENTITY, container.order(before), container.order(after));
    }
    if (found == null && container.form() == Container.Form.MAP) {
      found =
          comparison.along(
              Scan.of(container.keys(before), container.keys(after)), size, i -> this, Step::keyAt);
    }
    return found != null
        ? found
        : comparison.along(container.scan(before, after), size, i -> this, Step::index);
  }
}
