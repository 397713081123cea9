package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.classfile.Redefinitions;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.security.ProtectionDomain;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts a class's hooks in whenever it is retransformed, by us or by another agent: the JVM starts
 * from the unwoven file each time. It also reports what others do to {@link Redefinitions}.
 */
final class HookTransformer implements ClassFileTransformer {
  /** Its subclasses are rewritten whenever a flight recording starts, which changes no result. */
  private static final String FLIGHT_EVENT = "jdk.jfr.Event";

  private final ClassCache<HookPlan> plans = new ClassCache<>(HookPlan::new);
  private final ThreadLocal<@Nullable Boolean> isOurs = new ThreadLocal<>();

  /** The JVM's count of a class's redefinitions, which is the only sign that one has ended. */
  private volatile @Nullable VarHandle redefinedCount;

  void prepare(Instrumentation agent) throws IOException {
    try {
      redefinedCount =
          Relays.lookupIn(Class.class, agent)
              .findVarHandle(Class.class, "classRedefinedCount", int.class);
    } catch (ReflectiveOperationException anotherKindOfJvm) {
      // A change then counts from when it is announced.
    }
  }

  /** Retransforms classes for our own ends, which is no change to their code. */
  void retransform(Instrumentation agent, Class<?>... types) throws UnmodifiableClassException {
    isOurs.set(true);
    try {
      agent.retransformClasses(types);
    } finally {
      isOurs.remove();
    }
  }

  HookPlan planOf(Class<?> type) {
    return plans.get(type);
  }

  @Override
  public byte @Nullable [] transform(
      ClassLoader loader,
      String name,
      @Nullable Class<?> loaded,
      ProtectionDomain domain,
      byte[] file) {
    if (loaded == null || Access.isJdk(loaded)) {
      return null;
    }
    HookPlan plan = planOf(loaded);
    plan.uses = null;
    byte[] current = file;
    if (isOurs.get() != null) {
      // Java 17 starts again from the file that it had when the class was first rewritten.
      current = Objects.requireNonNullElse(Redefinitions.settle(loaded), file);
    } else if (loaded.getSuperclass() == null
        || !loaded.getSuperclass().getName().equals(FLIGHT_EVENT)) {
      // Whether the code differs cannot be told, as other transformers may come after this one.
      Redefinitions.announce(loaded, readable(file), installationOf(loaded));
    }
    if (plan.wanted.isEmpty() && !plan.keepsFile) {
      return null;
    }
    byte[] woven = plan.rewrite(current, plan.wanted);
    if (woven == null && plan.needsHooksFor(plan.installed)) {
      // More hooks may not fit in a method that had room for the earlier ones.
      woven = plan.rewrite(current, plan.installed);
      if (woven == null) {
        AgentStatus.noteLostHooks(loaded, plan.failure);
      }
    }
    return woven;
  }

  private static byte[] readable(byte[] file) {
    try {
      return RecordRepair.mend(file);
    } catch (RuntimeException unknownFormat) {
      return file;
    }
  }

  /** Returns a test for whether the JVM has installed the code that it is showing us. */
  private BooleanSupplier installationOf(Class<?> type) {
    VarHandle count = redefinedCount;
    if (count == null) {
      return () -> true;
    }
    int before = (int) count.getVolatile(type);
    WeakReference<Class<?>> weak = new WeakReference<>(type);
    return () -> {
      Class<?> alive = weak.get();
      return alive == null || (int) count.getVolatile(alive) != before;
    };
  }
}
