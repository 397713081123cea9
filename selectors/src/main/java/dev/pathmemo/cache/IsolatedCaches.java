package dev.pathmemo.cache;

import dev.pathmemo.tracker.caching.CallBoundary;
import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The caches of one isolation: an instance for each {@link PerIsolation} that was used in it. */
public final class IsolatedCaches {
  /**
   * Stands for the top level as a parent. Its instances are in the {@link PerIsolation} themselves.
   */
  public static final IsolatedCaches TOP = new IsolatedCaches();

  private final WeakIdentityTable<Object> instances = new WeakIdentityTable<>();

  /** Soft, because a cached result may refer to the pointer, and would pin it for ever. */
  private final WeakIdentityTable<SoftReference<IsolatedCaches>> children =
      new WeakIdentityTable<>();

  /** Returns the isolation that an object names inside this one. */
  @CallBoundary
  public IsolatedCaches child(Object pointer) {
    IsolatedCaches child = existingChild(pointer);
    if (child != null) {
      return child;
    }
    synchronized (this) {
      child = existingChild(pointer);
      if (child == null) {
        child = new IsolatedCaches();
        children.put(pointer, new SoftReference<>(child));
      }
      return child;
    }
  }

  Object instanceFor(PerIsolation<?> owner, Supplier<?> factory) {
    Object instance = instances.get(owner);
    if (instance != null) {
      return instance;
    }
    Object fresh = factory.get();
    synchronized (this) {
      instance = instances.get(owner);
      if (instance != null) {
        return instance;
      }
      instances.put(owner, fresh);
      return fresh;
    }
  }

  private @Nullable IsolatedCaches existingChild(Object pointer) {
    SoftReference<IsolatedCaches> reference = children.get(pointer);
    return reference == null ? null : reference.get();
  }
}
