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
import java.util.List;
import java.util.Set;

/**
 * Generates a view that extends a library's abstract collection class, in that class's package. It
 * keeps a view with the JDK's interface, which answers some methods. The original answers the other
 * abstract ones, and the rest is inherited.
 */
public final class SubclassViews {
  private SubclassViews() {}

  /**
   * Defines the class.
   *
   * @param answered the names of the interface's methods that go to the inner view
   * @param denied the names of the methods that return false
   * @param forwarded the names of further methods that go to the original
   */
  public static Generated<StandIn> define(
      MethodHandles.Lookup lookup,
      Class<?> face,
      Set<String> answered,
      Set<String> denied,
      Set<String> forwarded)
      throws ReflectiveOperationException {
    Class<?> parent = lookup.lookupClass();
    StandInBuilder view =
        new StandInBuilder(parent.getName() + "$PathmemoView", parent, List.of(StandIn.class));
    MethodCall handle = onKept(StandIn.class, "pathmemo$handle");
    MethodCall original =
        MethodCall.invoke(methodOf(Handle.class, "handOver")).onMethodCall(handle);
    for (Method method : Members.methodsOf(parent).values()) {
      int modifiers = method.getModifiers();
      boolean isOpen = Modifier.isPublic(modifiers) && !Modifier.isFinal(modifiers);
      if (isOpen && answered.contains(method.getName())) {
        view.add(
            method, casting(MethodCall.invoke(as(face, method)).onField(FIELD).withAllArguments()));
      } else if (denied.contains(method.getName())) {
        view.add(method, FixedValue.value(false));
      } else if (Modifier.isAbstract(modifiers)
          || (isOpen && forwarded.contains(method.getName()))) {
        view.add(method, forward(original, parent, method, true));
      }
    }
    view.add(methodOf(StandIn.class, "pathmemo$handle"), handle);
    return view.defineKeeping(StandIn.class, lookup::defineClass);
  }
}
