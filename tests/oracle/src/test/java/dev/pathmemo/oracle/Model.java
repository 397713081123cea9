package dev.pathmemo.oracle;

import com.google.common.collect.ImmutableList;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.immutables.value.Value;

/** The classes that generated states are made of. */
final class Model {
  private Model() {}

  /** What the object forms have in common: two parts and a number. */
  interface Branch {
    Object left();

    Object right();

    int number();
  }

  record Pair(Object left, Object right, int number) implements Branch {}

  record Twin(Object left, Object right, int number) implements Branch {}

  /** Reads a nestmate's field directly, as javac compiles it here. */
  static Object leftOf(Branch branch) {
    return branch instanceof Pair pair ? pair.left : branch.left();
  }

  /** Holds its parts in containers that are declared by a class. */
  record Typed(Vector<Object> vector, ImmutableList<Object> guava, int number) implements Branch {
    @Override
    public Object left() {
      return vector.head();
    }

    @Override
    public Object right() {
      return guava.isEmpty() ? null : guava.get(0);
    }
  }

  /** Holds its parts in containers that are declared by an interface. */
  record Declared(Seq<Object> seq, List<Object> list, int number) implements Branch {
    @Override
    public Object left() {
      return seq.head();
    }

    @Override
    public Object right() {
      return Collections.unmodifiableList(list).get(0);
    }
  }

  /** Its parts are themselves declared by Vavr's final classes. */
  record Finals(Vector<?> left, io.vavr.collection.HashMap<?, ?> right, int number)
      implements Branch {}

  /** Its parts are themselves declared by more than the JDK's plain interfaces. */
  @SuppressWarnings("NonApiType")
  record Specific(ArrayList<?> left, NavigableMap<?, ?> right, int number) implements Branch {}

  abstract static class Base implements Branch {
    private final Object left;

    Base(Object left) {
      this.left = left;
    }

    @Override
    public final Object left() {
      return left;
    }
  }

  /** An ordinary class with an inherited field, a visible field and its own equality. */
  static final class Plain extends Base {
    private final Object right;
    final int number;

    Plain(Object left, Object right, int number) {
      super(left);
      this.right = right;
      this.number = number;
    }

    @Override
    public Object right() {
      return right;
    }

    @Override
    public int number() {
      return number;
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof Plain that
              && number == that.number
              && Objects.equals(left(), that.left())
              && Objects.equals(right, that.right));
    }

    @Override
    public int hashCode() {
      return Objects.hash(left(), right, number);
    }

    @Override
    public String toString() {
      return "Plain(" + left() + ", " + right + ", " + number + ")";
    }
  }

  /** A list of which the tracker knows only the interface. */
  static final class OwnList extends AbstractList<Object> {
    private final Object[] elements;

    OwnList(List<Object> elements) {
      this.elements = elements.toArray();
    }

    @Override
    public Object get(int index) {
      return elements[index];
    }

    @Override
    public int size() {
      return elements.length;
    }
  }

  /** A map with an equality and an order of its own. */
  static final class OwnMap extends AbstractMap<String, Object> {
    private final Map<String, Object> entries =
        new TreeMap<>(String.CASE_INSENSITIVE_ORDER.reversed());

    OwnMap(Map<String, Object> given) {
      entries.putAll(given);
    }

    @Override
    public Object get(Object key) {
      return entries.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
      return entries.containsKey(key);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      return entries.entrySet();
    }
  }

  @interface Nullable {}

  @Value.Immutable
  @Value.Style(allParameters = true, jdkOnly = true)
  interface Item extends Branch {
    @Override
    @Nullable
    Object left();

    @Override
    @Nullable
    Object right();

    @Override
    int number();
  }

  @Value.Immutable
  @Value.Style(allParameters = true, jdkOnly = true)
  abstract static class Shelf implements Branch {
    @Nullable
    abstract Object first();

    @Nullable
    abstract Object second();

    @Override
    public abstract int number();

    @Override
    public Object left() {
      return first();
    }

    @Override
    public Object right() {
      return second();
    }
  }
}
