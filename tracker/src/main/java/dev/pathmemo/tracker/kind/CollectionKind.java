package dev.pathmemo.tracker.kind;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.recording.CollectionNode.Presentation;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists, sets and maps: tracked through a view where one fits, and else handed over as they are.
 */
final class CollectionKind implements Kind {
  private final Container container;
  private final Presentation presentation;

  /** The same kind with each presentation. */
  private final Map<Presentation, Kind> variants;

  private CollectionKind(
      Container container, Presentation presentation, Map<Presentation, Kind> variants) {
    this.container = container;
    this.presentation = presentation;
    this.variants = variants;
  }

  static @Nullable Kind find(Class<?> type) {
    Container container = Libraries.container(type);
    if (container == null) {
      return null;
    }
    Map<Presentation, Kind> variants = new EnumMap<>(Presentation.class);
    for (Presentation each : Presentation.values()) {
      variants.put(each, new CollectionKind(container, each, variants));
    }
    return variants.get(Presentation.VIEW);
  }

  @Override
  public Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    return new CollectionNode(value, container, presentation, recording);
  }

  @Override
  public Kind fittedTo(Summary summary, Class<?> type) {
    // An assumption may stand for code that is yet to be read, and then the run would be repeated.
    if (container.isTransparent() && !summary.mayOpenCollections() && !summary.makesAssumptions()) {
      return requireNonNull(variants.get(Presentation.UNOPENED));
    }
    // Asked first, since the class of a stand-in may have to be generated.
    if (!Kinds.mayImitate(type, type, summary)) {
      return withoutStandIns();
    }
    Class<?> view = container.viewClass();
    boolean mayView = view != null && summary.cannotTell(type, view);
    if (container.hasPicker()
        && !summary.makesAssumptions()
        && summary.onlyPicksFrom(type, container.form() == Container.Form.LIST)) {
      return requireNonNull(
          variants.get(mayView ? Presentation.VIEW_OR_PICKER : Presentation.PICKER));
    }
    if (mayView) {
      return this;
    }
    Class<?> lookalike = container.lookalikeClass();
    return lookalike != null && summary.cannotTell(type, lookalike)
        ? requireNonNull(variants.get(Presentation.LOOKALIKE))
        : view == null && lookalike == null ? this : withoutStandIns();
  }

  /** A run stands if what is learnt in it allows more than it did. */
  @Override
  public boolean isLike(Kind other) {
    return this == other
        || (presentation == Presentation.VIEW
            && other == variants.get(Presentation.VIEW_OR_PICKER));
  }

  @Override
  public Kind withoutStandIns() {
    return requireNonNull(variants.get(Presentation.ORIGINAL));
  }

  @Override
  public @Nullable String possibleIdentityReason() {
    return container.isTransparent()
        ? null
        : "it is in the result, or else the function got the collection itself, whose rules are not known. Declare it by an interface and use only the methods of List, Set or Map, or copy it into a JDK collection";
  }
}
