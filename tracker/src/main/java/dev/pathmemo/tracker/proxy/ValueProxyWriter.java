package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.asm.ClassWriter;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.Interceptor;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Generates the proxy for a {@link ValueType}. Methods that the user wrote are not overridden: they
 * run on the proxy, so that what they read is recorded.
 */
public final class ValueProxyWriter implements Opcodes {
  private static final String INTERCEPTOR = Type.getDescriptor(Interceptor.class);
  private static final String JSON_SERIALIZE =
      "Lcom/fasterxml/jackson/databind/annotation/JsonSerialize;";

  private final ValueType type;
  private final String name;
  private final ClassWriter writer;

  private ValueProxyWriter(ValueType type) {
    this.type = type;
    this.name = Emit.uniqueName(type.declared(), "Proxy");
    Set<Class<?>> interfaces = Emit.interfacesOf(type.generated());
    if (!type.declared().isInterface()) {
      interfaces.removeAll(Emit.interfacesOf(type.declared()));
    }
    interfaces.add(StandIn.class);
    this.writer = Emit.startClass(name, parent(), interfaces);
  }

  /** Defines the proxy class beside the abstract type, and returns its constructor. */
  public static Generated<Interceptor> define(ValueType type, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    ValueProxyWriter proxy = new ValueProxyWriter(type);
    proxy.writeConstructor();
    for (int i = 0; i < type.attributes().size(); i++) {
      proxy.writeAttribute(type.attributes().get(i), i);
    }
    type.others().forEach(proxy::writeOther);
    proxy.writeObjectMethods();
    proxy.writeTripwire();
    return Emit.define(lookup::defineClass, proxy.writer, proxy.name, Interceptor.class);
  }

  private Class<?> parent() {
    return type.declared().isInterface() ? Object.class : type.declared();
  }

  private void writeConstructor() {
    writer.visitField(
        ACC_PRIVATE | ACC_FINAL | ACC_TRANSIENT, "interceptor", INTERCEPTOR, null, null);
    MethodVisitor code = Emit.startMethod(writer, "<init>", "(" + INTERCEPTOR + ")V");
    // Set before the superclass's constructor runs, which may call an attribute.
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitFieldInsn(PUTFIELD, name, "interceptor", INTERCEPTOR);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, Type.getInternalName(parent()), "<init>", "()V", false);
    Emit.finish(code, void.class);
    Emit.finish(start("pathmemo$handle", "()" + Type.getDescriptor(Handle.class)), Handle.class);
  }

  private void writeAttribute(Method getter, int index) {
    Class<?> returned = getter.getReturnType();
    MethodVisitor code = start(getter.getName(), Type.getMethodDescriptor(getter));
    boolean stored = Modifier.isAbstract(getter.getModifiers());
    if (Values.holdsOnlyValues(returned)) {
      code.visitLdcInsn(index);
      intercept(code, "touch", "(I)V");
      callOriginal(code, getter);
    } else if (stored) {
      callOriginal(code, getter);
      code.visitLdcInsn(index);
      intercept(code, "read", "(" + Emit.OBJECT + "I)" + Emit.OBJECT);
    } else {
      code.visitLdcInsn(index);
      intercept(code, "compute", "(I)" + Emit.OBJECT);
    }
    Emit.finish(code, returned);
  }

  private void callOriginal(MethodVisitor code, Method getter) {
    loadInterceptor(code);
    intercept(code, "original", "()" + Emit.OBJECT);
    Emit.cast(code, type.declared());
    Emit.call(code, type.declared(), getter);
  }

  private void writeOther(Method method) {
    MethodVisitor code = start(method.getName(), Type.getMethodDescriptor(method));
    intercept(code, "release", "()" + Emit.OBJECT);
    Emit.cast(code, type.declared());
    Emit.arguments(code, method, true);
    Emit.call(code, type.declared(), method);
    Emit.finish(code, method.getReturnType());
  }

  private void writeObjectMethods() {
    MethodVisitor equals = start("equals", "(" + Emit.OBJECT + ")Z");
    equals.visitVarInsn(ALOAD, 1);
    intercept(equals, "isEqualTo", "(" + Emit.OBJECT + ")Z");
    Emit.finish(equals, boolean.class);
    forward("hashCode", "hash", int.class);
    forward("toString", "text", String.class);
    if (Stream.concat(type.attributes().stream(), type.others().stream())
        .noneMatch(method -> method.getName().equals("writeReplace"))) {
      forward("writeReplace", "release", Object.class);
    }
  }

  /**
   * A bean property that only a serializer would call. It would order or name the others wrongly.
   */
  private void writeTripwire() {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "getPathmemoProxy", "()Z", null, null);
    // Jackson allows one value method. It takes that before any property, so no filter hides it.
    if (!hasJsonValue(type.declared())) {
      code.visitAnnotation(Emit.JSON_VALUE, true).visitEnd();
      // Hides an inherited "as = ImmutableX.class", which Jackson would refuse for the proxy.
      writer.visitAnnotation(JSON_SERIALIZE, true).visitEnd();
    }
    code.visitCode();
    loadInterceptor(code);
    intercept(code, "inspected", "()V");
    code.visitInsn(ICONST_1);
    Emit.finish(code, boolean.class);
  }

  private static boolean hasJsonValue(@Nullable Class<?> owner) {
    return owner != null
        && (Stream.of(owner.getDeclaredMethods())
                .flatMap(method -> Stream.of(method.getAnnotations()))
                .anyMatch(mark -> Type.getDescriptor(mark.annotationType()).equals(Emit.JSON_VALUE))
            || hasJsonValue(owner.getSuperclass())
            || Stream.of(owner.getInterfaces()).anyMatch(ValueProxyWriter::hasJsonValue));
  }

  private void forward(String method, String target, Class<?> returned) {
    String descriptor = "()" + Type.getDescriptor(returned);
    MethodVisitor code = start(method, descriptor);
    intercept(code, target, descriptor);
    Emit.finish(code, returned);
  }

  /** Starts a method with the interceptor on the stack. */
  private MethodVisitor start(String method, String descriptor) {
    MethodVisitor code = Emit.startMethod(writer, method, descriptor);
    loadInterceptor(code);
    return code;
  }

  private void loadInterceptor(MethodVisitor code) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, name, "interceptor", INTERCEPTOR);
  }

  private static void intercept(MethodVisitor code, String method, String descriptor) {
    Emit.call(code, Interceptor.class, method, descriptor);
  }
}
