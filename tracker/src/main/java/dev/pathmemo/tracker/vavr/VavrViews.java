package dev.pathmemo.tracker.vavr;

import dev.pathmemo.tracker.bytecode.ForwardingWriter;
import dev.pathmemo.tracker.bytecode.ForwardingWriter.Route;
import dev.pathmemo.tracker.container.Container;
import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.recording.Imitation;
import dev.pathmemo.tracker.reflect.Diagnostics;
import io.vavr.Tuple;
import io.vavr.collection.Traversable;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the views of one Vavr collection class. The view class is generated at first need. */
public final class VavrViews implements CollectionNode.Views {
  private static final Route MIRROR = new Route("mirror", null, false);
  private static final Route WHOLE = new Route("whole", null, true);
  private static final Route ELEMENTS = new Route("elements", Traversable.class, false);

  /** Methods that mean the same on a collection and on its iterator. */
  private static final Set<String> ITERATING =
      Set.of("count", "exists", "find", "foldLeft", "forAll", "forEach", "toJavaList");

  private final Class<?> type;
  private final Class<?> base;
  private volatile @Nullable Function<CollectionNode, Object> constructor;

  public static CollectionNode.Views of(Class<?> type, Container container) {
    return new VavrViews(type, container);
  }

  private VavrViews(Class<?> type, Container container) {
    this.type = type;
    this.base =
        switch (container.form()) {
          case LIST -> SeqView.class;
          case SET -> SetView.class;
          case MAP -> MapView.class;
        };
  }

  @Override
  public boolean fit(Class<?> declared) {
    return declared == Object.class
        || (declared.isInterface() && Modifier.isPublic(declared.getModifiers()));
  }

  @Override
  public Object create(CollectionNode node) {
    Function<CollectionNode, Object> known = constructor;
    if (known == null) {
      try {
        known =
            ForwardingWriter.define(
                MethodHandles.lookup(), base, CollectionNode.class, type, VavrViews::route);
      } catch (ReflectiveOperationException | LinkageError e) {
        known = CollectionNode::release;
        Diagnostics.comparedByIdentity(
            type, "no view could be generated for this version of Vavr (" + e + ")");
      }
      constructor = known;
    }
    Object view = known.apply(node);
    if (view instanceof Imitation imitation) {
      node.recording().imitations().add(imitation);
    }
    return view;
  }

  private static Route route(Method method) {
    if (ITERATING.contains(method.getName())
        && Arrays.stream(Traversable.class.getMethods()).anyMatch(method::equals)) {
      return ELEMENTS;
    }
    boolean takesElements = false;
    for (Class<?> parameter : method.getParameterTypes()) {
      if (parameter.getPackageName().equals("java.util.function")) {
        return MIRROR;
      }
      takesElements |=
          parameter == Object.class
              || Iterable.class.isAssignableFrom(parameter)
              || Tuple.class.isAssignableFrom(parameter);
    }
    return takesElements ? WHOLE : MIRROR;
  }
}
