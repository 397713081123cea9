package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.asm.ClassWriter;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Pieces of bytecode that more than one generator needs. */
final class Emit implements Opcodes {
  static final String OBJECT = "Ljava/lang/Object;";
  static final String JSON_VALUE = "Lcom/fasterxml/jackson/annotation/JsonValue;";

  private static final AtomicInteger CLASSES = new AtomicInteger();

  /** Defines classes in one loader and package. */
  interface Definer {
    Class<?> define(byte[] file) throws IllegalAccessException;
  }

  private Emit() {}

  /** A name for a generated class. Two threads may generate for one class, so each is unique. */
  static String uniqueName(Class<?> neighbour, String suffix) {
    return Type.getInternalName(neighbour) + "$Pathmemo" + suffix + CLASSES.incrementAndGet();
  }

  static ClassWriter startClass(String name, Class<?> parent, Collection<Class<?>> interfaces) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] names = interfaces.stream().map(Type::getInternalName).toArray(String[]::new);
    writer.visit(
        V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, Type.getInternalName(parent), names);
    return writer;
  }

  static MethodVisitor startMethod(ClassWriter writer, String name, String descriptor) {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
    code.visitCode();
    return code;
  }

  /** Returns the value on the stack, cast to the method's return type if it is a reference. */
  static void finish(MethodVisitor code, Class<?> returned) {
    if (!returned.isPrimitive()) {
      cast(code, returned);
    }
    code.visitInsn(Type.getType(returned).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  static void cast(MethodVisitor code, Class<?> type) {
    if (type != Object.class) {
      code.visitTypeInsn(CHECKCAST, Type.getInternalName(type));
    }
  }

  /** Pushes a method's arguments, with originals in place of stand-ins if so asked. */
  static void arguments(MethodVisitor code, Method method, boolean released) {
    int local = 1;
    for (Class<?> parameter : method.getParameterTypes()) {
      Type type = Type.getType(parameter);
      code.visitVarInsn(type.getOpcode(ILOAD), local);
      local += type.getSize();
      if (released && !Values.holdsOnlyValues(parameter)) {
        code.visitMethodInsn(
            INVOKESTATIC,
            Type.getInternalName(StandIn.class),
            "release",
            "(" + OBJECT + ")" + OBJECT,
            true);
        cast(code, parameter);
      }
    }
  }

  static void call(MethodVisitor code, Class<?> owner, Method method) {
    call(code, owner, method.getName(), Type.getMethodDescriptor(method));
  }

  static void call(MethodVisitor code, Class<?> owner, String name, String descriptor) {
    code.visitMethodInsn(
        owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL,
        Type.getInternalName(owner),
        name,
        descriptor,
        owner.isInterface());
  }

  /** The interfaces that a class and its superclasses name. */
  static Set<Class<?>> interfacesOf(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      found.addAll(List.of(c.getInterfaces()));
    }
    return found;
  }

  static String signature(Method method) {
    return method.getName() + Type.getMethodDescriptor(method);
  }

  /**
   * Defines a class with a one-argument constructor, and returns a function that calls it. The
   * function is generated too, so that making a stand-in is a plain {@code new}.
   */
  @SuppressWarnings("unchecked")
  static <A> Generated<A> define(
      Definer definer, ClassWriter writer, String name, Class<A> parameter)
      throws ReflectiveOperationException {
    Class<?> type = definer.define(writer.toByteArray());
    Class.forName(type.getName(), true, type.getClassLoader());
    ClassWriter factory = startClass(name + "$Factory", Object.class, List.of(Function.class));
    MethodVisitor code = startMethod(factory, "<init>", "()V");
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    finish(code, void.class);
    code = startMethod(factory, "apply", "(" + OBJECT + ")" + OBJECT);
    code.visitTypeInsn(NEW, name);
    code.visitInsn(DUP);
    code.visitVarInsn(ALOAD, 1);
    cast(code, parameter);
    code.visitMethodInsn(
        INVOKESPECIAL, name, "<init>", "(" + Type.getDescriptor(parameter) + ")V", false);
    finish(code, Object.class);
    Constructor<?> constructor = definer.define(factory.toByteArray()).getConstructor();
    constructor.setAccessible(true);
    return new Generated<>(type, (Function<A, Object>) constructor.newInstance());
  }
}
