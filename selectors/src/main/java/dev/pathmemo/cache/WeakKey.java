package dev.pathmemo.cache;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object, or a tuple of objects, held weakly. Any number of tables may share it. */
class WeakKey extends WeakReference<Object> {
  private static final int SLOTS = 1 << 12;

  /**
   * The key that each thread made last. A store hands each state to all its selectors in turn, and
   * a weak reference costs the collector more than all else that they do with it. A race only makes
   * two.
   */
  private static final @Nullable WeakKey[] LATEST = new WeakKey[SLOTS];

  final int hash;

  /**
   * Stands for the table that made the key. The keys of one origin are for different objects, and
   * their serial numbers rise.
   */
  final Object origin;

  final int serial;

  private WeakKey(Object first, int hash, Object origin, int serial) {
    super(first);
    this.hash = hash;
    this.origin = origin;
    this.serial = serial;
  }

  /** Returns the key that this thread made last, if it is for that object. */
  static @Nullable WeakKey latestFor(Object object) {
    WeakKey key = LATEST[slot()];
    return key != null && key.refersTo(object) ? key : null;
  }

  static WeakKey create(
      Object first, Object @Nullable [] tuple, int hash, Object origin, int serial) {
    if (tuple != null && tuple.length > 1) {
      return new OfTuple(tuple, hash, origin, serial);
    }
    WeakKey key = new WeakKey(first, hash, origin, serial);
    LATEST[slot()] = key;
    return key;
  }

  /** Threads with consecutive ids get different cache lines. */
  private static int slot() {
    return ((int) Thread.currentThread().getId() * 17) & (SLOTS - 1);
  }

  boolean matches(Object first, Object @Nullable [] tuple) {
    return refersTo(first) && (tuple == null || tuple.length == 1);
  }

  boolean isDead() {
    return refersTo(null);
  }

  /** Has a null for each that has been collected. */
  @Nullable Object[] objects() {
    return new Object[] {get()};
  }

  private static final class OfTuple extends WeakKey {
    private final List<WeakReference<Object>> others;

    OfTuple(Object[] tuple, int hash, Object origin, int serial) {
      super(tuple[0], hash, origin, serial);
      others = new ArrayList<>(tuple.length - 1);
      for (int i = 1; i < tuple.length; i++) {
        others.add(new WeakReference<>(tuple[i]));
      }
    }

    @Override
    boolean matches(Object first, Object @Nullable [] tuple) {
      if (!refersTo(first) || tuple == null || others.size() != tuple.length - 1) {
        return false;
      }
      for (int i = 1; i < tuple.length; i++) {
        if (!others.get(i - 1).refersTo(tuple[i])) {
          return false;
        }
      }
      return true;
    }

    @Override
    boolean isDead() {
      return refersTo(null) || others.stream().anyMatch(key -> key.refersTo(null));
    }

    @Override
    @Nullable Object[] objects() {
      return Stream.concat(Stream.of(this), others.stream()).map(WeakReference::get).toArray();
    }
  }
}
