package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.standin.Handle;

/**
 * The handle of a sublist, or of a map's key set, values or entry. These have no node of their own,
 * so taking the original always makes the run depend on all that can be seen through it.
 */
record PartHandle(Object part, Runnable dependOnAll) implements Handle {
  @Override
  public Object original() {
    dependOnAll.run();
    return part;
  }

  @Override
  public Object release() {
    return original();
  }
}
