package dev.pathmemo.tracker.proxy;

import static dev.pathmemo.tracker.proxy.StandInBuilder.FIELD;
import static dev.pathmemo.tracker.proxy.StandInBuilder.as;
import static dev.pathmemo.tracker.proxy.StandInBuilder.casting;
import static dev.pathmemo.tracker.proxy.StandInBuilder.forward;
import static dev.pathmemo.tracker.proxy.StandInBuilder.onKept;
import static dev.pathmemo.tracker.reflect.Members.methodOf;

import dev.pathmemo.tracker.bytebuddy.implementation.FixedValue;
import dev.pathmemo.tracker.bytebuddy.implementation.MethodCall;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Generates a view that has more types than {@code List}, {@code Set} or {@code Map}. It keeps a
 * view with that interface, which answers some methods, and hands over the original for others.
 */
public final class SubclassViews {
  private static final MethodCall HANDLE = onKept(StandIn.class, "pathmemo$handle");
  private static final MethodCall ORIGINAL =
      MethodCall.invoke(methodOf(Handle.class, "handOver")).onMethodCall(HANDLE);
  private static final MethodCall RELEASED =
      MethodCall.invoke(methodOf(Handle.class, "release")).onMethodCall(HANDLE);

  private SubclassViews() {}

  /**
   * Extends a library's abstract class. Its abstract methods go to the original.
   *
   * @param answered the names of the interface's methods that go to the inner view
   * @param denied the names of the methods that return false
   * @param forwarded the names of further methods that go to the original
   */
  public static Generated<StandIn> inPackageOf(
      MethodHandles.Lookup lookup, Set<String> answered, Set<String> denied, Set<String> forwarded)
      throws ReflectiveOperationException {
    Class<?> parent = lookup.lookupClass();
    StandInBuilder view =
        new StandInBuilder(parent.getName() + "$PathmemoView", parent, List.of(StandIn.class));
    for (Method method : Members.methodsOf(parent).values()) {
      int modifiers = method.getModifiers();
      boolean isOpen = Modifier.isPublic(modifiers) && !Modifier.isFinal(modifiers);
      if (isOpen && answered.contains(method.getName())) {
        view.add(method, toInnerView(faceOf(parent), method));
      } else if (denied.contains(method.getName())) {
        view.add(method, FixedValue.value(false));
      } else if (Modifier.isAbstract(modifiers)
          || (isOpen && forwarded.contains(method.getName()))) {
        view.add(method, forward(ORIGINAL, parent, method, true));
      }
    }
    return define(view, lookup);
  }

  /**
   * Has a class and interfaces of the JDK's, and inherits none of their public methods.
   *
   * @param face the class of the inner view, which answers all the methods that it has
   */
  public static Generated<StandIn> ofJdkTypes(
      Class<?> parent, Set<Class<?>> interfaces, Class<?> face)
      throws ReflectiveOperationException {
    List<Class<?>> types = new ArrayList<>(interfaces);
    types.add(StandIn.class);
    StandInBuilder view =
        new StandInBuilder(SubclassViews.class.getName() + "$PathmemoView", parent, types);
    types.set(types.size() - 1, parent);
    Set<String> answered = new HashSet<>();
    Stream.of(face.getMethods()).map(Members::signatureOf).forEach(answered::add);
    Set<String> written = new HashSet<>();
    for (Class<?> type : types) {
      for (Method method : type.getMethods()) {
        String signature = Members.signatureOf(method);
        if ((method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0
            && written.add(signature)) {
          view.add(
              method,
              answered.contains(signature)
                  ? toInnerView(face, method)
                  : forward(ORIGINAL, type, method, true));
        }
      }
    }
    view.add("writeReplace", Object.class, List.of(), RELEASED);
    return define(view, MethodHandles.lookup());
  }

  private static Class<?> faceOf(Class<?> type) {
    return Stream.of(List.class, Set.class, Map.class)
        .filter(face -> face.isAssignableFrom(type))
        .findFirst()
        .orElseThrow();
  }

  private static MethodCall toInnerView(Class<?> face, Method method) {
    return casting(MethodCall.invoke(as(face, method)).onField(FIELD).withAllArguments());
  }

  private static Generated<StandIn> define(StandInBuilder view, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    view.add(methodOf(StandIn.class, "pathmemo$handle"), HANDLE);
    return view.defineKeeping(StandIn.class, lookup::defineClass);
  }
}
