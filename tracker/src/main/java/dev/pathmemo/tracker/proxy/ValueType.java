package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class that Immutables or AutoValue generated, and the abstract type that its user wrote.
 *
 * <p>Only for these can a proxy be exact: the abstract type has no fields that a proxy would leave
 * empty, and no second implementation for {@code instanceof} to tell apart.
 *
 * @param attributes the getters that the generated class implements, numbered
 * @param others the other methods that it implements
 */
public record ValueType(
    Class<?> generated, Class<?> declared, List<Method> attributes, List<Method> others) {
  private static final Set<String> OF_OBJECT =
      Set.of("equals(Ljava/lang/Object;)Z", "hashCode()I", "toString()Ljava/lang/String;");

  /** Describes a class, or returns null if no proxy can imitate it. */
  public static @Nullable ValueType of(Class<?> type) {
    Class<?> declared = declaredTypeOf(type);
    if (declared == null || !canBeExtended(declared)) {
      return null;
    }
    Set<String> implemented = new HashSet<>();
    for (Class<?> c = type; c != declared && c != Object.class; c = c.getSuperclass()) {
      overridable(c).forEach(method -> implemented.add(Emit.signature(method)));
    }
    Map<String, Method> inherited = new TreeMap<>();
    collect(declared, inherited);
    List<Method> attributes = new ArrayList<>();
    List<Method> others = new ArrayList<>();
    for (Map.Entry<String, Method> entry : inherited.entrySet()) {
      Method method = entry.getValue();
      int modifiers = method.getModifiers();
      if (OF_OBJECT.contains(entry.getKey())) {
        if (Modifier.isFinal(modifiers)) {
          return null;
        }
      } else if (implemented.contains(entry.getKey())) {
        if (!Modifier.isPublic(modifiers)
            && !method.getDeclaringClass().getPackageName().equals(declared.getPackageName())) {
          return null;
        }
        (isAttribute(method, type) ? attributes : others).add(method);
      }
    }
    return attributes.size() > Long.SIZE ? null : new ValueType(type, declared, attributes, others);
  }

  /** Method handles for the attributes. */
  public Getters getters(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
    List<MethodHandle> handles = new ArrayList<>();
    for (Method attribute : attributes) {
      handles.add(
          lookup.findVirtual(
              declared, attribute.getName(), MethodType.methodType(attribute.getReturnType())));
    }
    return new Getters(attributes.stream().map(ValueType::nameOf).toList(), handles);
  }

  private static String nameOf(Method getter) {
    String name = getter.getName();
    return name.length() > 3 && name.startsWith("get") && Character.isUpperCase(name.charAt(3))
        ? Character.toLowerCase(name.charAt(3)) + name.substring(4)
        : name;
  }

  private static boolean isAttribute(Method method, Class<?> type) {
    Class<?> returned = method.getReturnType();
    // AutoValue's toBuilder() looks like a getter, but gives a new mutable object on each call.
    return method.getParameterCount() == 0
        && returned != void.class
        && !(returned.getSimpleName().endsWith("Builder")
            && returned.getPackageName().equals(type.getPackageName()));
  }

  private static @Nullable Class<?> declaredTypeOf(Class<?> type) {
    if (!Modifier.isFinal(type.getModifiers()) || type.isRecord() || type.isArray()) {
      return null;
    }
    if (type.getSimpleName().startsWith("AutoValue_")) {
      Class<?> parent = type.getSuperclass();
      while (parent.getSimpleName().contains("AutoValue_")) {
        parent = parent.getSuperclass();
      }
      return parent;
    }
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    parents.add(type.getSuperclass());
    parents.removeIf(Access::isJdk);
    String source = parents.isEmpty() ? null : ImmutablesMark.sourceOf(type);
    for (Class<?> parent : parents) {
      if (source != null && ("." + parent.getCanonicalName()).endsWith("." + source)) {
        return parent;
      }
    }
    return null;
  }

  private static boolean canBeExtended(Class<?> declared) {
    if (!Modifier.isAbstract(declared.getModifiers())
        || declared.isSealed()
        || Access.isJdk(declared)) {
      return false;
    }
    for (Class<?> c = declared; c != null; c = c.getSuperclass()) {
      if (!Fields.declaredBy(c).isEmpty()) {
        return false;
      }
    }
    return declared.isInterface()
        || Arrays.stream(declared.getDeclaredConstructors())
            .anyMatch(c -> c.getParameterCount() == 0 && !Modifier.isPrivate(c.getModifiers()));
  }

  private static void collect(@Nullable Class<?> type, Map<String, Method> found) {
    if (type != null && type != Object.class) {
      overridable(type).forEach(method -> found.putIfAbsent(Emit.signature(method), method));
      collect(type.getSuperclass(), found);
      Arrays.stream(type.getInterfaces()).forEach(parent -> collect(parent, found));
    }
  }

  private static Stream<Method> overridable(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(m -> !Modifier.isStatic(m.getModifiers()) && !Modifier.isPrivate(m.getModifiers()));
  }
}
