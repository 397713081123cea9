package dev.pathmemo.cache;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The caches of one isolation: an instance for each {@link Scoped} that was used in it. */
public final class Compartment {
  /** Stands for the top level as a parent. Its instances are in the {@link Scoped} themselves. */
  public static final Compartment TOP = new Compartment();

  private final WeakIdentityTable<Object> instances = new WeakIdentityTable<>();

  /** Soft, because a cached result may refer to the pointer, and would pin it for ever. */
  private final WeakIdentityTable<SoftReference<Compartment>> children = new WeakIdentityTable<>();

  /** Returns the compartment that an object names inside this one. */
  public Compartment child(Object pointer) {
    Compartment child = existingChild(pointer);
    if (child != null) {
      return child;
    }
    synchronized (this) {
      child = existingChild(pointer);
      if (child == null) {
        child = new Compartment();
        children.put(pointer, new SoftReference<>(child));
      }
      return child;
    }
  }

  Object instanceFor(Scoped<?> owner, Supplier<?> factory) {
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

  private @Nullable Compartment existingChild(Object pointer) {
    SoftReference<Compartment> reference = children.get(pointer);
    return reference == null ? null : reference.get();
  }
}
