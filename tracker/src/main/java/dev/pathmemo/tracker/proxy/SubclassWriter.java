package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.asm.ClassWriter;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Generates a view that extends a library's abstract collection class, in that class's package. Its
 * constructor takes a pair: a view with the JDK's interface, which answers some methods, and a
 * {@code Supplier} of the original, which answers the other abstract ones. The rest is inherited.
 */
public final class SubclassWriter implements Opcodes {
  private static final String PAIR = Type.getDescriptor(Map.Entry.class);

  private final Class<?> parent;
  private final String name;
  private final ClassWriter writer;

  private SubclassWriter(Class<?> parent) {
    this.parent = parent;
    this.name = Emit.uniqueName(parent, "View");
    this.writer = Emit.startClass(name, parent, List.of(StandIn.class));
  }

  /**
   * Defines the class.
   *
   * @param answered the names of the interface's methods that go to the inner view
   * @param denied the names of the methods that return false
   * @param forwarded the names of further methods that go to the original
   */
  @SuppressWarnings("unchecked")
  public static Generated<Map.Entry<Object, Supplier<Object>>> define(
      MethodHandles.Lookup lookup,
      Class<?> face,
      Set<String> answered,
      Set<String> denied,
      Set<String> forwarded)
      throws ReflectiveOperationException {
    SubclassWriter view = new SubclassWriter(lookup.lookupClass());
    view.writeConstructor();
    Map<String, Method> methods = new HashMap<>();
    for (Class<?> c = view.parent; c != null; c = c.getSuperclass()) {
      Stream.of(c.getDeclaredMethods()).forEach(m -> methods.putIfAbsent(Emit.signature(m), m));
    }
    Stream.of(face.getMethods()).forEach(m -> methods.putIfAbsent(Emit.signature(m), m));
    for (Method method : methods.values()) {
      int modifiers = method.getModifiers();
      if (answered.contains(method.getName())
          && Modifier.isPublic(modifiers)
          && !Modifier.isFinal(modifiers)
          && !Modifier.isStatic(modifiers)) {
        view.writeCall(method, "getKey", face);
      } else if (denied.contains(method.getName())) {
        MethodVisitor code = Emit.startMethod(view.writer, method.getName(), "()Z");
        code.visitInsn(ICONST_0);
        Emit.finish(code, boolean.class);
      } else if (Modifier.isAbstract(modifiers)
          || (forwarded.contains(method.getName())
              && Modifier.isPublic(modifiers)
              && !Modifier.isFinal(modifiers))) {
        view.writeCall(method, "getValue", view.parent);
      }
    }
    view.writeCall(StandIn.class.getMethod("pathmemo$handle"), "getKey", StandIn.class);
    return Emit.define(
        lookup::defineClass,
        view.writer,
        view.name,
        (Class<Map.Entry<Object, Supplier<Object>>>) (Class<?>) Map.Entry.class);
  }

  private void writeConstructor() {
    writer.visitField(ACC_PRIVATE | ACC_FINAL | ACC_TRANSIENT, "pair", PAIR, null, null);
    MethodVisitor code = Emit.startMethod(writer, "<init>", "(" + PAIR + ")V");
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, Type.getInternalName(parent), "<init>", "()V", false);
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitFieldInsn(PUTFIELD, name, "pair", PAIR);
    Emit.finish(code, void.class);
  }

  private void writeCall(Method method, String half, Class<?> target) {
    MethodVisitor code =
        Emit.startMethod(writer, method.getName(), Type.getMethodDescriptor(method));
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, name, "pair", PAIR);
    Emit.call(code, Map.Entry.class, half, "()" + Emit.OBJECT);
    if (target == parent) {
      Emit.cast(code, Supplier.class);
      Emit.call(code, Supplier.class, "get", "()" + Emit.OBJECT);
    }
    Emit.cast(code, target);
    Emit.arguments(code, method, target == parent);
    Emit.call(code, target, method);
    Emit.finish(code, method.getReturnType());
  }
}
