package dev.pathmemo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;

/** Finds out what the garbage collector can free. */
public final class Heap {
  private Heap() {}

  /** Collects garbage, and counts the objects that are left. */
  public static long survivors(List<? extends Reference<?>> references) {
    // A reference that one collection cleared stays reachable until the JVM has processed it.
    for (int i = 0; i < 2; i++) {
      ReferenceQueue<Object> queue = new ReferenceQueue<>();
      Reference<Object> marker = new WeakReference<>(new Object(), queue);
      System.gc();
      try {
        assertThat((Object) queue.remove(60_000)).isSameAs(marker);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
    System.gc();
    return references.stream().filter(reference -> !reference.refersTo(null)).count();
  }
}
