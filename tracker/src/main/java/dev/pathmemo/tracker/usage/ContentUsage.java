package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.container.Container;
import dev.pathmemo.tracker.container.Scan;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The usage of a value that went through {@code equals}, {@code hashCode} or {@code toString}. It
 * compares fields and elements itself, because a class's own {@code equals} may ignore some.
 */
final class ContentUsage extends Usage {
  @Override
  boolean holds(Object before, Object after, Comparison comparison) {
    if (before.getClass() != after.getClass()) {
      return comparison.differs(null, before, after);
    }
    if (comparison.hasSeen(this, before, after)) {
      return true;
    }
    if (before instanceof Optional<?> a && after instanceof Optional<?> b) {
      return comparison.part(Step.CONTENT, this, a.orElse(null), b.orElse(null));
    }
    Container container = Container.of(before.getClass());
    if (container != null && container.isTransparent()) {
      return sameElements(container, before, after, comparison);
    }
    Fields fields = Fields.of(before.getClass());
    if (fields == null || !fields.belongToValueObject()) {
      return comparison.differs(null, before, after);
    }
    Getters getters = fields.getters();
    for (int i = 0; i < getters.count(); i++) {
      Step step = Step.property(getters.name(i));
      if (!comparison.part(step, this, getters.get(before, i), getters.get(after, i))) {
        return false;
      }
    }
    return true;
  }

  private boolean sameElements(
      Container container, Object before, Object after, Comparison comparison) {
    int size = container.size(before);
    return comparison.part(Step.SIZE, IDENTITY, size, container.size(after))
        && comparison.part(Step.ORDER, IDENTITY, container.order(before), container.order(after))
        && (container.form() != Container.Form.MAP
            || sameAlong(
                Scan.of(container.keys(before), container.keys(after)),
                size,
                Step::keyAt,
                comparison))
        && sameAlong(container.scan(before, after), size, Step::index, comparison);
  }

  private boolean sameAlong(Scan scan, int size, IntFunction<Step> steps, Comparison comparison) {
    for (int i; (i = scan.nextDifference(size)) < size; ) {
      if (!comparison.part(steps.apply(i), this, scan.first(), scan.second())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {}

  @Override
  public boolean isExhaustive() {
    return true;
  }
}
