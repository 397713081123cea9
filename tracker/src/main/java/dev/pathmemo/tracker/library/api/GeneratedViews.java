package dev.pathmemo.tracker.library.api;

import dev.pathmemo.tracker.proxy.Generated;
import dev.pathmemo.tracker.reflect.Diagnostics;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The views of one collection class. Their class is generated at first need. */
public final class GeneratedViews {
  private final Class<?> type;
  private final Callable<Generated<CollectionReads>> generator;
  private volatile @Nullable Generated<CollectionReads> generated;
  private volatile boolean failed;

  public GeneratedViews(Class<?> type, Callable<Generated<CollectionReads>> generator) {
    this.type = type;
    this.generator = generator;
  }

  /** As {@link Container#viewClass}. */
  public @Nullable Class<?> viewClass() {
    Generated<CollectionReads> view = get();
    return view == null ? null : view.type();
  }

  /** As {@link Container#view}. */
  public @Nullable Object view(CollectionReads reads, Class<?> declared) {
    Generated<CollectionReads> view = get();
    return view != null && declared.isAssignableFrom(view.type())
        ? view.constructor().apply(reads)
        : null;
  }

  private @Nullable Generated<CollectionReads> get() {
    try {
      if (generated == null && !failed) {
        generated = generator.call();
      }
    } catch (Exception | LinkageError e) {
      failed = true;
      Diagnostics.comparedByIdentity(
          type,
          "no view of it could be generated ("
              + e
              + "). Copy it into a JDK collection, or keep its library whole if the build shrinks it");
    }
    return generated;
  }
}
