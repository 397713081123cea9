package dev.pathmemo.tracker.usage;

/** The usage of a value that was returned, never read into, or used in a way we cannot see. */
final class IdentityUsage extends Usage {
  @Override
  Difference compare(Object before, Object after, Comparison comparison) {
    return comparison.differs(null, before, after);
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {}

  @Override
  public boolean isExhaustive() {
    return true;
  }
}
