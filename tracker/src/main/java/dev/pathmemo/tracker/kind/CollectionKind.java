package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import org.jspecify.annotations.Nullable;

/**
 * Lists, sets and maps: tracked through a view where one fits, and else handed over as they are.
 */
record CollectionKind(Container container, boolean mayView) implements Kind {
  static @Nullable Kind find(Class<?> type) {
    Container container = Libraries.container(type);
    return container == null ? null : new CollectionKind(container, true);
  }

  @Override
  public Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    return new CollectionNode(value, container, mayView, recording);
  }

  @Override
  public Kind withoutStandIns() {
    return new CollectionKind(container, false);
  }
}
