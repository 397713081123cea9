package dev.pathmemo.tracker.library.vavr;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.vavr.Insides.Part;
import io.vavr.collection.Vector;
import java.lang.ref.SoftReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the object through which a vector reads the leaves of its tree. In a shell's tree,
 * each leaf is just the position at which it starts. A slice shares those leaves, and so reads no
 * more than it is asked for. An edit puts a real leaf in the place of one.
 */
final class VectorCore extends Shell.Core {
  private static final int BITS = 5;
  private static final int WIDTH = 1 << BITS;

  /** A tree of such leaves, with the bits below its root's digit. */
  private record Skeleton(Object root, int shift, long size) {}

  /** One serves all vectors up to its size. */
  private static volatile SoftReference<@Nullable Skeleton> largest = new SoftReference<>(null);

  private final Object ofRealLeaves;
  private final int size;

  private VectorCore(CollectionReads reads, Object ofRealLeaves) {
    super(reads);
    this.ofRealLeaves = ofRealLeaves;
    this.size = ((Vector<?>) reads.original()).size();
  }

  static Shell shell() throws ReflectiveOperationException {
    Part trie = Insides.part(Vector.class, "trie");
    Part leaves = Insides.part(trie.type(), "type");
    Object ofRealLeaves = leaves.required(trie.required(Vector.of("", "")));
    Constructor<?> proxy = Shell.proxyOf(leaves.type());
    Constructor<?> vector = Shell.constructorOf(Vector.class, trie.type());
    Constructor<?> tree =
        Shell.constructorOf(
            trie.type(), leaves.type(), Object.class, int.class, int.class, int.class);
    return new Shell(
        (reads, like) -> {
          VectorCore core = new VectorCore(reads, ofRealLeaves);
          Skeleton skeleton = skeletonFor(core.size);
          Object type = Shell.make(proxy, core);
          return Shell.make(
              vector, Shell.make(tree, type, skeleton.root, 0, core.size, skeleton.shift));
        },
        any -> leaves.required(trie.required(any)),
        false);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    String name = method.getName();
    if (name.equals("getAt")) {
      int index = (Integer) requireNonNull(arguments[1]);
      return arguments[0] instanceof Integer start
          ? reads.get(start + index)
          : ((Object[]) requireNonNull(arguments[0]))[index];
    }
    if (name.equals("setAt")) {
      ((@Nullable Object[]) requireNonNull(arguments[0]))[(Integer) requireNonNull(arguments[1])] =
          arguments[2];
      return null;
    }
    if (method.getParameterCount() > 0
        && method.getParameterTypes()[0] == Object.class
        && arguments[0] instanceof Integer start) {
      int length = Math.max(0, Math.min(WIDTH, size - start));
      if (name.equals("lengthOf")) {
        return length;
      }
      @Nullable Object[] leaf = new Object[length];
      Arrays.setAll(leaf, i -> reads.get(start + i));
      arguments[0] = leaf;
    }
    return forward(ofRealLeaves, method, arguments);
  }

  private static Skeleton skeletonFor(int size) {
    Skeleton found = largest.get();
    if (found == null || found.size < size) {
      long room = Math.max(WIDTH, 2L * Integer.highestOneBit(size));
      int shift = (Long.numberOfTrailingZeros(room) - 1) / BITS * BITS;
      found = new Skeleton(node(shift, 0, room), shift, room);
      largest = new SoftReference<>(found);
    }
    while (found.shift > 0 && size <= 1 << found.shift) {
      found = new Skeleton(((Object[]) found.root)[0], found.shift - BITS, size);
    }
    return found;
  }

  private static Object node(int shift, int start, long room) {
    if (shift == 0) {
      return start;
    }
    Object[] children = new Object[(int) Math.min(WIDTH, room >> shift)];
    Arrays.setAll(children, i -> node(shift - BITS, start + (i << shift), room));
    return children;
  }
}
