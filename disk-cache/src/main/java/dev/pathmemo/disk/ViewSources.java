package dev.pathmemo.disk;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a view or wrapper of a set or map refers to. */
final class ViewSources {
  private static final Pattern JDK_WRAPPERS =
      Pattern.compile("java\\.util\\.Collections\\$(Unmodifiable|Synchronized|Checked|SetFrom).*");

  /** Stands for a comparator that is a serializable lambda, and so comes only as a description. */
  private static final Comparator<Object> UNKNOWN_ORDER = Comparator.comparing(Object::toString);

  private ViewSources() {}

  static List<Object> of(Object view) {
    return JDK_WRAPPERS.matcher(view.getClass().getName()).matches() && view instanceof Serializable
        ? wrappedBy(view)
        : fieldsOf(view);
  }

  private static List<Object> fieldsOf(Object view) {
    // The second set of these only takes elements away, whatever its rule.
    Method maker = view.getClass().getEnclosingMethod();
    boolean narrows = maker != null && maker.getName().matches("intersection|difference");
    List<Object> sources = new ArrayList<>();
    for (Class<?> type = view.getClass();
        type.getName().startsWith(CollectionShapes.GUAVA);
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Object source = narrows && field.getName().endsWith("set2") ? null : read(field, view);
        if (source != null) {
          sources.add(source);
        }
        if (source != null && source.getClass().getName().endsWith(".TreeBasedTable")) {
          sources.addAll(ordersOf(source, view));
        }
      }
    }
    return sources;
  }

  /** A table has two orders, and each of its column views goes by one of them. */
  private static List<Object> ordersOf(Object table, Object view) {
    String name = view.getClass().getSimpleName();
    Class<?> wanted = name.equals("Column") ? SortedMap.class : Comparator.class;
    return name.matches("Column(KeySet|Map)?")
        ? fieldsOf(table).stream().filter(wanted::isInstance).toList()
        : List.of();
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()
          ? field.get(owner)
          : null;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(field + " was made accessible, but is not", e);
    }
  }

  /** The JDK's fields are closed, but serialization offers each of them for replacement. */
  private static List<Object> wrappedBy(Object wrapper) {
    List<Object> sources = new ArrayList<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected @Nullable Object replaceObject(Object part) {
            // An immutable collection comes in this form, which holds its comparator if it has one.
            String name = part.getClass().getName();
            if (part == wrapper
                || (name.startsWith(CollectionShapes.GUAVA) && name.endsWith("SerializedForm"))) {
              return part;
            }
            sources.add(part instanceof SerializedLambda ? UNKNOWN_ORDER : part);
            return null;
          }
        }) {
      out.writeObject(wrapper);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot look into a " + wrapper.getClass().getName(), e);
    }
    return sources;
  }
}
