package dev.pathmemo.tracker.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The interfaces and methods that a class has, with those that it inherits. */
public final class Members {
  public static final String EQUALS = "equals(Ljava/lang/Object;)Z";
  public static final String HASH_CODE = "hashCode()I";
  public static final String TO_STRING = "toString()Ljava/lang/String;";

  private static final ClassCache<List<Class<?>>> HIERARCHY = new ClassCache<>(Members::findAll);

  private Members() {}

  /** A method's name and descriptor. */
  public static String signatureOf(Executable method) {
    Class<?> returned = method instanceof Method named ? named.getReturnType() : void.class;
    return (method instanceof Method ? method.getName() : "<init>")
        + MethodType.methodType(returned, method.getParameterTypes()).toMethodDescriptorString();
  }

  /** The public method of a name that is not overloaded. */
  public static Method methodOf(Class<?> owner, String name) {
    return Stream.of(owner.getMethods())
        .filter(m -> m.getName().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** Whether a class has its own version of one of {@code Object}'s public methods. */
  public static boolean overrides(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** The methods that a subclass inherits, but for {@code Object}'s, by their signatures. */
  public static Map<String, Method> methodsOf(Class<?> type) {
    Map<String, Method> found = new TreeMap<>();
    for (Class<?> owner : hierarchyOf(type)) {
      for (Method method : owner == Object.class ? new Method[0] : owner.getDeclaredMethods()) {
        if (!Modifier.isStatic(method.getModifiers())
            && !Modifier.isPrivate(method.getModifiers())) {
          found.putIfAbsent(signatureOf(method), method);
        }
      }
    }
    return found;
  }

  /** A class with all its supertypes, each before its own. Classes come before interfaces. */
  public static List<Class<?>> hierarchyOf(Class<?> type) {
    return HIERARCHY.get(type);
  }

  private static List<Class<?>> findAll(Class<?> type) {
    List<Class<?>> all = new ArrayList<>(List.of(type));
    for (Class<?> parent : parentsOf(type)) {
      all.removeAll(hierarchyOf(parent));
      all.addAll(hierarchyOf(parent));
    }
    return List.copyOf(all);
  }

  /** The superclass, if any, and the interfaces that a class itself names. */
  public static List<Class<?>> parentsOf(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(0, type.getSuperclass());
    }
    return parents;
  }

  /** The interfaces that a class and its superclasses name. */
  public static Set<Class<?>> interfacesOf(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      found.addAll(List.of(c.getInterfaces()));
    }
    return found;
  }

  /** The nearest interfaces of a class that any code may name. */
  public static Set<Class<?>> publicInterfacesOf(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (Class<?> face : interfacesOf(type)) {
      boolean isOpen =
          Modifier.isPublic(face.getModifiers())
              && face.getModule().isExported(face.getPackageName());
      found.addAll(isOpen ? Set.of(face) : publicInterfacesOf(face));
    }
    return found;
  }

  /** Whether a class that has the public interfaces of this one has all the others too. */
  public static boolean canImitate(Class<?> type) {
    Set<Class<?>> open = publicInterfacesOf(type);
    return interfacesOf(type).stream()
        .allMatch(face -> open.stream().anyMatch(face::isAssignableFrom));
  }
}
