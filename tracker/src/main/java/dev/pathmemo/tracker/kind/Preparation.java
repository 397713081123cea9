package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.classfile.Packages;
import dev.pathmemo.tracker.classfile.Preloaded;
import dev.pathmemo.tracker.library.MethodTable;
import dev.pathmemo.tracker.proxy.ValueType;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.BuildMark;
import java.lang.reflect.Field;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Does beforehand whatever could make a selector block. */
public final class Preparation {
  private Preparation() {}

  /** Prepares the packages of these classes. */
  public static void prepare(List<Class<?>> members) {
    Set<Class<?>> types = new LinkedHashSet<>();
    members.forEach(member -> types.addAll(Packages.around(member)));
    Preloaded.read(types, !those(types, Preparation::needsByteBuddy).isEmpty());
    // These open the JDK's image, and read our data files.
    ClassFile.of(Object.class);
    MethodTable.rowOf(Object.class, "equals");

    AgentStatus.allowBlocking(true);
    if (those(types, type -> BuildMark.inNestOf(type) == BuildMark.Extent.ALL).isEmpty()) {
      Weavings.connect();
    }
    // Other classes may never be state, so they get no hooks yet. But a refusal is logged now.
    those(
            types,
            type ->
                type.isRecord()
                    || (AgentStatus.isRefused()
                        && !type.isInterface()
                        && Weavable.isWeavable(type)))
        .forEach(Kinds::of);
    AgentStatus.allowBlocking(false);
  }

  private static boolean needsByteBuddy(Class<?> type) {
    return ValueType.of(type) != null
        || Fields.declaredBy(type).stream()
            .map(Field::getType)
            .filter(held -> !Access.isJdk(held))
            .anyMatch(
                held -> Iterable.class.isAssignableFrom(held) || Map.class.isAssignableFrom(held));
  }

  private static List<Class<?>> those(Set<Class<?>> types, Predicate<Class<?>> test) {
    return types.stream()
        .filter(
            type -> {
              try {
                return test.test(type);
              } catch (LinkageError | TypeNotPresentException namesAMissingClass) {
                return false;
              }
            })
        .toList();
  }
}
