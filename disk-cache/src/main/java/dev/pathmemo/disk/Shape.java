package dev.pathmemo.disk;

import java.util.List;

/**
 * The outermost level of a value: all that keys and the check of results know of it.
 *
 * @param label tells it from other values with the same parts
 * @param names the names of the parts, or none if they go by position
 */
record Shape(String type, String label, List<String> names, List<?> parts) {
  static final String UNORDERED = "unordered";
  static final String ORDERED = "ordered";
  static final String SORTED = "sorted";

  static final String SET = "set";
  static final String MAP = "map";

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
