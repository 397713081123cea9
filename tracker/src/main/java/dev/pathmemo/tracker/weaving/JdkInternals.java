package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the JDK's closed fields and a lambda's constant pool. It needs a connected agent. */
public final class JdkInternals {
  private static final ClassCache<Optional<Getters>> FIELDS = new ClassCache<>(JdkInternals::open);

  private JdkInternals() {}

  /** The fields of a class of a closed package, or null if they cannot be read. */
  public static @Nullable Getters gettersOf(Class<?> type) {
    return FIELDS.get(type).orElse(null);
  }

  /** The name and descriptor of each method in a class's constant pool; none if that is closed. */
  public static Set<String> methodsNamedBy(Class<?> type) {
    Set<String> methods = new HashSet<>();
    try {
      Class<?> poolType = Class.forName("jdk.internal.reflect.ConstantPool");
      MethodHandles.Lookup inside = lookupIn(poolType);
      Object pool =
          lookupIn(Class.class)
              .findVirtual(Class.class, "getConstantPool", MethodType.methodType(poolType))
              .invoke(type);
      MethodHandle tagAt = inside.unreflect(poolType.getMethod("getTagAt", int.class));
      MethodHandle memberAt = inside.unreflect(poolType.getMethod("getMemberRefInfoAt", int.class));
      int size = (int) inside.unreflect(poolType.getMethod("getSize")).invoke(pool);
      for (int i = 1; i < size; i++) {
        if (tagAt.invoke(pool, i).toString().endsWith("METHODREF")) {
          String[] member = (String[]) memberAt.invoke(pool, i);
          methods.add(member[1] + member[2]);
        }
      }
    } catch (VirtualMachineError e) {
      throw e;
    } catch (Throwable anotherKindOfJvm) {
      methods.clear();
    }
    return methods;
  }

  private static Optional<Getters> open(Class<?> type) {
    try {
      return Optional.of(Getters.of(Fields.declaredBy(type), lookupIn(type)));
    } catch (ReflectiveOperationException | IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static MethodHandles.Lookup lookupIn(Class<?> type)
      throws ReflectiveOperationException, IOException {
    return Relays.lookupIn(type, Weaver.instrumentation());
  }
}
