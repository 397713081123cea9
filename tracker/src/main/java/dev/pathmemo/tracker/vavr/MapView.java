package dev.pathmemo.tracker.vavr;

import dev.pathmemo.tracker.container.VavrCopies;
import dev.pathmemo.tracker.recording.CollectionNode;
import io.vavr.collection.Map;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The hand-written part of a view of a Vavr map. */
public abstract class MapView extends VavrView {
  protected MapView(CollectionNode node) {
    super(node);
  }

  public final boolean containsKey(@Nullable Object key) {
    return node.contains(key);
  }

  public final Option<?> get(@Nullable Object key) {
    Object value = node.lookUp(key);
    return value != null || containsKey(key) ? Option.some(value) : Option.none();
  }

  public final @Nullable Object getOrElse(@Nullable Object key, @Nullable Object otherwise) {
    Object value = node.lookUp(key);
    return value != null || containsKey(key) ? value : otherwise;
  }

  public final Object keySet() {
    if (node.isRecording()) {
      node.dependOnStructure();
    }
    return ((Map<?, ?>) node.original()).keySet();
  }

  @Override
  public final io.vavr.collection.Iterator<?> iterator() {
    return ((Traversable<?>) mirror()).iterator();
  }

  @Override
  final @Nullable Object createMirror() {
    node.expectPass();
    IdentityHashMap<@Nullable Object, @Nullable Object> standIns = new IdentityHashMap<>();
    Iterator<?> values = node.container().elements(node.original());
    for (int position = 0; values.hasNext(); position++) {
      Object value = values.next();
      Object presented = node.element(position, value);
      if (presented != value) {
        standIns.put(value, presented);
      }
    }
    return standIns.isEmpty()
        ? node.original()
        : VavrCopies.withValues(
            (Map<?, ?>) node.original(), value -> standIns.getOrDefault(value, value));
  }
}
