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
import java.util.LinkedHashSet;
import java.util.List;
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

  private static final class Apart extends ClassLoader {
    private final List<Class<?>> ours;

    Apart(ClassLoader library, List<Class<?>> ours) {
      super(library);
      this.ours = ours;
    }

    Class<?> define(byte[] file) {
      return defineClass(null, file, 0, file.length);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      for (Class<?> type : ours) {
        if (type.getName().equals(name)) {
          return type;
        }
      }
      return super.loadClass(name, resolve);
    }
  }

  private ForwardingWriter() {}

  /** Defines the class beside the lookup's class, which is the base. */
  public static <A> Generated<A> define(
      MethodHandles.Lookup lookup,
      Class<?> base,
      Class<A> parameter,
      Class<?> imitated,
      Function<Method, Route> routes)
      throws ReflectiveOperationException {
    return define(lookup::defineClass, base, parameter, imitated, routes, null);
  }

  /**
   * Defines the class in a loader of its own, which sees both the base and the imitated class.
   *
   * @param equality where {@code equals} goes, or null if the base answers it
   */
  public static <A> Generated<A> defineApart(
      Class<?> base,
      Class<A> parameter,
      Class<?> imitated,
      Function<Method, Route> routes,
      @Nullable Route equality)
      throws ReflectiveOperationException {
    Apart loader = new Apart(imitated.getClassLoader(), List.of(base, parameter, StandIn.class));
    for (Class<?> ours : List.of(base, parameter)) {
      ForwardingWriter.class
          .getModule()
          .addExports(ours.getPackageName(), loader.getUnnamedModule());
    }
    return define(loader::define, base, parameter, imitated, routes, equality);
  }

  /** The interfaces of a class that any code may name. */
  public static Set<Class<?>> publicInterfacesOf(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (Class<?> face : Emit.interfacesOf(type)) {
      if (Modifier.isPublic(face.getModifiers())
          && face.getModule().isExported(face.getPackageName())) {
        found.add(face);
      } else {
        found.addAll(publicInterfacesOf(face));
      }
    }
    return found;
  }

  /** Whether a class that has the public interfaces of this one has all the others too. */
  public static boolean canImitate(Class<?> type) {
    Set<Class<?>> open = publicInterfacesOf(type);
    return Emit.interfacesOf(type).stream()
        .allMatch(face -> open.stream().anyMatch(face::isAssignableFrom));
  }

  private static <A> Generated<A> define(
      Emit.Definer definer,
      Class<?> base,
      Class<A> parameter,
      Class<?> imitated,
      Function<Method, Route> routes,
      @Nullable Route equality)
      throws ReflectiveOperationException {
    Set<Class<?>> interfaces = publicInterfacesOf(imitated);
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
      if (!Modifier.isAbstract(method.getModifiers())) {
        answered.merge(
            nameAndParameters(method),
            method,
            (a, b) -> a.getReturnType().isAssignableFrom(b.getReturnType()) ? b : a);
      }
      // A default method is written out, since one of the interfaces may have another.
      if (!method.getDeclaringClass().isInterface()) {
        written.add(Emit.signature(method));
      }
    }
    for (Class<?> type : interfaces) {
      for (Method method : type.getMethods()) {
        if (!Modifier.isStatic(method.getModifiers()) && written.add(Emit.signature(method))) {
          code = Emit.startMethod(writer, method.getName(), Type.getMethodDescriptor(method));
          code.visitVarInsn(ALOAD, 0);
          Method own = answered.get(nameAndParameters(method));
          // A library may narrow a return type, as of subList, to one that the base's answer is
          // not.
          if (own == null
              || (own.getReturnType() != Object.class
                  && !method.getReturnType().isAssignableFrom(own.getReturnType()))) {
            forward(code, base, type, method, routes.apply(method));
          } else {
            Emit.arguments(code, method, false);
            code.visitMethodInsn(
                INVOKESPECIAL,
                Type.getInternalName(base),
                own.getName(),
                Type.getMethodDescriptor(own),
                false);
          }
          Emit.finish(code, method.getReturnType());
        }
      }
    }
    if (equality != null) {
      Method equals = Object.class.getMethod("equals", Object.class);
      code = Emit.startMethod(writer, "equals", Type.getMethodDescriptor(equals));
      code.visitVarInsn(ALOAD, 0);
      forward(code, base, Object.class, equals, equality);
      Emit.finish(code, boolean.class);
    }
    writeJsonValue(writer);
    return Emit.define(definer, writer, name, parameter);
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
