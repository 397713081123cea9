package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.vavr.Insides.Part;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes stand-ins for Vavr's final classes. Each of those reaches its elements through an interface
 * of Vavr's own. So a shell is a real collection, in which a proxy takes that interface's place.
 *
 * @param inside gives the object that has the interface, of any collection of the class
 */
record Shell(Function<CollectionReads, Object> maker, Function<Object, Object> inside) {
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
    String field =
        type == HashMap.class
            ? "trie"
            : type == TreeMap.class
                ? "entries"
                : type == HashSet.class || type == TreeSet.class ? "tree" : null;
    try {
      return type == Vector.class ? VectorCore.shell() : field == null ? null : keyed(type, field);
    } catch (ReflectiveOperationException | RuntimeException unexpected) {
      return null;
    }
  }

  private static Shell keyed(Class<?> type, String field) throws ReflectiveOperationException {
    Part tree = Insides.part(type, field);
    Constructor<?> proxy = proxyOf(tree.type());
    Constructor<?> collection = constructorOf(type, tree.type());
    return new Shell(
        reads -> make(collection, make(proxy, new KeyedCore(reads, tree))), tree::required);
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
