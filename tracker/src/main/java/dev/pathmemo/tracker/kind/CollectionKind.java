package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.code.Summary;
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
final class CollectionKind implements Kind {
  private final Container container;
  private final boolean mayView;
  private final Kind withoutViews;

  private CollectionKind(Container container, boolean mayView) {
    this.container = container;
    this.mayView = mayView;
    this.withoutViews = mayView ? new CollectionKind(container, false) : this;
  }

  static @Nullable Kind find(Class<?> type) {
    Container container = Libraries.container(type);
    return container == null ? null : new CollectionKind(container, true);
  }

  @Override
  public Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    return new CollectionNode(value, container, mayView, recording);
  }

  @Override
  public Kind fittedTo(Summary summary, Class<?> type) {
    Class<?> view = mayView ? container.viewClass() : null;
    return view == null || Kinds.mayImitate(type, view, summary) ? this : withoutStandIns();
  }

  @Override
  public Kind withoutStandIns() {
    return withoutViews;
  }

  @Override
  public @Nullable String possibleIdentityReason() {
    return container.isTransparent()
        ? null
        : "it is in the result, or else the function got the collection itself, whose rules are not known. Declare it by an interface and use only the methods of List, Set or Map, or copy it into a JDK collection";
  }
}
