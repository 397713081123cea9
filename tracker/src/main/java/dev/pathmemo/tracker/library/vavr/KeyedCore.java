package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.vavr.Insides.Part;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Stands in for the hash trie or the search tree of a map or set. */
final class KeyedCore extends Shell.Core {
  private final Object tree;

  /** False inside a linked map or set, whose positions are others than the tree's. */
  private final boolean isInOrder;

  private final boolean isMap;

  KeyedCore(CollectionReads reads, Object owner, Part tree) {
    super(reads);
    this.tree = tree.required(owner);
    this.isInOrder = owner == reads.original();
    this.isMap = reads.container().form() == Container.Form.MAP;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    return switch (method.getName()) {
      case "size" -> reads.size();
      case "isEmpty" -> reads.isEmpty();
      case "containsKey" -> reads.contains(arguments[0]);
      case "get" -> get(arguments[0]);
      case "getOrElse" -> get(arguments[0]).getOrElse(arguments[1]);
      // A sorted map asks its tree for an entry with no value, and takes only the value found.
      case "contains" -> reads.contains(keyOf(arguments[0]));
      case "find" -> get(keyOf(arguments[0])).map(value -> Tuple.of(keyOf(arguments[0]), value));
      default -> {
        Object answer = isInOrder ? walk(method, arguments) : onWhole(method, arguments);
        // A collection returns itself when an edit gives back the tree that it has.
        yield answer == tree ? proxy : answer;
      }
    };
  }

  private @Nullable Object walk(Method method, @Nullable Object[] arguments) throws Throwable {
    return switch (method.getName()) {
      case "iterator" -> VavrView.iterate(reads, members().iterator(), this::present);
      case "keysIterator" -> VavrView.iterate(reads, members().iterator(), this::presentKey);
      case "valuesIterator" ->
          VavrView.iterate(reads, reads.container().elements(members()), reads::element);
      case "min" -> reads.isEmpty() ? Option.none() : Option.some(present(0, members().head()));
      case "max" ->
          reads.isEmpty()
              ? Option.none()
              : Option.some(present(reads.size() - 1, members().last()));
      case "comparator", "emptyInstance" -> {
        reads.dependOnOrder();
        yield forward(tree, method, arguments);
      }
      default -> onWhole(method, arguments);
    };
  }

  private @Nullable Object onWhole(Method method, @Nullable Object[] arguments) throws Throwable {
    reads.release();
    return forward(tree, method, arguments);
  }

  private Traversable<?> members() {
    return (Traversable<?>) reads.original();
  }

  /** In a set, each key is its own value. */
  private Option<@Nullable Object> get(@Nullable Object key) {
    Object value = isMap ? reads.lookUp(key) : null;
    return value != null || reads.contains(key) ? Option.some(isMap ? value : key) : Option.none();
  }

  private @Nullable Object keyOf(@Nullable Object member) {
    return isMap && member instanceof Tuple2<?, ?> entry ? entry._1 : member;
  }

  /** A key counts as a whole, since most methods go on to hash or sort it. */
  private @Nullable Object presentKey(int position, @Nullable Object member) {
    reads.releaseKey(position, keyOf(member));
    return keyOf(member);
  }

  private @Nullable Object present(int position, @Nullable Object member) {
    Object key = presentKey(position, member);
    if (!(isMap && member instanceof Tuple2<?, ?> entry)) {
      return key;
    }
    Object value = reads.element(position, entry._2);
    return value == entry._2 ? entry : Tuple.of(key, value);
  }
}
