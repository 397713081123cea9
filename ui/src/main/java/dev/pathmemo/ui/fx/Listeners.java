package dev.pathmemo.ui.fx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakListener;
import javafx.collections.ListChangeListener;

/** The listeners of a list, told as JavaFX does: one that throws does not stop the others. */
final class Listeners<E> {
  private final List<InvalidationListener> ofInvalidation = new CopyOnWriteArrayList<>();
  private final List<ListChangeListener<? super E>> ofChanges = new CopyOnWriteArrayList<>();

  void add(InvalidationListener listener) {
    ofInvalidation.removeIf(Listeners::isCollected);
    ofInvalidation.add(requireNonNull(listener, "listener"));
  }

  void add(ListChangeListener<? super E> listener) {
    ofChanges.removeIf(Listeners::isCollected);
    ofChanges.add(requireNonNull(listener, "listener"));
  }

  void remove(InvalidationListener listener) {
    ofInvalidation.remove(requireNonNull(listener, "listener"));
  }

  void remove(ListChangeListener<? super E> listener) {
    ofChanges.remove(requireNonNull(listener, "listener"));
  }

  void fire(ListChangeListener.Change<E> change) {
    // One that is added meanwhile has seen the new rows already.
    List<ListChangeListener<? super E>> present = List.copyOf(ofChanges);
    for (InvalidationListener listener : ofInvalidation) {
      guard(() -> listener.invalidated(change.getList()));
    }
    for (ListChangeListener<? super E> listener : present) {
      change.reset();
      guard(() -> listener.onChanged(change));
    }
  }

  private static void guard(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      Thread.currentThread()
          .getUncaughtExceptionHandler()
          .uncaughtException(Thread.currentThread(), e);
    }
  }

  private static boolean isCollected(Object listener) {
    return listener instanceof WeakListener weak && weak.wasGarbageCollected();
  }
}
