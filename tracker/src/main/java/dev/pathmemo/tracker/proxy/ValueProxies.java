package dev.pathmemo.tracker.proxy;

import static dev.pathmemo.tracker.proxy.StandInBuilder.forward;
import static dev.pathmemo.tracker.reflect.Members.methodOf;

import dev.pathmemo.tracker.bytebuddy.implementation.FieldAccessor;
import dev.pathmemo.tracker.bytebuddy.implementation.Implementation;
import dev.pathmemo.tracker.bytebuddy.implementation.MethodCall;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.Interceptor;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Generates the proxy for a {@link ValueType}. Methods that the user wrote are not overridden: they
 * run on the proxy, so that what they read is recorded.
 */
public final class ValueProxies {
  private ValueProxies() {}

  /** Defines the proxy class beside the abstract type. */
  public static Generated<Interceptor> define(ValueType type, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    Class<?> declared = type.declared();
    Class<?> parent = declared.isInterface() ? Object.class : declared;
    Set<Class<?>> interfaces = Members.interfacesOf(type.generated());
    interfaces.removeAll(Members.interfacesOf(parent));
    interfaces.add(StandIn.class);
    StandInBuilder proxy =
        new StandInBuilder(declared.getName() + "$PathmemoProxy", parent, interfaces);
    for (int i = 0; i < type.attributes().size(); i++) {
      proxy.add(type.attributes().get(i), attribute(declared, type.attributes().get(i), i));
    }
    for (Method other : type.others()) {
      proxy.add(other, forward(intercept("release"), declared, other, true));
    }
    proxy.add(
        methodOf(StandIn.class, "pathmemo$handle"), FieldAccessor.ofField(StandInBuilder.FIELD));
    proxy.add(methodOf(Object.class, "equals"), intercept("isEqualTo").withAllArguments());
    proxy.add(methodOf(Object.class, "hashCode"), intercept("hash"));
    proxy.add(methodOf(Object.class, "toString"), intercept("text"));
    if (Stream.concat(type.attributes().stream(), type.others().stream())
        .noneMatch(method -> method.getName().equals("writeReplace"))) {
      proxy.add("writeReplace", Object.class, List.of(), intercept("release"));
    }
    return proxy.defineKeeping(Interceptor.class, lookup::defineClass);
  }

  private static Implementation attribute(Class<?> declared, Method getter, int index) {
    MethodCall value = forward(intercept("original"), declared, getter, false);
    if (Values.holdsOnlyValues(getter.getReturnType())) {
      return intercept("touch").with(index).andThen(value);
    }
    return Modifier.isAbstract(getter.getModifiers())
        ? intercept("read").withMethodCall(value).with(index)
        : intercept("compute").with(index);
  }

  private static MethodCall intercept(String name) {
    return StandInBuilder.onKept(Interceptor.class, name);
  }
}
