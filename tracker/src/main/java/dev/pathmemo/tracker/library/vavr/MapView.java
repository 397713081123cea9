package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import io.vavr.collection.Map;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The hand-written part of a view of a Vavr map. */
public abstract class MapView extends VavrView {
  protected MapView(CollectionReads reads) {
    super(reads);
  }

  public final boolean containsKey(@Nullable Object key) {
    return reads.contains(key);
  }

  public final Option<?> get(@Nullable Object key) {
    Object value = reads.lookUp(key);
    return value != null || containsKey(key) ? Option.some(value) : Option.none();
  }

  public final @Nullable Object getOrElse(@Nullable Object key, @Nullable Object otherwise) {
    Object value = reads.lookUp(key);
    return value != null || containsKey(key) ? value : otherwise;
  }

  public final Object keySet() {
    if (reads.isRecording()) {
      reads.dependOnStructure();
    }
    return ((Map<?, ?>) reads.original()).keySet();
  }

  @Override
  public final io.vavr.collection.Iterator<?> iterator() {
    return ((Traversable<?>) copy()).iterator();
  }

  @Override
  final @Nullable Object createCopy() {
    reads.expectPass();
    IdentityHashMap<@Nullable Object, @Nullable Object> standIns = new IdentityHashMap<>();
    Iterator<?> values = reads.container().elements(reads.original());
    for (int position = 0; values.hasNext(); position++) {
      Object value = values.next();
      Object presented = reads.element(position, value);
      if (presented != value) {
        standIns.put(value, presented);
      }
    }
    return standIns.isEmpty()
        ? reads.original()
        : VavrContainer.withValues(
            (Map<?, ?>) reads.original(), value -> standIns.getOrDefault(value, value));
  }
}
