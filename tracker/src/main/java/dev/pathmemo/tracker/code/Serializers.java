package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the application's code that a serializer may call: the adapters that are registered with
 * it, and those that annotations name.
 */
final class Serializers {
  private static final int MOST_OBJECTS = 20_000;

  /** These hold only what was derived from the settings, and grow with the application. */
  private static final Pattern DERIVED = Pattern.compile("(?i).*cache.*|_root.*");

  /** These write an object out each time that they meet it, unless an annotation says otherwise. */
  private static final Pattern WRITE_TREES =
      Pattern.compile(
          "(com\\.fasterxml|tools\\.jackson|com\\.google\\.gson|com\\.squareup\\.moshi|jakarta\\.json|java\\.lang|kotlin)\\..*");

  private static final ClassCache<List<Annotation>> MARKS =
      new ClassCache<>(Serializers::findMarks);

  private Serializers() {}

  /**
   * The application's objects and classes, and the functions, that a serializer holds; or null if
   * not all of it can be searched.
   */
  static @Nullable List<Object> registeredWith(Object serializer) {
    List<Object> found = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(serializer));
    while (!pending.isEmpty()) {
      @Nullable Object[] parts = partsOf(pending.remove());
      if (parts == null || seen.size() > MOST_OBJECTS) {
        return null;
      }
      for (Object part : parts) {
        if (part == null || !seen.add(part)) {
          continue;
        }
        if (part instanceof Class<?> type) {
          if (Reach.hasCode(type)) {
            found.add(type);
          }
        } else if (Reach.hasCode(part.getClass())) {
          found.add(part);
        } else {
          pending.add(part);
        }
      }
    }
    return found;
  }

  /** Whether it is a serializer, a part of one, or the application's subclass of either. */
  static boolean isOne(@Nullable Class<?> type) {
    return type != null
        && (Provenance.of(type) == Provenance.REFLECTIVE || isOne(type.getSuperclass()));
  }

  static void noteSharing(Invocation call, Effects effects) {
    if (!WRITE_TREES.matcher(call.owner().getName()).matches()) {
      effects.add(Use.What.SHARING);
    }
  }

  /** Takes in what a serializer's annotations say on a class or its members. */
  static void readMarks(Class<?> type, Reach reach) {
    for (Annotation mark : MARKS.get(type)) {
      if (mark.annotationType().getSimpleName().equals("JsonIdentityInfo")) {
        reach.uses.add(Use.of(Use.What.SHARING));
      }
      for (Method attribute : mark.annotationType().getDeclaredMethods()) {
        if (attribute.getReturnType() == Class.class
            && valueOf(attribute, mark) instanceof Class<?> named) {
          reach.receive(named);
        }
      }
    }
  }

  private static List<Annotation> findMarks(Class<?> type) {
    List<Annotation> marks = new ArrayList<>();
    Types.hierarchyOf(type).stream()
        .filter(parent -> Provenance.of(parent) == Provenance.APPLICATION)
        .flatMap(
            parent ->
                Stream.<AnnotatedElement[]>of(
                    new Class<?>[] {parent},
                    parent.getDeclaredFields(),
                    parent.getDeclaredMethods()))
        .flatMap(Arrays::stream)
        .forEach(element -> addMarks(element, marks, new HashSet<>()));
    return marks;
  }

  private static void addMarks(
      AnnotatedElement element, List<Annotation> marks, Set<Class<?>> seen) {
    for (Annotation mark : element.getDeclaredAnnotations()) {
      Class<?> kind = mark.annotationType();
      if (Provenance.of(kind) == Provenance.REFLECTIVE) {
        marks.add(mark);
      } else if (Provenance.of(kind) == Provenance.APPLICATION && seen.add(kind)) {
        // Jackson lets an annotation stand for those that are on it.
        addMarks(kind, marks, seen);
      }
    }
  }

  private static @Nullable Object valueOf(Method attribute, Annotation mark) {
    try {
      return attribute.invoke(mark);
    } catch (ReflectiveOperationException absentClass) {
      return null;
    }
  }

  private static @Nullable Object @Nullable [] partsOf(Object object) {
    if (!isOne(object.getClass())) {
      @Nullable Object[] contents = Surroundings.contentsOf(object);
      return contents == null ? new Object[0] : contents;
    }
    List<@Nullable Object> parts = new ArrayList<>();
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      if (Provenance.of(type) != Provenance.REFLECTIVE) {
        continue;
      }
      for (Field field : Fields.declaredBy(type)) {
        if (!Types.isPlain(field.getType()) && !DERIVED.matcher(field.getName()).matches()) {
          try {
            field.setAccessible(true);
            parts.add(field.get(object));
          } catch (IllegalAccessException | InaccessibleObjectException closed) {
            return null;
          }
        }
      }
    }
    return parts.toArray();
  }
}
