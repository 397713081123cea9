package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Constants;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.usage.Properties;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.Step;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The properties of one class, with what a run needs to record reads of them. */
public final class Layout implements Properties {
  private static final int SHARED_USAGES = 32;

  private final Step[] steps;
  private final Class<?>[] declaredTypes;
  private final Reader reader;
  private final Constants constants;

  /** The properties whose reads cannot be seen, and so are assumed. */
  final long unseen;

  /** Written without a lock: a usage is immutable, and a lost write only costs a copy. */
  private final @Nullable PropertyUsage[] flatUsages = new PropertyUsage[SHARED_USAGES];

  /** Reads one property of an object. */
  public interface Reader {
    @Nullable Object get(Object owner, int property);
  }

  /** The layout of a wrapper, whose slots can hold anything. */
  public Layout(List<String> names, Reader reader) {
    this(names, reader, Constants.NONE, 0);
  }

  /** The layout of a class with fields or attributes. */
  public Layout(Getters getters, Constants constants, long unseen) {
    this(getters.names(), getters::get, constants, unseen);
    Arrays.setAll(declaredTypes, getters::type);
  }

  private Layout(List<String> names, Reader reader, Constants constants, long unseen) {
    this.declaredTypes = Collections.nCopies(names.size(), Object.class).toArray(new Class<?>[0]);
    this.steps = names.stream().map(Step::property).toArray(Step[]::new);
    this.reader = reader;
    this.constants = constants;
    this.unseen = unseen;
  }

  @Override
  public int count() {
    return steps.length;
  }

  @Override
  public Step step(int property) {
    return steps[property];
  }

  @Override
  public @Nullable Object get(Object owner, int property) {
    return reader.get(owner, property);
  }

  @Override
  public boolean isConstant(Object owner) {
    return constants.include(owner);
  }

  Class<?> declaredType(int property) {
    return declaredTypes[property];
  }

  /**
   * The usage that compares these properties by identity. A list of many tasks needs only a few.
   */
  PropertyUsage flatUsage(long mask) {
    int index = (int) ((mask * 0x9E3779B97F4A7C15L) >>> 40) & (SHARED_USAGES - 1);
    PropertyUsage usage = flatUsages[index];
    if (usage == null || usage.mask() != mask) {
      usage = new PropertyUsage(this, mask, null);
      flatUsages[index] = usage;
    }
    return usage;
  }
}
