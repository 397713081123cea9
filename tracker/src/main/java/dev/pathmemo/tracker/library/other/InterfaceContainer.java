package dev.pathmemo.tracker.library.other;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.jdk.JdkContainer;
import dev.pathmemo.tracker.proxy.ForwardingWriter;
import dev.pathmemo.tracker.proxy.ForwardingWriter.Route;
import dev.pathmemo.tracker.proxy.Generated;
import dev.pathmemo.tracker.reflect.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * Gives a collection a view with all its interfaces, so that it fits a field declared as {@code
 * PVector} or {@code PersistentList}. Methods that the JDK's interfaces lack go to the original.
 */
final class InterfaceContainer extends JdkContainer {
  private static final Route TO_ORIGINAL = new Route("original", null, true);
  private static final Route TO_RELEASED = new Route("released", null, true);

  private final Class<?> type;
  private volatile @Nullable Generated<CollectionReads> generated;
  private volatile boolean failed;

  InterfaceContainer(JdkContainer plain, Class<?> type) {
    super(plain);
    this.type = type;
  }

  @Override
  public @Nullable Class<?> viewClass() {
    Generated<CollectionReads> view = generate();
    return view == null ? null : view.type();
  }

  @Override
  public @Nullable Object view(CollectionReads reads, Class<?> declared) {
    Generated<CollectionReads> view = generate();
    return view != null && declared.isAssignableFrom(view.type())
        ? view.constructor().apply(reads)
        : null;
  }

  private @Nullable Generated<CollectionReads> generate() {
    Class<?> base = super.viewClass();
    if (generated == null && !failed && base != null) {
      try {
        generated =
            ForwardingWriter.defineApart(
                base,
                CollectionReads.class,
                type,
                method -> TO_ORIGINAL,
                isTransparent() ? null : TO_RELEASED);
      } catch (ReflectiveOperationException | LinkageError | UnsupportedOperationException e) {
        failed = true;
        Diagnostics.comparedByIdentity(
            type,
            "no view with its interfaces could be generated ("
                + e
                + "). Copy it into a JDK collection");
      }
    }
    return generated;
  }
}
