package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.asm.ClassWriter;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Generates a subclass of a hand-written base that has all the interfaces of another class. It
 * forwards each of their methods that the base does not answer itself.
 */
public final class ForwardingWriter implements Opcodes {
  /**
   * Where a method goes.
   *
   * @param target the name of the base's method that returns the object to call
   * @param through the interface to call it through, or null for the one being implemented
   * @param releasesArguments whether stand-ins among the arguments are replaced by originals
   */
  public record Route(String target, @Nullable Class<?> through, boolean releasesArguments) {}

  private ForwardingWriter() {}

  /**
   * Defines the class beside the lookup's class, which is the base, and returns its constructor.
   */
  public static <A> Generated<A> define(
      MethodHandles.Lookup lookup,
      Class<?> base,
      Class<A> parameter,
      Class<?> imitated,
      Function<Method, Route> routes)
      throws ReflectiveOperationException {
    Set<Class<?>> interfaces = Emit.interfacesOf(imitated);
    interfaces.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    String name = Emit.uniqueName(base, imitated.getSimpleName());
    ClassWriter writer = Emit.startClass(name, base, interfaces);

    String constructor = "(" + Type.getDescriptor(parameter) + ")V";
    MethodVisitor code = Emit.startMethod(writer, "<init>", constructor);
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitMethodInsn(INVOKESPECIAL, Type.getInternalName(base), "<init>", constructor, false);
    Emit.finish(code, void.class);

    Map<String, Method> answered = new HashMap<>();
    Set<String> written = new HashSet<>();
    for (Method method : base.getMethods()) {
      answered.put(nameAndParameters(method), method);
      written.add(Emit.signature(method));
    }
    for (Class<?> type : interfaces) {
      for (Method method : type.getMethods()) {
        if (!Modifier.isStatic(method.getModifiers()) && written.add(Emit.signature(method))) {
          code = Emit.startMethod(writer, method.getName(), Type.getMethodDescriptor(method));
          code.visitVarInsn(ALOAD, 0);
          Method own = answered.get(nameAndParameters(method));
          if (own == null) {
            forward(code, base, type, method, routes.apply(method));
          } else {
            Emit.arguments(code, method, false);
            Emit.call(code, base, own);
          }
          Emit.finish(code, method.getReturnType());
        }
      }
    }
    writeJsonValue(writer);
    return Emit.define(lookup, writer, name, parameter);
  }

  /** Has Jackson write the original, where it would otherwise list this class's own getters. */
  private static void writeJsonValue(ClassWriter writer) {
    MethodVisitor code =
        writer.visitMethod(ACC_PUBLIC, "pathmemo$json", "()" + Emit.OBJECT, null, null);
    code.visitAnnotation(Emit.JSON_VALUE, true).visitEnd();
    code.visitCode();
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(
        INVOKESTATIC,
        Type.getInternalName(StandIn.class),
        "release",
        "(" + Emit.OBJECT + ")" + Emit.OBJECT,
        true);
    Emit.finish(code, Object.class);
  }

  private static void forward(
      MethodVisitor code, Class<?> base, Class<?> type, Method method, Route route) {
    Class<?> through = route.through == null ? type : route.through;
    Emit.call(code, base, route.target, "()" + Emit.OBJECT);
    Emit.cast(code, through);
    Emit.arguments(code, method, route.releasesArguments);
    Emit.call(code, through, method);
  }

  private static String nameAndParameters(Method method) {
    return method.getName() + Arrays.toString(method.getParameterTypes());
  }
}
