package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Gaps;
import dev.pathmemo.tracker.library.api.GeneratedViews;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.proxy.ForwardingViews;
import io.vavr.Tuple2;
import io.vavr.collection.Map;
import io.vavr.collection.Ordered;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Traversable;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads, views and rebuilds one of Vavr's strict collections. */
final class VavrContainer extends Container implements Holder {
  private final GeneratedViews views;
  private final Class<?> type;
  private final @Nullable Shell shell;

  private VavrContainer(Form form, Class<?> type) {
    super(form, type);
    this.type = type;
    this.shell = Shell.of(type);
    Class<?> base =
        switch (form) {
          case LIST -> SeqView.class;
          case SET -> SetView.class;
          case MAP -> MapView.class;
        };
    this.views =
        new GeneratedViews(
            type,
            () -> ForwardingViews.define(base, CollectionReads.class, type, VavrView::route, null));
  }

  static @Nullable Container find(Class<?> type) {
    if (io.vavr.collection.Stream.class.isAssignableFrom(type)
        || type == io.vavr.collection.CharSeq.class) {
      return null;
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
  public boolean sharesStructure() {
    return type == Vector.class || HashTrieDiff.serves(type) || SearchTreeDiff.serves(type);
  }

  @Override
  public boolean findGaps(Object before, Object after, boolean asValues, Gaps gaps) {
    if (!sharesStructure() || coreOf(before) != null || coreOf(after) != null) {
      return false;
    }
    if (type == Vector.class) {
      return VectorScan.findGaps((Vector<?>) before, (Vector<?>) after, gaps);
    }
    if (HashTrieDiff.serves(type)) {
      HashTrieDiff.run(before, after, asValues, gaps);
    } else {
      SearchTreeDiff.run(before, after, asValues, gaps);
    }
    return true;
  }

  @Override
  public Scan scanEntries(Object first, Object second) {
    return new TreeScan(this, first, second, false);
  }

  @Override
  public @Nullable Object keyOf(Object entry) {
    return ((Tuple2<?, ?>) entry)._1;
  }

  @Override
  public @Nullable Object valueOf(Object entry) {
    return ((Tuple2<?, ?>) entry)._2;
  }

  @Override
  public Scan scan(Object first, Object second) {
    if (form() != Form.LIST) {
      return new TreeScan(this, first, second, form() == Form.MAP);
    }
    Scan shared =
        type == Vector.class && coreOf(first) == null && coreOf(second) == null
            ? VectorScan.of((Vector<?>) first, (Vector<?>) second)
            : null;
    return shared == null ? super.scan(first, second) : shared;
  }

  @Override
  public @Nullable Class<?> viewClass() {
    return views.viewClass();
  }

  @Override
  public @Nullable Object view(CollectionReads reads, Class<?> declared) {
    return views.view(reads, declared);
  }

  @Override
  public @Nullable Class<?> lookalikeClass() {
    return shell == null || shell.onlyPicks() ? null : type;
  }

  @Override
  public @Nullable Object lookalike(CollectionReads reads) {
    if (type == Vector.class) {
      // No proxy hears when a vector is asked for it.
      int unused = reads.size();
    }
    return lookalikeClass() == null ? null : picker(reads);
  }

  @Override
  public boolean hasPicker() {
    return shell != null;
  }

  @Override
  public @Nullable Object picker(CollectionReads reads) {
    Object made = shell == null ? null : shell.maker().apply(reads, reads.original());
    if (made != null) {
      reads.noteCopy(made);
    }
    return made;
  }

  private Shell.@Nullable Core coreOf(Object collection) {
    return shell == null ? null : shell.coreOf(collection);
  }

  @Override
  public @Nullable Object[] parts(Object collection) {
    Object core = coreOf(collection);
    if (core == null && collection instanceof Seq<?> seq) {
      return toArray(seq);
    }
    List<@Nullable Object> parts = new ArrayList<>(size(collection) + 1);
    if (form() == Form.MAP) {
      keys(collection).forEachRemaining(parts::add);
    }
    elements(collection).forEachRemaining(parts::add);
    parts.add(core != null ? core : order(collection));
    return parts.toArray();
  }

  @Override
  public @Nullable Object[] toArray(Object list) {
    Seq<?> seq = (Seq<?>) list;
    @Nullable Object[] all = new Object[seq.size()];
    Iterator<?> each = seq.iterator();
    for (int i = 0; i < all.length; i++) {
      all[i] = each.next();
    }
    return all;
  }

  @Override
  public @Nullable Object replace(Object collection, UnaryOperator<@Nullable Object> swap) {
    if (collection instanceof Seq<?> seq) {
      return seq.map(swap);
    }
    return collection instanceof Map<?, ?> map
            && map.forAll(entry -> swap.apply(entry._1) == entry._1)
        ? withValues(map, swap)
        : null;
  }

  /** Returns the map with other values, or null if the copy would iterate in another order. */
  static @Nullable Object withValues(Map<?, ?> map, UnaryOperator<@Nullable Object> swap) {
    Map<?, ?> copy = map.mapValues(swap);
    // Rebuilding a hash map reverses the keys whose hashes collide.
    boolean sameOrder =
        copy.size() == map.size()
            && map.iterator().zipWith(copy.iterator(), (a, b) -> a._1 == b._1).forAll(same -> same);
    return sameOrder ? copy : null;
  }

  @SuppressWarnings("unchecked")
  private static Map<Object, Object> map(Object map) {
    return (Map<Object, Object>) map;
  }
}
