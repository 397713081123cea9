package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.tree.ClassNode;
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
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts a class's hooks in whenever it is retransformed, by us or by another agent: the JVM starts
 * from the unwoven file each time. It also reports what others do to {@link Redefinitions}.
 */
final class HookTransformer implements ClassFileTransformer {
  /** The hooks of one class. Each map holds fields by the internal name of their class. */
  static final class Plan {
    /** What the JVM is known to have accepted. */
    volatile Map<String, Map<String, WovenField>> installed = Map.of();

    /** What to put in: more than is installed while a weaving is under way. */
    volatile Map<String, Map<String, WovenField>> wanted = installed;

    /** Woven fields of its nest that it does not read, but may once it has been redefined. */
    final Map<String, Map<String, WovenField>> inNest = new ConcurrentHashMap<>();

    /** What was last handed to the JVM, which may yet reject it. */
    volatile @Nullable Map<String, Map<String, WovenField>> offered;

    /** The fields that the class uses, or null until the JVM has shown us its code. */
    volatile @Nullable Set<ClassFiles.Reference> references;

    volatile @Nullable ParameterNames parameters;
    volatile @Nullable Throwable failure;

    /** The class's file as the JVM has it, kept only if it was asked for. */
    volatile byte @Nullable [] file;

    volatile boolean keepsFile;

    void noteParameters(Class<?> type) {
      if (parameters == null) {
        parameters = new ParameterNames(type);
      }
    }

    void restoreParameters(ClassNode type) {
      Optional.ofNullable(parameters).ifPresent(names -> names.restore(type));
    }

    boolean needsHooks() {
      return !installed.isEmpty() || (!inNest.isEmpty() && mayRead(inNest));
    }

    boolean mayRead(Map<String, Map<String, WovenField>> fields) {
      Set<ClassFiles.Reference> known = references;
      return known == null || known.stream().anyMatch(reference -> reference.isAmong(fields));
    }
  }

  /** Its subclasses are rewritten whenever a flight recording starts, which changes no result. */
  private static final String FLIGHT_EVENT = "jdk.jfr.Event";

  private final ClassCache<Plan> plans = new ClassCache<>(type -> new Plan());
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

  Plan planOf(Class<?> type) {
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
    Plan plan = planOf(loaded);
    plan.references = null;
    byte[] current = file;
    if (isOurs.get() != null) {
      // Java 17 starts again from the file that it had when the class was first rewritten.
      current = Objects.requireNonNullElse(Redefinitions.settle(loaded), file);
    } else if (loaded.getSuperclass() == null
        || !loaded.getSuperclass().getName().equals(FLIGHT_EVENT)) {
      // Whether the code differs cannot be told, as other transformers may come after this one.
      Redefinitions.announce(loaded, readable(file), installationOf(loaded));
    }
    if (plan.wanted.isEmpty() && plan.inNest.isEmpty() && !plan.keepsFile) {
      return null;
    }
    byte[] woven = rewrite(current, plan, plan.wanted);
    if (woven == null && plan.needsHooks()) {
      // More hooks may not fit in a method that had room for the earlier ones.
      woven = rewrite(current, plan, plan.installed);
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

  private static byte @Nullable [] rewrite(
      byte[] file, Plan plan, Map<String, Map<String, WovenField>> fields) {
    try {
      byte[] mended = RecordRepair.mend(file);
      plan.file = plan.keepsFile ? mended : null;
      plan.references = ClassFiles.fieldsUsedIn(mended);
      Map<String, Map<String, WovenField>> all = new HashMap<>(plan.inNest);
      all.putAll(fields);
      byte[] woven = HookInserter.rewrite(mended, all, plan::restoreParameters);
      plan.offered = fields;
      return woven;
    } catch (RuntimeException | Error e) {
      plan.failure = e;
      return null;
    }
  }
}
