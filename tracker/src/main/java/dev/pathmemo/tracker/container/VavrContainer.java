package dev.pathmemo.tracker.container;

import io.vavr.Tuple2;
import io.vavr.collection.Map;
import io.vavr.collection.Ordered;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Traversable;
import io.vavr.collection.Vector;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Reads Vavr's strict collections. Loaded only once one of them has been met. */
final class VavrContainer extends Container {
  private VavrContainer(Form form, Object family) {
    super(form, family);
  }

  static @Nullable Container find(Class<?> type) {
    if (io.vavr.collection.Stream.class.isAssignableFrom(type)
        || type == io.vavr.collection.CharSeq.class) {
      return null;
    }
    if (io.vavr.collection.List.class.isAssignableFrom(type)) {
      return new VavrContainer(Form.LIST, io.vavr.collection.List.class);
    }
    if (Seq.class.isAssignableFrom(type)) {
      return new VavrContainer(Form.LIST, type);
    }
    if (Set.class.isAssignableFrom(type)) {
      return new VavrContainer(Form.SET, type);
    }
    return Map.class.isAssignableFrom(type) ? new VavrContainer(Form.MAP, type) : null;
  }

  @Override
  public boolean isTransparent() {
    return true;
  }

  @Override
  public int size(Object collection) {
    return ((Traversable<?>) collection).size();
  }

  @Override
  public boolean isEmpty(Object collection) {
    return ((Traversable<?>) collection).isEmpty();
  }

  @Override
  public Iterator<?> elements(Object collection) {
    return form() == Form.MAP
        ? map(collection).iterator().map(Tuple2::_2)
        : ((Traversable<?>) collection).iterator();
  }

  @Override
  public Iterator<?> keys(Object map) {
    return map(map).iterator().map(Tuple2::_1);
  }

  @Override
  public @Nullable Object at(Object list, int index) {
    return ((Seq<?>) list).get(index);
  }

  @Override
  @SuppressWarnings("unchecked")
  public boolean contains(Object collection, @Nullable Object key) {
    return form() == Form.MAP
        ? map(collection).containsKey(key)
        : ((Traversable<Object>) collection).contains(key);
  }

  @Override
  public @Nullable Object lookUp(Object map, @Nullable Object key) {
    return map(map).getOrElse(key, null);
  }

  @Override
  public @Nullable Object order(Object collection) {
    return collection instanceof Ordered<?> ordered ? ordered.comparator() : null;
  }

  @Override
  public Scan scan(Object first, Object second) {
    Scan shared =
        first instanceof Vector<?> a && second instanceof Vector<?> b ? VectorScan.of(a, b) : null;
    return shared == null ? super.scan(first, second) : shared;
  }

  @SuppressWarnings("unchecked")
  private static Map<Object, Object> map(Object map) {
    return (Map<Object, Object>) map;
  }
}
