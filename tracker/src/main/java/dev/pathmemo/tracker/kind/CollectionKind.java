package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.container.Container;
import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Libraries;
import dev.pathmemo.tracker.vavr.VavrViews;
import dev.pathmemo.tracker.view.Views;
import java.util.EnumMap;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/**
 * Lists, sets and maps: tracked through a view where one fits, and else handed over as they are.
 */
record CollectionKind(Container container, CollectionNode.@Nullable Views views) implements Kind {
  static @Nullable Kind find(Class<?> type) {
    Container container = Container.of(type);
    if (container == null) {
      return null;
    }
    if (EnumSet.class.isAssignableFrom(type) || type == EnumMap.class) {
      // The JDK tests for these classes when it copies one, and refuses an empty one of any other.
      return new CollectionKind(container, null);
    }
    return new CollectionKind(
        container, Libraries.isVavr(type) ? VavrViews.of(type, container) : Views.of(type));
  }

  @Override
  public Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    return new CollectionNode(value, container, views, recording);
  }

  @Override
  public Kind withoutStandIns() {
    return new CollectionKind(container, null);
  }
}
