package dev.pathmemo.oracle.everyday;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.base.Predicates;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableTable;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import io.vavr.collection.Seq;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.immutables.value.Value;

/**
 * The state that generated source code works on, and the constants and helpers that it may name.
 */
@SuppressWarnings("ArrayRecordComponent")
@Value.Style(allParameters = true)
public final class Things {
  public record Tab(String title, int number) implements Serializable {}

  /** Equal only to itself. */
  public static final class Pane {
    private final String title;
    private final int number;

    public Pane(String title, int number) {
      this.title = title;
      this.number = number;
    }

    public String title() {
      return title;
    }

    public int number() {
      return number;
    }
  }

  /** Equal only to itself while its number is zero. */
  public record Draft(String title, int number) {
    @Override
    public boolean equals(Object other) {
      return this == other || (other instanceof Draft that && number != 0 && number == that.number);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** Equal only to itself while its reading is NaN. */
  public record Gauge(String title, double reading) {
    @Override
    public boolean equals(Object other) {
      return this == other || (other instanceof Gauge that && reading == that.reading);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** As a draft, but a library gives the answer. */
  public record Sketch(String title, int number) {
    @Override
    public boolean equals(Object other) {
      if (this == other) {
        return true;
      }
      if (!(other instanceof Sketch that)) {
        return false;
      }
      return Optional.of(number).filter(own -> own != 0 && own == that.number).isPresent();
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** Its text tells the constant from a copy. */
  public record Owner(String title, int number) {
    static final Owner NOBODY = new Owner("a", 0);

    @Override
    public String toString() {
      return same(this, NOBODY) ? "nobody" : title + number;
    }
  }

  public record Folder(Object content) {}

  public interface Rule {
    boolean holds(Object part);
  }

  public enum Rules implements Rule {
    IS_CONSTANT {
      @Override
      public boolean holds(Object part) {
        return same(part, TAB) || same(part, PANE) || same(part, PRICE);
      }
    }
  }

  public record IsConstant(int unread) implements Rule {
    @Override
    public boolean holds(Object part) {
      return same(part, TAB) || PANE.equals(part) || PRICE.equals(part);
    }
  }

  @Value.Immutable
  public interface Price {
    String title();

    int number();
  }

  /** Its list is Guava's. */
  @Value.Immutable
  public interface Deal {
    Price fee();

    List<Price> extras();

    @Value.Lazy
    default List<Price> dear() {
      return extras().stream().filter(price -> price.number() > 0).toList();
    }
  }

  /** Collections that are declared by their classes. */
  public record Racks(
      io.vavr.collection.Vector<Tab> vector,
      io.vavr.collection.LinkedHashMap<String, Tab> linked,
      java.util.NavigableMap<String, Tab> sorted) {}

  public record Line(Price price, io.vavr.Tuple2<Price, Integer> pair) {}

  /** Its {@code get} has a default of its own, which {@code getOrDefault} does not use. */
  @SuppressWarnings("serial")
  public static final class Stock extends HashMap<String, Integer> {
    @Override
    public Integer get(Object key) {
      return getOrDefault(key, 0);
    }
  }

  @SuppressWarnings("serial")
  public static final class Refusal extends RuntimeException {
    private final transient Object subject;

    public Refusal(Object subject) {
      this.subject = subject;
    }

    public Object subject() {
      return subject;
    }
  }

  @SuppressWarnings("serial")
  public static final class Slot extends AtomicReference<Object> {
    public Slot(Object content) {
      super(content);
    }
  }

  private static final class Tally {
    private final List<Object> parts = new ArrayList<>();

    void add(Object part) {
      parts.add(part);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean startsWithAConstant() {
      Object first = parts.get(0);
      return first == TAB || first == PANE || first == PRICE;
    }
  }

  public record World(
      Tab tab,
      List<Tab> tabs,
      Set<Tab> chosen,
      Seq<Tab> seq,
      List<ArrayList<Tab>> groups,
      Tab[] pinned,
      Pane pane,
      List<Pane> panes,
      Price price,
      List<Price> prices,
      Deal deal,
      Map<String, ImmutableList<Integer>> byName,
      Optional<ImmutableList<Integer>> maybe,
      Draft draft,
      Draft saved,
      Gauge gauge,
      Gauge spare,
      List<Folder> folders,
      Rule rule,
      ImmutableMap<String, Price> offers,
      BigDecimal balance,
      Map<String, Price> offerMap,
      Line line,
      io.vavr.collection.Set<String> words,
      Map<String, Integer> stock,
      Extras.Account account,
      Extras.Account payer,
      Extras.Due due,
      List<Extras.Due> dues,
      Extras.Request request,
      Racks racks,
      int clock) {}

  public static final Tab TAB = new Tab("a", 0);
  public static final Pane PANE = new Pane("a", 0);
  public static final Price PRICE = ImmutablePrice.of("a", 0);
  public static final List<Tab> TABS = List.of(TAB, new Tab("b", 1));

  public static final Predicate<Object> IS_TAB = Predicate.isEqual(TAB);
  public static final Predicate<Object> IS_PANE = Predicates.equalTo(PANE);
  public static final Predicate<Object> IS_PRICE = Predicate.isEqual(PRICE);
  public static final Collector<Object, ?, Set<Object>> TO_SET = Collectors.toSet();
  public static final ImmutableTable<Integer, String, Object> TABLE =
      ImmutableTable.<Integer, String, Object>builder()
          .put(0, "Tab", TAB)
          .put(0, "Pane", PANE)
          .put(0, "Price", PRICE)
          .build();

  public static final Draft DRAFT = new Draft("a", 0);
  public static final io.vavr.collection.Set<Object> CONSTANTS =
      io.vavr.collection.HashSet.of(TAB, PANE, PRICE);

  public static final Rule DYNAMIC_RULE =
      (Rule)
          Proxy.newProxyInstance(
              Rule.class.getClassLoader(),
              new Class<?>[] {Rule.class},
              (self, method, parts) -> same(parts[0], TAB) || same(parts[0], PRICE));
  public static final ThreadLocal<Rule> LOCAL_RULE =
      ThreadLocal.withInitial(() -> new IsConstant(0));
  public static final Cache<Object, Boolean> WEAK_KEYS = Caffeine.newBuilder().weakKeys().build();

  static {
    WEAK_KEYS.putAll(Map.of(TAB, true, PANE, true, PRICE, true));
  }

  private static final ThreadLocal<Object> CURRENT = new ThreadLocal<>();
  private static final Supplier<List<Object>> NEW_LIST = ArrayList::new;
  private static final Supplier<Tally> NEW_TALLY = Tally::new;

  private static final JsonSerializer<Object> IS_CONSTANT =
      (part, type, context) -> new JsonPrimitive(Rules.IS_CONSTANT.holds(part));
  public static final Gson WITH_ADAPTER =
      new GsonBuilder()
          .registerTypeAdapter(Tab.class, IS_CONSTANT)
          .registerTypeAdapter(Pane.class, IS_CONSTANT)
          .registerTypeHierarchyAdapter(Price.class, IS_CONSTANT)
          .create();

  public static final Function<Object, String> TO_TEXT =
      com.google.common.base.Functions.toStringFunction();

  private Things() {}

  /** The message itself will not do: compiled code may throw an exception that has none. */
  public static Object failsNamingAProxy(Supplier<?> action) {
    try {
      return action.get();
    } catch (RuntimeException e) {
      return String.valueOf(e.getMessage()).contains("Proxy");
    }
  }

  /** An object that is written twice takes less room than two equal ones. */
  public static int serializedSize(Tab first, Tab second) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(first);
      out.writeObject(second);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.size();
  }

  @SuppressWarnings("ReferenceEquality")
  public static boolean throughThreadLocal(Object part) {
    CURRENT.set(part);
    try {
      return CURRENT.get() == PRICE || CURRENT.get() == TAB;
    } finally {
      CURRENT.remove();
    }
  }

  @SuppressWarnings("ReferenceEquality")
  public static boolean throughNewList(Object part) {
    List<Object> parts = NEW_LIST.get();
    parts.add(part);
    return parts.get(0) == PRICE || parts.get(0) == TAB;
  }

  public static boolean tallied(List<?> parts) {
    Tally tally = NEW_TALLY.get();
    parts.forEach(tally::add);
    return tally.startsWithAConstant();
  }

  @SuppressWarnings("FormatString")
  public static String failedFormat(Object part) {
    try {
      return String.format("%d", part);
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  public static Object refused(Supplier<?> action) {
    try {
      return action.get();
    } catch (Refusal e) {
      return e.subject();
    }
  }

  public static boolean weaklyKnown(Object known, Object asked) {
    Cache<Object, Boolean> seen = Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
    seen.put(known, true);
    return seen.get(asked, unknown -> false);
  }

  public static Predicate<Object> is(Object wanted) {
    return Predicate.isEqual(wanted);
  }

  public static Collection<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  public static int filled(Collection<Object> collection, Object first, Object second) {
    collection.add(first);
    collection.add(second);
    return collection.size();
  }

  @SuppressWarnings("ReferenceEquality")
  public static <T> boolean same(T first, T second) {
    return first == second;
  }

  public static Object attempt(Supplier<?> action) {
    try {
      return action.get();
    } catch (RuntimeException e) {
      return e.getClass().getName();
    }
  }

  public static <T> Supplier<T> later(T value) {
    return () -> value;
  }

  public static Object fieldOf(Object object, String name) {
    try {
      Field field = object.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(object);
    } catch (ReflectiveOperationException e) {
      return "no such field";
    }
  }
}
