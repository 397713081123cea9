package dev.pathmemo.architecture;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public API as text. Each line is "type: fact", one thing that a program may rely on. */
final class ApiListing {
  private static final String EXTENSIBLE = "can be extended";
  private static final String ABSTRACT = "abstract ";
  private static final List<String> MODULES =
      List.of("tracker", "selectors", "reselect-compat", "disk-cache", "ui");

  /** Exported for the classes that the tracker generates as it runs, which no program keeps. */
  private static final String STAND_INS = "dev.pathmemo.tracker.standin";

  private ApiListing() {}

  /** Lists what the published modules export to everyone. */
  static SortedSet<String> ofLibrary() throws IOException, ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    for (String folder : MODULES) {
      Path classes = Path.of("../..", folder, "target", "classes");
      for (Class<?> type : exportedBy(ModuleFinder.of(classes).findAll().iterator().next())) {
        lines.addAll(of(type));
      }
    }
    return lines;
  }

  static List<String> of(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    facts.add(kindOf(type) + variables(type.getTypeParameters()));
    if (isExtensible(type)) {
      facts.add(EXTENSIBLE);
    }
    if (type.isSealed() && !type.isEnum()) {
      facts.add("permits " + names(type.getPermittedSubclasses(), ", "));
    }
    addMembers(type, type, facts);
    visible(type.getDeclaredConstructors()).forEach(made -> facts.add(signature("new", made)));
    if (isExtensible(type)) {
      // Whoever implements the type must supply the inherited ones too.
      visible(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> facts.add(describe(method, type)));
    }
    return facts.stream().map(fact -> type.getName() + ": " + fact).toList();
  }

  /** Says what in today's listing breaks a program that was written against a released one. */
  static List<String> breaks(Collection<String> released, Collection<String> today) {
    Stream<String> lost = released.stream().filter(line -> !today.contains(line));
    Stream<String> demanded =
        today.stream()
            .filter(line -> line.contains(": " + ABSTRACT) && !released.contains(line))
            .filter(line -> released.contains(line.split(": ", 2)[0] + ": " + EXTENSIBLE));
    return Stream.concat(lost.map("lost "::concat), demanded.map("added "::concat)).toList();
  }

  private static List<Class<?>> exportedBy(ModuleReference module)
      throws IOException, ClassNotFoundException {
    Set<String> packages =
        module.descriptor().exports().stream()
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .filter(name -> !name.equals(STAND_INS))
            .collect(Collectors.toSet());
    List<Class<?>> types = new ArrayList<>();
    try (ModuleReader reader = module.open()) {
      for (String file : reader.list().filter(name -> name.endsWith(".class")).toList()) {
        String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
        if (packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
          types.add(Class.forName(name, false, ApiListing.class.getClassLoader()));
        }
      }
    }
    return types;
  }

  /** What a type inherits from a hidden supertype counts as its own. */
  private static void addMembers(Class<?> owner, Class<?> type, List<String> facts) {
    visible(owner.getDeclaredFields()).forEach(field -> facts.add(describe(field, type)));
    visible(owner.getDeclaredMethods()).forEach(method -> facts.add(describe(method, type)));
    List<Type> parents = new ArrayList<>(List.of(owner.getGenericInterfaces()));
    parents.add(owner.getGenericSuperclass());
    parents.removeIf(parent -> parent == null || parent.equals(Object.class));
    for (Type parent : parents) {
      Class<?> raw =
          (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
      if (isVisible(raw)) {
        facts.add("extends " + parent.getTypeName());
      } else {
        addMembers(raw, type, facts);
      }
    }
  }

  private static String describe(Field field, Class<?> type) {
    return modifiers(field, type) + field.getGenericType().getTypeName() + " " + field.getName();
  }

  private static String describe(Method method, Class<?> type) {
    return modifiers(method, type)
        + signature(method.getName(), method)
        + " -> "
        + method.getGenericReturnType().getTypeName();
  }

  private static String modifiers(Member member, Class<?> type) {
    // Only a subclass can tell whether a method is abstract or final.
    int shown = Modifier.STATIC | (isExtensible(type) ? Modifier.FINAL : 0);
    boolean demanded = isExtensible(type) && Modifier.isAbstract(member.getModifiers());
    String words = Modifier.toString(member.getModifiers() & (shown | Modifier.PROTECTED));
    return (demanded ? ABSTRACT : "") + (words.isEmpty() ? "" : words + " ");
  }

  private static String signature(String name, Executable executable) {
    Type[] thrown = executable.getGenericExceptionTypes();
    return name
        + variables(executable.getTypeParameters())
        + "("
        + names(executable.getGenericParameterTypes(), ", ")
        + (executable.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables).map(ApiListing::bounded).collect(joining(", ", "<", ">"));
  }

  private static String bounded(TypeVariable<?> variable) {
    String bounds = names(variable.getBounds(), " & ");
    return variable.getName() + (bounds.equals(Object.class.getName()) ? "" : " extends " + bounds);
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String kindOf(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "class (abstract)" : "class";
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || visible(type.getDeclaredConstructors()).findAny().isPresent());
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Arrays.stream(members)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
  }
}
