package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.proxy.ForwardingWriter;
import dev.pathmemo.tracker.proxy.ForwardingWriter.Route;
import dev.pathmemo.tracker.proxy.Generated;
import dev.pathmemo.tracker.reflect.Diagnostics;
import io.vavr.Tuple;
import io.vavr.collection.Traversable;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the views of one Vavr collection class. The view class is generated at first need. */
final class VavrViews {
  private static final Route COPY = new Route("copy", null, false);
  private static final Route WHOLE = new Route("whole", null, true);
  private static final Route ELEMENTS = new Route("elements", Traversable.class, false);

  /** Methods that mean the same on a collection and on its iterator. */
  private static final Set<String> ITERATING =
      Set.of("count", "exists", "find", "foldLeft", "forAll", "forEach", "toJavaList");

  private final Class<?> type;
  private final Class<?> base;
  private volatile @Nullable Generated<CollectionReads> generated;
  private volatile boolean failed;

  VavrViews(Class<?> type, Container.Form form) {
    this.type = type;
    this.base =
        switch (form) {
          case LIST -> SeqView.class;
          case SET -> SetView.class;
          case MAP -> MapView.class;
        };
  }

  @Nullable Generated<CollectionReads> get() {
    if (generated == null && !failed) {
      try {
        generated =
            ForwardingWriter.define(
                MethodHandles.lookup(), base, CollectionReads.class, type, VavrViews::route);
      } catch (ReflectiveOperationException | LinkageError e) {
        failed = true;
        Diagnostics.comparedByIdentity(
            type,
            "no view of it could be generated ("
                + e
                + "). Use Vavr 0.10.7 or 1.0, and keep it whole if the build shrinks it");
      }
    }
    return generated;
  }

  private static Route route(Method method) {
    if (ITERATING.contains(method.getName())
        && Arrays.stream(Traversable.class.getMethods()).anyMatch(method::equals)) {
      return ELEMENTS;
    }
    boolean takesElements = false;
    for (Class<?> parameter : method.getParameterTypes()) {
      if (parameter.getPackageName().equals("java.util.function")) {
        return COPY;
      }
      takesElements |=
          parameter == Object.class
              || Iterable.class.isAssignableFrom(parameter)
              || Tuple.class.isAssignableFrom(parameter);
    }
    return takesElements ? WHOLE : COPY;
  }
}
