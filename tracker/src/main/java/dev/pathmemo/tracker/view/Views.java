package dev.pathmemo.tracker.view;

import dev.pathmemo.tracker.recording.CollectionNode;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Picks the view for a collection class. */
public enum Views implements CollectionNode.Views {
  LIST(ListView.class, ListView::new),
  SET(SetView.class, SetView::new),
  MAP(MapView.class, MapView::new);

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<CollectionNode, Object> constructor;

  private final Class<?> viewClass;

  Views(Class<?> viewClass, Function<CollectionNode, Object> constructor) {
    this.viewClass = viewClass;
    this.constructor = constructor;
  }

  /** Returns the view, or null if the class has abilities that code could test for and miss. */
  public static @Nullable Views of(Class<?> type) {
    if (List.class.isAssignableFrom(type)) {
      return RandomAccess.class.isAssignableFrom(type) ? LIST : null;
    }
    if (SortedSet.class.isAssignableFrom(type) || SortedMap.class.isAssignableFrom(type)) {
      return null;
    }
    return Set.class.isAssignableFrom(type) ? SET : MAP;
  }

  @Override
  public boolean fit(Class<?> declared) {
    return declared.isAssignableFrom(viewClass);
  }

  @Override
  public Object create(CollectionNode node) {
    CollectionImitation view = (CollectionImitation) constructor.apply(node);
    node.recording().imitations().add(view);
    return view;
  }
}
