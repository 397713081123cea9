package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbered properties of one class, at most 64: fields, attributes or a wrapper's slots. */
public final class Layout {
  private static final int SHARED_USAGES = 32;

  /** Making a test takes about as long as this many comparisons with boxes lose. */
  private static final int USES_BEFORE_A_TEST = 1_000;

  /** The exact class of the objects, if there is just one. */
  final @Nullable Class<?> type;

  private final Step[] steps;
  private final Class<?>[] declaredTypes;
  private final Getters.Reader reader;

  /** The properties whose reads cannot be seen, and so are assumed. */
  public final long unseen;

  /** Written without a lock: a usage is immutable, and a lost write only costs a copy. */
  private final @Nullable PropertyUsage[] flatUsages = new PropertyUsage[SHARED_USAGES];

  /** For each property that is often compared. Written without a lock, like the count. */
  private final @Nullable MethodHandle[] tests;

  private @Nullable Getters getters;
  private int uses;

  /** The layout of a wrapper, whose slots can hold anything. */
  public Layout(List<String> names, Getters.Reader reader) {
    this(null, names, reader, 0);
  }

  /** The layout of a class with fields or attributes. */
  public Layout(Class<?> type, Getters getters, Getters.Reader reader, long unseen) {
    this(type, getters.names(), reader, unseen);
    this.getters = getters;
    Arrays.setAll(declaredTypes, getters::type);
    Arrays.setAll(steps, i -> Step.property(getters.names().get(i), getters.type(i).isPrimitive()));
  }

  private Layout(@Nullable Class<?> type, List<String> names, Getters.Reader reader, long unseen) {
    this.type = type;
    this.declaredTypes = Collections.nCopies(names.size(), Object.class).toArray(new Class<?>[0]);
    this.steps = names.stream().map(Step::property).toArray(Step[]::new);
    this.reader = reader;
    this.tests = new MethodHandle[names.size()];

    this.unseen = unseen;
  }

  public int count() {
    return steps.length;
  }

  public Step step(int property) {
    return steps[property];
  }

  public @Nullable Object get(Object owner, int property) {
    return reader.get(owner, property);
  }

  /** Whether a property is the same in two objects, as {@link Values#same} has it. */
  boolean agree(Object first, Object second, int property) {
    MethodHandle test = tests[property];
    if (test != null) {
      try {
        return (boolean) test.invokeExact(first, second);
      } catch (Throwable e) {
        throw Getters.<RuntimeException>rethrow(e);
      }
    }
    // A reader changes only what is declared as an Object.
    if (getters != null && declaredTypes[property] != Object.class && ++uses > USES_BEFORE_A_TEST) {
      tests[property] = Sameness.of(getters.handle(property));
    }
    return Values.same(get(first, property), get(second, property));
  }

  public Class<?> declaredType(int property) {
    return declaredTypes[property];
  }

  /**
   * The usage that compares these properties by identity. A list of many tasks needs only a few.
   */
  public PropertyUsage flatUsage(long mask) {
    int index = (int) ((mask * 0x9E3779B97F4A7C15L) >>> 40) & (SHARED_USAGES - 1);
    PropertyUsage usage = flatUsages[index];
    if (usage == null || usage.mask != mask) {
      usage = new PropertyUsage(this, mask, null);
      flatUsages[index] = usage;
    }
    return usage;
  }
}
