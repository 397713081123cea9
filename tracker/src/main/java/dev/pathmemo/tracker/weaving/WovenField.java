package dev.pathmemo.tracker.weaving;

import java.lang.reflect.Modifier;

/**
 * A private field whose reads are reported.
 *
 * @param rank its place by name among the instance fields that its class declares
 * @param followed whether its value may be tracked in turn, and replaced by a stand-in
 * @param cache whether it may be given an object after construction
 */
record WovenField(int rank, boolean followed, boolean cache) {

  /**
   * An inherited field that can change. It may cache anything, so to read it is to read the whole
   * object.
   */
  static final WovenField INHERITED_CACHE = new WovenField(-1, false, false);

  /** A lazy attribute's field is followed as a final field is. */
  static WovenField of(int rank, int modifiers, boolean holdsOnlyValues, boolean isLazy) {
    boolean isFinal = Modifier.isFinal(modifiers);
    boolean mayFollow = isFinal || isLazy || !Modifier.isTransient(modifiers);
    return new WovenField(rank, mayFollow && !holdsOnlyValues, !isFinal && !holdsOnlyValues);
  }
}
