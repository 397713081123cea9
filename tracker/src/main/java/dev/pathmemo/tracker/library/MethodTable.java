package dev.pathmemo.tracker.library;

import dev.pathmemo.tracker.library.Row.Effect;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.DataFile;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The library methods that are trusted without being read. The rows are data, in a file beside each
 * library's folder: a line with a class, and below it indented lines such as {@code contains
 * remove: keys(1,E)}. A missing row costs reruns and never a value.
 */
public final class MethodTable {
  /** By owner and name. */
  private static final Map<String, Row> ROWS = new HashMap<>();

  static {
    // A row says nothing without its generic signature, which a shrinker may strip from every jar.
    boolean isStripped = Container.Form.class.getGenericSuperclass() instanceof Class<?>;
    for (String folder : isStripped ? List.of("jdk") : List.of("jdk", "guava", "vavr", "other")) {
      parse(DataFile.linesOf(MethodTable.class, folder + "/methods.txt"));
    }
  }

  private MethodTable() {}

  /** The row for the methods of one name that a class declares, or null. */
  public static @Nullable Row rowOf(Class<?> owner, String name) {
    return ROWS.get(Libraries.of(owner).nameInTable(owner) + " " + name);
  }

  /** The row of this very method, or null. A bridge has none, as it has no generic signature. */
  public static @Nullable Row rowOf(Executable method) {
    String name = method instanceof Method ? method.getName() : "new";
    // A row speaks of a library's API, and not of a private overload.
    boolean isApi = !method.isSynthetic() && Modifier.isPublic(method.getModifiers());
    return isApi ? rowOf(method.getDeclaringClass(), name) : null;
  }

  private static void parse(List<String> lines) {
    String owner = "";
    for (String line : lines) {
      if (line.startsWith(" ")) {
        String[] halves = line.split(":", -1);
        Map<Effect, List<List<String>>> effects = effectsIn(halves.length > 1 ? halves[1] : "");
        for (String name : wordsOf(halves[0], " ")) {
          ROWS.put(owner + " " + name, new Row(effects));
        }
      } else {
        owner = line.strip();
      }
    }
  }

  private static Map<Effect, List<List<String>>> effectsIn(String text) {
    Map<Effect, List<List<String>>> effects = new LinkedHashMap<>();
    for (String effect : wordsOf(text, " ")) {
      List<String> words = wordsOf(effect, "(,)");
      Effect kind =
          Stream.of(Effect.values())
              .filter(each -> each.name().equalsIgnoreCase(words.get(0)))
              .findFirst()
              .orElseThrow();
      effects.computeIfAbsent(kind, k -> new ArrayList<>()).add(words.subList(1, words.size()));
    }
    return effects;
  }

  /** No stream, as this runs in a program's first call, before anything is compiled. */
  private static List<String> wordsOf(String text, String separators) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer each = new StringTokenizer(text, separators); each.hasMoreTokens(); ) {
      words.add(each.nextToken());
    }
    return words;
  }
}
