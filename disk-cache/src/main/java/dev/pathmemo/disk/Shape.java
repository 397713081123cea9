package dev.pathmemo.disk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outermost level of a value: all that keys and the check of results know of it.
 *
 * @param label tells it from other values with the same parts
 * @param names the names of the parts, or none if they go by position
 * @param code the class that gives it its behaviour, unless its type says all of that
 */
record Shape(
    String type, String label, List<String> names, List<?> parts, @Nullable Class<?> code) {
  static final String UNORDERED = "unordered";
  static final String ORDERED = "ordered";
  static final String SORTED = "sorted";

  static final String SET = "set";
  static final String MAP = "map";

  Shape(String type, String label, List<String> names, List<?> parts) {
    this(type, label, names, parts, null);
  }

  static Shape named(String type, String name, Class<?> code) {
    return new Shape(type, name, List.of(), List.of(), code);
  }

  static Shape text(String type, String text) {
    return new Shape(type, text, List.of(), List.of());
  }

  static Shape sequence(String type, List<?> parts) {
    return new Shape(type, "", List.of(), parts);
  }

  boolean isSetOrMap() {
    return type.equals(SET) || type.equals(MAP);
  }

  boolean isUnordered() {
    return parts.size() > 1 && label.equals(UNORDERED);
  }

  String stepTo(int part) {
    return names.isEmpty() ? "[" + part + "]" : "." + names.get(part);
  }
}
