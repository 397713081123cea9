package dev.pathmemo.tracker.proxy;

import static dev.pathmemo.tracker.proxy.StandInBuilder.as;
import static dev.pathmemo.tracker.proxy.StandInBuilder.forward;
import static dev.pathmemo.tracker.reflect.Members.methodOf;

import dev.pathmemo.tracker.bytebuddy.description.method.MethodDescription;
import dev.pathmemo.tracker.bytebuddy.description.type.TypeDescription;
import dev.pathmemo.tracker.bytebuddy.implementation.Implementation;
import dev.pathmemo.tracker.bytebuddy.implementation.MethodCall;
import dev.pathmemo.tracker.bytebuddy.implementation.bytecode.assign.Assigner;
import dev.pathmemo.tracker.bytebuddy.implementation.bytecode.member.MethodInvocation;
import dev.pathmemo.tracker.bytebuddy.implementation.bytecode.member.MethodReturn;
import dev.pathmemo.tracker.bytebuddy.implementation.bytecode.member.MethodVariableAccess;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Generates a subclass of a hand-written base that has all the interfaces of another class. It
 * forwards each of their methods that the base does not answer itself.
 */
public final class ForwardingViews {
  /**
   * Where a method goes.
   *
   * @param target the method that returns the object to call: the handle's or the base's
   * @param through the interface to call it through, or null for the one being implemented
   * @param releasesArguments whether stand-ins among the arguments are replaced by originals
   */
  public record Route(Method target, @Nullable Class<?> through, boolean releasesArguments) {}

  /** A loader that sees both our classes and those of the imitated library. */
  private static final class ViewLoader extends ClassLoader {
    private final List<Class<?>> ours;

    ViewLoader(@Nullable ClassLoader library, List<Class<?>> ours) {
      super(library);
      this.ours = ours;
      ours.forEach(type -> type.getModule().addExports(type.getPackageName(), getUnnamedModule()));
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

  private ForwardingViews() {}

  /**
   * Defines the class in a loader of its own. Its constructor passes one argument to the base's.
   *
   * @param equality where {@code equals} goes, or null if the base answers it
   */
  public static <A> Generated<A> define(
      Class<?> base,
      Class<A> parameter,
      Class<?> imitated,
      Function<Method, Route> routes,
      @Nullable Route equality)
      throws ReflectiveOperationException {
    Set<Class<?>> interfaces = Members.publicInterfacesOf(imitated);
    StandInBuilder view =
        new StandInBuilder(
            base.getName() + "$Pathmemo" + imitated.getSimpleName(), base, interfaces);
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
        written.add(Members.signatureOf(method));
      }
    }
    for (Class<?> type : interfaces) {
      for (Method method : type.getMethods()) {
        if (!Modifier.isStatic(method.getModifiers()) && written.add(Members.signatureOf(method))) {
          Method own = answered.get(nameAndParameters(method));
          view.add(
              method,
              own != null && serves(own, method)
                  ? superCall(as(base, own), method.getReturnType())
                  : route(routes.apply(method), base, type, method));
        }
      }
    }
    if (equality != null) {
      Method equals = methodOf(Object.class, "equals");
      view.add(equals, route(equality, base, Object.class, equals));
    }
    ViewLoader loader =
        new ViewLoader(
            imitated.getClassLoader(), List.of(base, parameter, StandIn.class, Handle.class));
    return view.definePassing(parameter, loader::define);
  }

  /** A library may narrow a return type, as of subList, to one that the base's answer is not. */
  private static boolean serves(Method own, Method wanted) {
    return own.getReturnType() == Object.class
        || wanted.getReturnType().isAssignableFrom(own.getReturnType());
  }

  /** {@code MethodCall.onSuper} would need the graph of overrides. */
  private static Implementation superCall(MethodDescription own, Class<?> returned) {
    TypeDescription.Generic wanted = TypeDescription.ForLoadedType.of(returned).asGenericType();
    return new Implementation.Simple(
        MethodVariableAccess.allArgumentsOf(own).prependThisReference(),
        MethodInvocation.invoke(own).special(own.getDeclaringType().asErasure()),
        Assigner.DEFAULT.assign(own.getReturnType(), wanted, Assigner.Typing.DYNAMIC),
        MethodReturn.of(wanted));
  }

  private static MethodCall route(Route route, Class<?> base, Class<?> type, Method method) {
    MethodCall target =
        route.target.getDeclaringClass() == Handle.class
            ? MethodCall.invoke(route.target)
                .onMethodCall(MethodCall.invoke(methodOf(StandIn.class, "pathmemo$handle")))
            : MethodCall.invoke(as(base, route.target));
    return forward(
        target, route.through == null ? type : route.through, method, route.releasesArguments);
  }

  private static String nameAndParameters(Method method) {
    return method.getName() + Arrays.toString(method.getParameterTypes());
  }
}
