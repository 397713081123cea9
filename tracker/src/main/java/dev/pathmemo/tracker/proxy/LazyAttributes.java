package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lazy attributes of Immutables and AutoValue. Their fields say whether a value has been
 * computed yet, which differs between equal objects. So they count by what their getters return.
 *
 * <p>A style can give a getter any name, so it is known by its code: it fills a field, and ends by
 * reading it. The other fields that it sets are flags. Comparing fields as they are is always
 * right, and is what happens to those that are not recognised.
 */
public final class LazyAttributes {
  private static final ClassCache<Map<String, MethodHandle>> GETTERS =
      new ClassCache<>(LazyAttributes::find);

  private LazyAttributes() {}

  /** The class's field getters, with the attribute's getter in place of a lazy field's. */
  public static Getters gettersOf(Fields fields) {
    Getters getters = fields.getters();
    for (int i = 0; i < fields.all().size(); i++) {
      MethodHandle getter = getterOf(fields.all().get(i));
      getters = getter == null ? getters : getters.with(i, getter);
    }
    return getters;
  }

  /** Returns the getter that fills a field, a constant for a flag, and else null. */
  public static @Nullable MethodHandle getterOf(Field field) {
    return Modifier.isTransient(field.getModifiers())
        ? GETTERS.get(field.getDeclaringClass()).get(field.getName())
        : null;
  }

  private static Map<String, MethodHandle> find(Class<?> type) {
    boolean isGenerated =
        type.getSimpleName().contains("AutoValue_") || ValueType.sourceOf(type) != null;
    MethodHandles.Lookup lookup = isGenerated ? Access.lookupIn(type) : null;
    byte[] file = lookup == null ? null : ClassFile.of(type);
    try {
      return lookup == null || file == null ? Map.of() : findIn(file, lookup);
    } catch (ReflectiveOperationException anotherVersionOfTheFile) {
      return Map.of();
    }
  }

  private static Map<String, MethodHandle> findIn(byte[] file, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    Class<?> type = lookup.lookupClass();
    ClassNode code = ClassFile.tree(file);
    code.methods.removeIf(method -> method.name.equals("<init>"));
    Map<String, MethodHandle> getters = new HashMap<>();
    Set<String> flags = new HashSet<>();
    Set<String> usedElsewhere = new HashSet<>();
    for (MethodNode method : code.methods) {
      Set<String> used = new HashSet<>();
      Set<String> written = new HashSet<>();
      FieldInsnNode lastRead = null;
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof FieldInsnNode use && use.owner.equals(code.name)) {
          used.add(use.name);
          lastRead = use.getOpcode() == Opcodes.GETFIELD ? use : lastRead;
          if (use.getOpcode() == Opcodes.PUTFIELD) {
            written.add(use.name);
          }
        }
      }
      flags.addAll(written);
      if (lastRead != null
          && written.contains(lastRead.name)
          && method.desc.equals("()" + lastRead.desc)) {
        MethodType returns = MethodType.methodType(type.getDeclaredField(lastRead.name).getType());
        getters.put(lastRead.name, lookup.findVirtual(type, method.name, returns));
      } else {
        usedElsewhere.addAll(used);
      }
    }
    flags.removeAll(getters.keySet());
    // Otherwise one of them is a lazy field whose getter was not found, which needs its flag.
    if (Collections.disjoint(flags, usedElsewhere)) {
      for (String flag : flags) {
        Class<?> held = type.getDeclaredField(flag).getType();
        getters.put(flag, MethodHandles.empty(MethodType.methodType(held, type)));
      }
    }
    return getters;
  }
}
