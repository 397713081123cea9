package dev.pathmemo.compatibility;

import com.google.common.collect.ImmutableList;
import com.google.protobuf.ByteString;
import com.google.protobuf.GeneratedMessage;
import com.google.protobuf.Internal;
import io.vavr.collection.HashMap;
import io.vavr.collection.Vector;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ListIterable;
import org.pcollections.PSequence;
import org.pcollections.TreePVector;

/** The state and the helpers of the examples in {@code row-examples.txt}. */
@SuppressWarnings("ReferenceEquality")
public final class RowFixtures {
  public static final Item PIN = new Item("a", 1, "");

  /** Has the fields of the pin, but is equal to nothing else. */
  public static final Item LONER = new Item("a", 1, "");

  public static final Comparator<Item> PIN_LAST = (x, y) -> Boolean.compare(is(x), is(y));
  public static final PrintStream OUT = new PrintStream(OutputStream.nullOutputStream());
  public static final Logger LOG = Logger.getAnonymousLogger();

  static {
    LOG.setLevel(Level.OFF);
  }

  /** Each of its methods tells a constant from a copy, so a call that a row leaves out shows. */
  public record Item(String id, int qty, String note) implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return Boolean.compare(is(this), is(other));
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Item other
          && id.equals(other.id)
          && qty == other.qty
          && note.equals(other.note)
          && isLoner(this) == isLoner(other);
    }

    @Override
    public int hashCode() {
      return id.hashCode() + qty + note.length() + (isLoner(this) ? 1000 : 0);
    }

    private static boolean isLoner(Item item) {
      return item == LONER;
    }

    @Override
    public String toString() {
      return is(this) ? "the pin" : "another";
    }
  }

  /** Each collection holds {@code a} and {@code b}, and each map has those names as keys. */
  public record State(
      Item a,
      Item b,
      List<Item> items,
      Map<String, Item> map,
      NavigableMap<String, Item> sorted,
      Optional<Item> first,
      ImmutableList<Item> guava,
      Vector<Item> vector,
      io.vavr.collection.Map<String, Item> vavrMap,
      PSequence<Item> persistent,
      ListIterable<Item> eclipse,
      Wire wire,
      int unread) {}

  /** What Protobuf's messages keep in their fields. */
  public record Wire(
      ByteString text,
      Internal.IntList ints,
      Internal.LongList longs,
      Internal.DoubleList doubles) {}

  /** Only a message can make these lists. */
  private abstract static class Message extends GeneratedMessage {
    static final Wire WIRE =
        new Wire(
            ByteString.copyFromUtf8("a"),
            emptyIntList().mutableCopyWithCapacity(1),
            emptyLongList().mutableCopyWithCapacity(1),
            emptyDoubleList().mutableCopyWithCapacity(1));

    static {
      WIRE.ints.addInt(0);
      WIRE.longs.addLong(1);
      WIRE.doubles.addDouble(2);
    }
  }

  private RowFixtures() {}

  public static State state(Item a, Item b, int unread) {
    List<Item> items = List.of(a, b);
    NavigableMap<String, Item> sorted = new TreeMap<>(Map.of("a", a, "b", b));
    return new State(
        a,
        b,
        items,
        new java.util.LinkedHashMap<>(sorted),
        sorted,
        Optional.of(a),
        ImmutableList.of(a, b),
        Vector.of(a, b),
        HashMap.of("a", a, "b", b),
        TreePVector.from(items),
        Lists.immutable.of(a, b),
        Message.WIRE,
        unread);
  }

  /** Goes stale if the verifier has lost sight of the object on its way here. */
  public static boolean is(Object object) {
    return object == PIN;
  }

  /** {@link #is} for each element. */
  public static String each(Iterable<?> elements) {
    String marks = "";
    for (Object element : elements) {
      marks += is(element) ? "*" : "-";
    }
    return marks;
  }

  public static List<Object> all(Object... results) {
    return Arrays.asList(results);
  }

  /** The message with which a call is refused. */
  public static String refusal(Supplier<?> call) {
    try {
      return call.get() == null ? "nothing" : "accepted";
    } catch (IllegalArgumentException | IllegalStateException | NullPointerException e) {
      return e.getMessage();
    }
  }
}
