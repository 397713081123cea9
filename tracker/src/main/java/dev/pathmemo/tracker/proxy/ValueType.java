package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.asm.tree.AnnotationNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Members;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
      Set.of(Members.EQUALS, Members.HASH_CODE, Members.TO_STRING);

  /** Describes a class, or returns null if no proxy can imitate it. */
  public static @Nullable ValueType of(Class<?> type) {
    Class<?> declared = declaredTypeOf(type);
    if (declared == null || !canBeExtended(declared)) {
      return null;
    }
    Map<String, Method> own = Members.methodsOf(type);
    List<Method> attributes = new ArrayList<>();
    List<Method> others = new ArrayList<>();
    for (Map.Entry<String, Method> entry : Members.methodsOf(declared).entrySet()) {
      Method method = entry.getValue();
      int modifiers = method.getModifiers();
      if (OF_OBJECT.contains(entry.getKey())) {
        if (Modifier.isFinal(modifiers)) {
          return null;
        }
      } else if (!own.getOrDefault(entry.getKey(), method)
          .getDeclaringClass()
          .isAssignableFrom(declared)) {
        if (!Modifier.isPublic(modifiers)
            && !method.getDeclaringClass().getPackageName().equals(declared.getPackageName())) {
          return null;
        }
        boolean isGetter = method.getParameterCount() == 0 && method.getReturnType() != void.class;
        (isGetter ? attributes : others).add(method);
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
    List<Class<?>> parents = Members.parentsOf(type);
    parents.removeIf(Access::isJdk);
    String source = parents.isEmpty() ? null : sourceOf(type);
    for (Class<?> parent : parents) {
      if (source != null && ("." + parent.getCanonicalName()).endsWith("." + source)) {
        return parent;
      }
    }
    return null;
  }

  /**
   * The type that Immutables generated a class from, named without its package, or null. Only the
   * class file says: a style can change any name, and a hand-written class can have the usual ones.
   */
  static @Nullable String sourceOf(Class<?> type) {
    // A file that the JVM has rebuilt for an agent lacks the annotation.
    byte[] file = ClassFile.named(type.getName(), type);
    List<AnnotationNode> marks = file == null ? null : ClassFile.tree(file).invisibleAnnotations;
    for (AnnotationNode mark : marks == null ? List.<AnnotationNode>of() : marks) {
      // The mutable companion of a value type has the same annotation, with another generator.
      if (mark.desc.equals("Lorg/immutables/value/Generated;")
          && mark.values != null
          && mark.values.get(mark.values.indexOf("generator") + 1).equals("Immutables")) {
        return (String) mark.values.get(mark.values.indexOf("from") + 1);
      }
    }
    return null;
  }

  private static boolean canBeExtended(Class<?> declared) {
    if (!Modifier.isAbstract(declared.getModifiers())
        || declared.isSealed()
        || Access.isJdk(declared)
        || !Fields.withInherited(declared).isEmpty()) {
      return false;
    }
    return declared.isInterface()
        || Arrays.stream(declared.getDeclaredConstructors())
            .anyMatch(c -> c.getParameterCount() == 0 && !Modifier.isPrivate(c.getModifiers()));
  }
}
