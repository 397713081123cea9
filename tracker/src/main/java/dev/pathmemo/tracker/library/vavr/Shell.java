package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.vavr.Insides.Part;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import io.vavr.collection.HashMap;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Queue;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes stand-ins for Vavr's final classes. Each of those reaches its elements through an interface
 * of Vavr's own. So a shell is a real collection, in which a proxy takes that interface's place.
 *
 * @param maker takes the original, or the collection inside it that is to be imitated
 * @param inside gives the object that has the interface, of any collection of the class
 * @param onlyPicks whether it has elements elsewhere too, so that only look-ups are recorded
 */
record Shell(
    BiFunction<CollectionReads, Object, Object> maker,
    Function<Object, Object> inside,
    boolean onlyPicks) {
  /** Answers for the proxy. To a search it is a stand-in, so that what holds it is copied. */
  abstract static class Core implements InvocationHandler, StandIn, Handle {
    final CollectionReads reads;

    Core(CollectionReads reads) {
      this.reads = reads;
    }

    @Override
    @SuppressWarnings("IdentifierName")
    public final Handle pathmemo$handle() {
      return this;
    }

    @Override
    public final Object original() {
      return "the inside of a collection";
    }

    @Override
    public final Object release() {
      return original();
    }

    static @Nullable Object forward(Object target, Method method, @Nullable Object[] arguments)
        throws Throwable {
      try {
        method.setAccessible(true);
        return method.invoke(target, arguments);
      } catch (InvocationTargetException e) {
        throw e.getTargetException();
      }
    }
  }

  /** Returns null if the class has none, or is closed to us, or is not laid out as expected. */
  static @Nullable Shell of(Class<?> type) {
    try {
      return switch (type.getName().replace("io.vavr.collection.", "")) {
        case "Vector" -> VectorCore.shell();
        case "HashMap" -> keyed(type, "trie");
        case "TreeMap" -> keyed(type, "entries");
        case "HashSet", "TreeSet" -> keyed(type, "tree");
        case "LinkedHashMap" -> linkedMap();
        case "LinkedHashSet" -> linkedSet();
        default -> null;
      };
    } catch (ReflectiveOperationException | RuntimeException unexpected) {
      return null;
    }
  }

  private static Shell keyed(Class<?> type, String field) throws ReflectiveOperationException {
    Part tree = Insides.part(type, field);
    Constructor<?> proxy = proxyOf(tree.type());
    Constructor<?> collection = constructorOf(type, tree.type());
    return new Shell(
        (reads, like) -> make(collection, make(proxy, new KeyedCore(reads, like, tree))),
        tree::required,
        false);
  }

  /** It looks keys up in a hash map, and iterates a queue. */
  private static Shell linkedMap() throws ReflectiveOperationException {
    Shell hashed = keyed(HashMap.class, "trie");
    Part map = Insides.part(LinkedHashMap.class, "map");
    Part queue = Insides.part(LinkedHashMap.class, "list");
    Constructor<?> linked = constructorOf(LinkedHashMap.class, Queue.class, HashMap.class);
    @SuppressWarnings("unchecked")
    Map<Integer, Integer> sample =
        (Map<Integer, Integer>) make(linked, Queue.empty(), HashMap.of(1, 2));
    if (!sample.containsKey(1) || !sample.get(1).contains(sample.getOrElse(1, 0))) {
      throw new NoSuchFieldException("A look-up needs the queue");
    }
    return new Shell(
        (reads, like) ->
            make(linked, queue.required(like), hashed.maker.apply(reads, map.required(like))),
        any -> hashed.inside.apply(map.required(any)),
        true);
  }

  private static Shell linkedSet() throws ReflectiveOperationException {
    Shell linked = linkedMap();
    Part map = Insides.part(LinkedHashSet.class, "map");
    Constructor<?> set = constructorOf(LinkedHashSet.class, LinkedHashMap.class);
    return new Shell(
        (reads, like) -> make(set, linked.maker.apply(reads, map.required(like))),
        any -> linked.inside.apply(map.required(any)),
        true);
  }

  /** The core of a shell, or of a collection that shares its insides; or null. */
  @Nullable Core coreOf(Object collection) {
    return inside.apply(collection) instanceof Proxy proxy
            && Proxy.getInvocationHandler(proxy) instanceof Core core
        ? core
        : null;
  }

  static Constructor<?> proxyOf(Class<?> face) throws ReflectiveOperationException {
    Object sample =
        Proxy.newProxyInstance(face.getClassLoader(), new Class<?>[] {face}, (p, m, a) -> null);
    return constructorOf(sample.getClass(), InvocationHandler.class);
  }

  static Constructor<?> constructorOf(Class<?> type, Class<?>... parameters)
      throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor(parameters);
    constructor.setAccessible(true);
    return constructor;
  }

  static Object make(Constructor<?> constructor, Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw Getters.<RuntimeException>rethrow(e.getCause() == null ? e : e.getCause());
    }
  }
}
