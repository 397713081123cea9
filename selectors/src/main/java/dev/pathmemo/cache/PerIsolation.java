package dev.pathmemo.cache;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One instance of something for the top level, and one for each isolation that asks for it. */
public final class PerIsolation<T> {
  /** Gives an instance an identity, whatever its own {@code equals} says. */
  private static final class Slot<T> {
    final T instance;

    Slot(T instance) {
      this.instance = instance;
    }
  }

  private final String scope;
  private final Supplier<? extends T> factory;
  private final Supplier<Slot<T>> slotFactory = this::newSlot;
  private final T top;

  /** The isolations own the slots, so that an instance goes with its isolation. */
  private @Nullable Set<Slot<T>> slots;

  /** Obeys the isolations of the default scope. Makes the top-level instance at once. */
  public PerIsolation(Supplier<? extends T> factory) {
    this(OpenIsolations.DEFAULT_SCOPE, factory);
  }

  /** Obeys the isolations of one scope only. */
  public PerIsolation(String scope, Supplier<? extends T> factory) {
    this.scope = scope;
    this.factory = factory;
    this.top = factory.get();
  }

  /** Returns the instance of the isolation that is current on this thread, or the top-level one. */
  public T get() {
    return OpenIsolations.any() ? ofCurrentIsolation() : top;
  }

  public T top() {
    return top;
  }

  /** Returns the top-level instance, then those of the isolations that are still alive. */
  public synchronized List<T> all() {
    List<T> all = new ArrayList<>();
    all.add(top);
    if (slots != null) {
      slots.forEach(slot -> all.add(slot.instance));
    }
    return all;
  }

  @SuppressWarnings("unchecked")
  private T ofCurrentIsolation() {
    IsolatedCaches isolation = OpenIsolations.current().in(scope);
    return isolation == IsolatedCaches.TOP
        ? top
        : ((Slot<T>) isolation.instanceFor(this, slotFactory)).instance;
  }

  private Slot<T> newSlot() {
    Slot<T> slot = new Slot<>(factory.get());
    synchronized (this) {
      if (slots == null) {
        slots = Collections.newSetFromMap(new WeakHashMap<>());
      }
      slots.add(slot);
    }
    return slot;
  }
}
