package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.Weaver;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The code of one class of the application. Each method is read once, when it is first needed. */
final class ClassCode {
  private static final ClassCache<ClassCode> OF_CLASS = new ClassCache<>(ClassCode::new);

  private final Class<?> type;
  private final Map<String, Optional<Effects>> declared = new ConcurrentHashMap<>();
  private final Map<String, List<Effects>> resolved = new ConcurrentHashMap<>();
  private volatile byte @Nullable [] file;
  private volatile @Nullable List<LambdaSite> lambdas;
  private volatile @Nullable List<String> callbacks;

  private ClassCode(Class<?> type) {
    this.type = type;
  }

  static ClassCode of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** The application's code that may run for a call on an object of exactly this class. */
  List<Effects> resolve(String signature) {
    List<Effects> known = resolved.get(signature);
    if (known != null) {
      return known;
    }
    List<Effects> found = resolve(signature, List.of());
    if (!found.contains(Effects.UNREADABLE)) {
      resolved.put(signature, found);
    }
    return found;
  }

  /** As {@link #resolve(String)}, read anew for what is known of the arguments. */
  List<Effects> resolve(String signature, List<Operand> arguments) {
    List<Effects> found = new ArrayList<>();
    for (Class<?> owner : Types.hierarchyOf(type)) {
      Effects effects =
          Provenance.of(owner) == Provenance.APPLICATION
              ? of(owner).method(signature, arguments)
              : null;
      if (effects != null) {
        found.add(effects);
        // Of several default methods, any may be the most specific.
        if (!owner.isInterface() || owner == type) {
          break;
        }
      }
    }
    return found;
  }

  /** The methods that a library may call on this class, apart from those of {@code Object}. */
  List<String> callbacks() {
    List<String> known = callbacks;
    if (known == null) {
      known =
          Types.hierarchyOf(type).stream()
              .filter(
                  parent -> Provenance.of(parent) != Provenance.APPLICATION && parent != Enum.class)
              .flatMap(parent -> Arrays.stream(parent.getDeclaredMethods()))
              .filter(
                  method ->
                      (method.getModifiers()
                              & (Modifier.STATIC | Modifier.PRIVATE | Modifier.FINAL))
                          == 0)
              .filter(
                  method -> !method.getName().matches("equals|hashCode|toString|clone|finalize"))
              .map(method -> method.getName() + Type.getMethodDescriptor(method))
              .distinct()
              .toList();
      callbacks = known;
    }
    return known;
  }

  /** The methods that a serializer may call on this class. */
  List<String> getters() {
    return Types.hierarchyOf(type).stream()
        .filter(parent -> Provenance.of(parent) == Provenance.APPLICATION)
        .flatMap(parent -> Arrays.stream(parent.getDeclaredMethods()))
        .filter(
            method ->
                method.getParameterCount() == 0
                    && !Modifier.isStatic(method.getModifiers())
                    && (method.getName().matches("(get|is)[A-Z].*")
                        || Arrays.stream(method.getAnnotations())
                            .anyMatch(
                                mark ->
                                    Provenance.of(mark.annotationType()) == Provenance.REFLECTIVE)))
        .map(method -> method.getName() + Type.getMethodDescriptor(method))
        .toList();
  }

  /** The class's lambda expressions, or null if its code cannot be read. */
  @Nullable List<LambdaSite> lambdas() {
    byte[] bytes = lambdas == null ? file() : null;
    if (bytes != null) {
      ClassNode all = new ClassNode();
      ClassFile.reader(bytes).accept(all, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      List<LambdaSite> found = new ArrayList<>();
      for (MethodNode method : all.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof InvokeDynamicInsnNode site && LambdaSite.isOne(site)) {
            found.add(LambdaSite.of(site, type));
          }
        }
      }
      lambdas = found;
    }
    return lambdas;
  }

  /** Returns null if the class has no such method, or an abstract one. */
  private @Nullable Effects method(String signature, List<Operand> arguments) {
    Optional<Effects> known = arguments.isEmpty() ? declared.get(signature) : null;
    if (known == null) {
      byte[] bytes = file();
      if (bytes == null) {
        return Effects.UNREADABLE;
      }
      Optional<Effects> read = Optional.ofNullable(read(bytes, signature, arguments));
      known = arguments.isEmpty() ? declared.computeIfAbsent(signature, unused -> read) : read;
    }
    return known.orElse(null);
  }

  /** The instructions of a method of this very class, or null if they cannot be had. */
  @Nullable MethodNode body(String signature) {
    byte[] bytes = file();
    return bytes == null ? null : find(bytes, signature);
  }

  private @Nullable Effects read(byte[] bytes, String wanted, List<Operand> arguments) {
    MethodNode method = find(bytes, wanted);
    if (method == null) {
      return null;
    }
    return Modifier.isNative(method.access)
        ? Effects.UNREADABLE
        : MethodReader.read(method, type, arguments);
  }

  private static @Nullable MethodNode find(byte[] bytes, String wanted) {
    ClassNode one =
        new ClassNode(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String generic, String[] thrown) {
            return wanted.equals(name + descriptor) && !Modifier.isAbstract(access)
                ? super.visitMethod(access, name, descriptor, generic, thrown)
                : null;
          }
        };
    ClassFile.reader(bytes).accept(one, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return one.methods.isEmpty() ? null : one.methods.get(0);
  }

  /** A class that was made in memory has no file, but an agent can get one from the JVM. */
  private byte @Nullable [] file() {
    if (file == null) {
      ComparedValues.addFrom(type);
      file = ClassFile.of(type);
    }
    if (file == null && AgentStatus.seesHandOffs()) {
      file = Weaver.classFileOf(type);
    }
    return file;
  }
}
