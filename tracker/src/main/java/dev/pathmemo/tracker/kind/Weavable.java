package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.FieldRules;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.weaving.BuildMark;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which classes can be woven, and which parts of them need it. */
final class Weavable {
  private Weavable() {}

  /** Whether a class looks immutable, and is the user's own. */
  static boolean isWeavable(Class<?> type) {
    if (Access.isJdk(type) || type.isArray() || type.isHidden() || type.isEnum()) {
      return false;
    }
    if (rulesOf(type) != null) {
      Fields fields = Fields.of(type);
      return fields == null || fields.all().size() <= Long.SIZE;
    }
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      if (Access.isJdk(c) ? !Fields.declaredBy(c).isEmpty() : Libraries.of(c).owns(c)) {
        return false;
      }
    }
    List<Field> all = Fields.withInherited(type);
    return all.size() <= Long.SIZE && all.stream().allMatch(f -> Fields.isFixed(f.getModifiers()));
  }

  /** The class and those of its superclasses that need hooks and did not get them in the build. */
  static List<Class<?>> unwovenPartsOf(Class<?> type) {
    List<Class<?>> parts = new ArrayList<>();
    for (Class<?> c = type; !Access.isJdk(c); c = c.getSuperclass()) {
      boolean needsHooks =
          Fields.declaredBy(c).stream().anyMatch(field -> Modifier.isPrivate(field.getModifiers()))
              || definesEquals(c);
      if (needsHooks && BuildMark.inNestOf(c) != BuildMark.Extent.ALL) {
        parts.add(c);
      }
      if (rulesOf(c) != null) {
        break;
      }
    }
    return parts;
  }

  private static boolean definesEquals(Class<?> type) {
    try {
      return !Modifier.isAbstract(type.getDeclaredMethod("equals", Object.class).getModifiers());
    } catch (NoSuchMethodException e) {
      return false;
    }
  }

  static @Nullable FieldRules rulesOf(Class<?> type) {
    return Libraries.of(type).fieldRules(type);
  }
}
