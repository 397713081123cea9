package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Row.Effect;
import dev.pathmemo.tracker.library.Libraries;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The library methods that are trusted without being read. The rows are data, in a file beside each
 * library's folder: a line with a class, and below it indented lines such as {@code contains
 * remove: keys(1,E)}. A missing row costs reruns and never a value.
 */
final class Table {
  /** By owner and name. */
  static final Map<String, Row> ROWS = new HashMap<>();

  static {
    Libraries.methodTables().forEach(Table::parse);
  }

  private Table() {}

  /** The row of this very method, or null. */
  static @Nullable Row rowOf(Executable method) {
    return rowOf(method.getDeclaringClass(), method);
  }

  /** The nearest method with a row that a type has for a call of another, or null. */
  static @Nullable Executable inheritedBy(Class<?> type, Executable called) {
    for (Class<?> owner : Types.hierarchyOf(type)) {
      if (rowOf(owner, called) != null) {
        for (Executable method : ClassCode.of(owner).declared().values()) {
          if (!method.isSynthetic()
              && method.getName().equals(called.getName())
              && Arrays.equals(method.getParameterTypes(), called.getParameterTypes())) {
            return method;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Row rowOf(Class<?> owner, Executable method) {
    String name = method instanceof Method ? method.getName() : "new";
    return method.isSynthetic() && owner == method.getDeclaringClass()
        ? null
        : ROWS.get(Libraries.of(owner).nameInTable(owner) + " " + name);
  }

  static boolean hasConstructor(Class<?> type) {
    return ROWS.containsKey(type.getName() + " new");
  }

  private static void parse(String file) {
    String owner = "";
    for (String line : file.lines().filter(each -> !each.isBlank()).toList()) {
      if (line.startsWith(" ") && !line.strip().startsWith("#")) {
        String[] halves = line.split(":", -1);
        Map<Effect, List<List<String>>> effects = effectsIn(halves.length > 1 ? halves[1] : "");
        for (String name : wordsOf(halves[0], " ")) {
          ROWS.put(owner + " " + name, new Row(owner, name, effects));
        }
      } else if (!line.strip().startsWith("#")) {
        owner = line.strip();
      }
    }
  }

  private static Map<Effect, List<List<String>>> effectsIn(String text) {
    Map<Effect, List<List<String>>> effects = new LinkedHashMap<>();
    for (String effect : wordsOf(text, " ")) {
      List<String> words = wordsOf(effect.replace('(', ',').replace(')', ','), ",");
      Effect kind =
          Stream.of(Effect.values())
              .filter(each -> each.name().equalsIgnoreCase(words.get(0)))
              .findFirst()
              .orElseThrow();
      effects.computeIfAbsent(kind, k -> new ArrayList<>()).add(words.subList(1, words.size()));
    }
    return effects;
  }

  private static List<String> wordsOf(String text, String separator) {
    return Stream.of(text.split(separator, -1)).filter(word -> !word.isEmpty()).toList();
  }
}
