package dev.pathmemo.disk;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tables and trees behind a set or map. A wrapper, a descending view or a union hides them, but
 * still finds and orders its elements as they do. What cannot be traced to them is refused.
 */
final class Sources {
  enum Rule {
    LINKED,
    HASHED,
    /** Hashed, in an order that each JVM picks at random. */
    SALTED,
    TREE,
    /** A class of the application or of another library, which may find elements in any way. */
    FOREIGN
  }

  /**
   * @param holder a set or map
   * @param comparator a tree's comparator or its serial form, or null
   */
  record Source(Rule rule, Object holder, @Nullable Object comparator) {
    Set<?> keys() {
      return keysOf(holder);
    }
  }

  private static final String GUAVA = CollectionShapes.GUAVA;
  private static final String SALTED = "java.util.ImmutableCollections";
  private static final Pattern WRAPPERS =
      Pattern.compile(
          "java\\.util\\.Collections\\$(Unmodifiable|Synchronized|Checked|(Sequenced)?SetFrom).*");

  /** These classes, and the views nested in them, go by {@code equals}. */
  private static final Map<String, Rule> TABLES =
      Map.ofEntries(
          Map.entry("java.util.HashMap", Rule.HASHED),
          Map.entry("java.util.HashSet", Rule.HASHED),
          Map.entry("java.util.Hashtable", Rule.HASHED),
          Map.entry("java.util.Properties", Rule.HASHED),
          Map.entry("java.util.WeakHashMap", Rule.HASHED),
          Map.entry("java.util.concurrent.ConcurrentHashMap", Rule.HASHED),
          Map.entry("java.lang.ProcessEnvironment", Rule.HASHED),
          Map.entry(SALTED, Rule.SALTED),
          Map.entry("java.util.LinkedHashMap", Rule.LINKED),
          Map.entry("java.util.LinkedHashSet", Rule.LINKED),
          Map.entry("java.util.EnumMap", Rule.LINKED),
          Map.entry("java.util.RegularEnumSet", Rule.LINKED),
          Map.entry("java.util.JumboEnumSet", Rule.LINKED),
          Map.entry("java.util.concurrent.CopyOnWriteArraySet", Rule.LINKED));

  final List<Source> found = new ArrayList<>();

  /** How Guava's views combine them, and by which comparators of their own. */
  final List<String> operations = new ArrayList<>();

  final List<Object> comparators = new ArrayList<>();

  /** Whether a view hands what it is asked for to a predicate or function. */
  boolean callsBack;

  private final boolean withSubtracted;
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>(4));

  /**
   * @param withSubtracted whether to take in the second set of an intersection or difference. While
   *     the first goes by {@code equals}, that only takes elements away, whatever its rule.
   */
  Sources(Object setOrMap, boolean withSubtracted) {
    this.withSubtracted = withSubtracted;
    visit(setOrMap);
  }

  static Set<?> keysOf(Object setOrMap) {
    return setOrMap instanceof Map<?, ?> map ? map.keySet() : (Set<?>) setOrMap;
  }

  static boolean isGuavaHashTable(String className) {
    return className.startsWith(GUAVA)
        && className.contains("Immutable")
        && !className.contains("Sorted")
        && !(className.contains("Multi") && className.endsWith("EntrySet"));
  }

  private void visit(Object part) {
    Object object = Tracked.original(part);
    String name = object.getClass().getName();
    boolean setOrMap = object instanceof Set<?> || object instanceof Map<?, ?>;
    if (!visited.add(object)) {
      return;
    } else if (name.startsWith("java.util.IdentityHashMap")
        || name.equals("com.google.common.base.Equivalence$Identity")) {
      throw new Refusal("compares by identity, which cannot be stored. Copy it to a list.");
    } else if (object instanceof Comparator<?>) {
      comparators.add(object);
    } else if (name.startsWith(GUAVA)) {
      guava(object, name, setOrMap);
    } else if (setOrMap && !Platform.owns(object.getClass())) {
      add(Rule.FOREIGN, object, null);
    } else if (setOrMap) {
      jdk(object, name);
    }
  }

  private void jdk(Object object, String name) {
    Rule rule = TABLES.get(object.getClass().getNestHost().getName());
    if (rule != null) {
      add(rule, object, null);
    } else if (object instanceof Serializable && WRAPPERS.matcher(name).matches()) {
      SerialParts.of(object).forEach(part -> wrapped(object, part));
    } else if (name.startsWith("java.util.Collections$Singleton")) {
      add(Rule.LINKED, object, null);
    } else if (!addTree(object) && !keysOf(object).isEmpty()) {
      closed(object);
    }
  }

  /** A collection that has a serial form comes only as that, and its wrapper stands for it. */
  private void wrapped(Object wrapper, Object part) {
    String name = part.getClass().getName();
    if (part instanceof Set<?> || part instanceof Map<?, ?>) {
      visit(part);
    } else if (name.equals("java.util.CollSer")) {
      add(Rule.SALTED, wrapper, null);
    } else if (name.equals("java.util.EnumSet$SerializationProxy") || isGuavaForm(part)) {
      Object comparator = comparatorIn(part);
      add(comparator == null ? Rule.LINKED : Rule.TREE, wrapper, comparator);
    } else {
      throw cannotOpen(wrapper);
    }
  }

  private void closed(Object view) {
    Probe probe = Probe.of(keysOf(view));
    Spliterator<?> elements = keysOf(view).spliterator();
    if (probe.wasAskedDirectly()) {
      Rule table = probe.wasAskedBy(SALTED) ? Rule.SALTED : Rule.LINKED;
      add(probe.wasCompared() ? Rule.TREE : table, view, null);
    } else if (elements.hasCharacteristics(Spliterator.SORTED)) {
      add(Rule.TREE, view, elements.getComparator());
    } else {
      throw cannotOpen(view);
    }
  }

  private void guava(Object view, String name, boolean setOrMap) {
    if (setOrMap && (name.contains("Immutable") || name.contains("Contiguous")) && addTree(view)) {
      return;
    } else if (isGuavaHashTable(name) || view instanceof List<?>) {
      if (setOrMap) {
        add(Rule.LINKED, view, null);
      }
      return;
    }
    Method maker = view.getClass().getEnclosingMethod();
    String operation = maker != null ? maker.getName() : view.getClass().getSimpleName();
    operations.add(operation);
    boolean subtracts = operation.equals("intersection") || operation.equals("difference");
    for (Class<?> type = view.getClass();
        type.getName().startsWith(GUAVA);
        type = type.getSuperclass()) {
      Field[] fields = type.getDeclaredFields();
      Arrays.sort(fields, Comparator.comparing(Field::getName));
      for (Field field : fields) {
        if (mayHoldSource(field)
            && (withSubtracted || !subtracts || !field.getName().endsWith("set2"))) {
          follow(field, view);
        }
      }
    }
  }

  /** Leaves out elements, and the views that a collection makes of itself when first asked. */
  private static boolean mayHoldSource(Field field) {
    int modifiers = field.getModifiers();
    return !Modifier.isStatic(modifiers)
        && (field.getType() != Object.class || field.getName().equals("delegate"))
        && (Modifier.isFinal(modifiers) || !Collection.class.isAssignableFrom(field.getType()));
  }

  private void follow(Field field, Object view) {
    if (!field.trySetAccessible()) {
      throw new Refusal(
          "is a view in Guava's closed module, and may hide a comparator. Copy it to an immutable or"
              + " linked collection, or run with --add-opens"
              + " com.google.common/com.google.common.collect="
              + (getClass().getModule().isNamed()
                  ? getClass().getModule().getName()
                  : "ALL-UNNAMED")
              + ".");
    }
    Object part = FieldShapes.read(field, view);
    String type = field.getType().getSimpleName();
    if (part == null) {
      return;
    } else if (type.equals("EntryTransformer")) {
      // Guava's own passes on the value alone.
      callsBack |= !part.getClass().getName().startsWith(GUAVA);
    } else if (type.equals("Predicate") || type.equals("Function")) {
      callsBack = true;
    } else {
      visit(part);
    }
  }

  private boolean addTree(Object object) {
    if (object instanceof SortedSet<?> set) {
      add(Rule.TREE, set, set.comparator());
    } else if (object instanceof SortedMap<?, ?> map) {
      add(Rule.TREE, map, map.comparator());
    } else {
      return false;
    }
    return true;
  }

  private void add(Rule rule, Object holder, @Nullable Object comparator) {
    if (!keysOf(holder).isEmpty()) {
      found.add(new Source(rule, holder, comparator));
    }
  }

  private static @Nullable Object comparatorIn(Object form) {
    for (Object part : SerialParts.of(form)) {
      if (part instanceof Comparator<?> || part instanceof SerializedLambda) {
        return part;
      } else if (isGuavaForm(part)) {
        return comparatorIn(part);
      }
    }
    return null;
  }

  private static boolean isGuavaForm(Object part) {
    String name = part.getClass().getName();
    return name.startsWith(GUAVA) && name.endsWith("SerializedForm");
  }

  private static Refusal cannotOpen(Object view) {
    return new Refusal(
        "is a view that cannot be opened ("
            + view.getClass().getName()
            + "), and may hide a comparator. Pass the collection behind it, or copy it to a linked"
            + " one.");
  }
}
