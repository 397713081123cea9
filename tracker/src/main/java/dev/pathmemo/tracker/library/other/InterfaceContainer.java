package dev.pathmemo.tracker.library.other;

import static dev.pathmemo.tracker.reflect.Members.methodOf;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.api.GeneratedViews;
import dev.pathmemo.tracker.library.jdk.JdkContainer;
import dev.pathmemo.tracker.proxy.ForwardingViews;
import dev.pathmemo.tracker.proxy.ForwardingViews.Route;
import dev.pathmemo.tracker.standin.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Gives a collection a view with all its interfaces, so that it fits a field declared as {@code
 * PVector} or {@code PersistentList}. Methods that the JDK's interfaces lack go to the original.
 */
final class InterfaceContainer extends JdkContainer {
  private static final Route TO_ORIGINAL =
      new Route(methodOf(Handle.class, "handOver"), null, true);
  private static final Route TO_RELEASED = new Route(methodOf(Handle.class, "release"), null, true);

  private final GeneratedViews views;

  InterfaceContainer(JdkContainer plain, Class<?> base, Class<?> type) {
    super(plain);
    Route equality = plain.isTransparent() ? null : TO_RELEASED;
    this.views =
        new GeneratedViews(
            type,
            () ->
                ForwardingViews.define(
                    base, CollectionReads.class, type, method -> TO_ORIGINAL, equality));
  }

  @Override
  public @Nullable Class<?> viewClass() {
    return views.viewClass();
  }

  @Override
  public @Nullable Object view(CollectionReads reads, Class<?> declared) {
    return views.view(reads, declared);
  }
}
