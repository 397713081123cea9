package dev.pathmemo.tracker.code;

import static dev.pathmemo.compatibility.RowFixtures.LONER;
import static dev.pathmemo.compatibility.RowFixtures.PIN;
import static dev.pathmemo.compatibility.RowFixtures.state;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.pathmemo.compatibility.RowFixtures.Item;
import dev.pathmemo.compatibility.RowFixtures.State;
import dev.pathmemo.compatibility.RowFixtures.Wire;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.ThinnedTable;
import dev.pathmemo.tracker.library.MethodTable;
import dev.pathmemo.tracker.library.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds each row of the method table to the examples in {@code row-examples.txt}. They are compiled
 * here, so that some can use methods that Java 17 lacks.
 */
class MethodTableTest {
  private static final boolean IS_JAVA_21 = Runtime.version().feature() >= 21;

  /** The rows that an older JDK can neither find nor exercise. */
  private static final Set<String> SINCE_21 =
      Set.of("getFirst", "getLast", "addFirst", "addLast", "removeFirst", "removeLast", "reversed");

  private static final Pattern CHOICE = Pattern.compile("\\[\\[(.*?)]]");
  private static final Item OTHER = new Item("b", 2, "");

  private static final List<State> STATES =
      List.of(
          // Shared with a constant, and with each other.
          state(PIN, OTHER, 0),
          state(OTHER, PIN, 0),
          state(PIN, PIN, 0),
          state(OTHER, OTHER, 0),
          // Equal copies.
          state(new Item("a", 1, ""), OTHER, 0),
          state(new Item("b", 2, ""), new Item("a", 1, ""), 0),
          state(OTHER, new Item("b", 2, ""), 0),
          // The same field by field, and yet not equal.
          state(LONER, new Item("a", 1, ""), 0),
          state(new Item("a", 1, ""), new Item("a", 1, ""), 0),
          // Changed in a field that examples read, and in one that only equals does.
          state(new Item("a", 3, ""), new Item("b", 2, ""), 0),
          state(new Item("a", 1, "new"), OTHER, 0),
          state(OTHER, new Item("b", 2, "new"), 0));

  private static final Map<String, Function<State, Object>> EXAMPLES = new LinkedHashMap<>();
  private static URLClassLoader loader;

  private static final class Counted implements Function<State, Object> {
    final Function<State, Object> example;
    int runs;

    Counted(Function<State, Object> example) {
      this.example = example;
    }

    @Override
    public Object apply(State state) {
      runs++;
      // An object of which nothing is read may count by identity, which would hide a wrong row.
      return Arrays.asList(state.a().id(), state.b().id(), example.apply(state));
    }
  }

  @BeforeAll
  @SuppressWarnings("unchecked")
  static void compileExamples(@TempDir Path folder) throws Exception {
    List<String> lines = readLines();
    List<String> examples =
        lines.stream()
            .filter(line -> !line.startsWith("import "))
            .filter(line -> IS_JAVA_21 || !line.startsWith("21:"))
            .flatMap(line -> expand(line.replaceFirst("^21: ", "")))
            .toList();
    StringBuilder source = new StringBuilder();
    lines.stream().filter(line -> line.startsWith("import ")).forEach(source::append);
    source.append("\npublic class Examples {\n");
    for (int i = 0; i < examples.size(); i++) {
      String code = examples.get(i);
      source.append(
          "public static class E%d implements Function<State, Object> { public Object apply(State s) { Item a = s.a(), b = s.b(); %s } }%n"
              .formatted(i, code.startsWith("{") ? code : "return " + code + ";"));
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}"));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-nowarn", file.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();

    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, State.class.getClassLoader());
    for (int i = 0; i < examples.size(); i++) {
      Object example = loader.loadClass("Examples$E" + i).getConstructor().newInstance();
      EXAMPLES.put(examples.get(i), (Function<State, Object>) example);
    }
    // Some rows apply only once the agent is there.
    assertThat(Selectors.memoize(State::unread).apply(STATES.get(0))).isZero();
  }

  @AfterAll
  static void closeLoader() throws IOException {
    loader.close();
  }

  @TestFactory
  Stream<DynamicTest> exampleIsRightAndStaysTracked() {
    return EXAMPLES.entrySet().stream()
        .map(e -> DynamicTest.dynamicTest(e.getKey(), () -> check(e.getKey(), e.getValue())));
  }

  private static void check(String code, Function<State, Object> example) {
    Counted counted = new Counted(example);
    // The identity tier would answer for a state that comes again, without looking at the reads.
    Selector<State, Object> selector =
        Selectors.memoize(counted, SelectorOptions.defaults().withIdentityTier(false));
    List<Object> expected = STATES.stream().map(counted).toList();

    // Each state comes right after each other one.
    for (int i = 0; i < STATES.size(); i++) {
      for (int j = i + 1; j < STATES.size(); j++) {
        for (int next : List.of(i, j, i)) {
          assertThat(selector.apply(STATES.get(next)))
              .as("%s between the states %d and %d", code, i, j)
              .isEqualTo(expected.get(next));
        }
      }
    }

    if (ThinnedTable.isInUse()) {
      return;
    }
    assertThat(selector.apply(STATES.get(0))).as(code).isEqualTo(expected.get(0));
    counted.runs = 0;
    assertThat(selector.apply(state(PIN, OTHER, 1))).as(code).isEqualTo(expected.get(0));
    assertThat(counted.runs).as(() -> code + "\n" + selector.explain()).isZero();
    assertThat(summaryOf(example).of(Item.class).identityReason()).as(code).isNull();
  }

  @Test
  void eachRowIsUsedByAnExample() throws Exception {
    Set<Row> used = new HashSet<>();
    EXAMPLES.values().forEach(example -> used.addAll(summaryOf(example).rows()));

    assertThat(rows())
        .filteredOn(line -> !used.contains(line.row))
        .as("rows that no line of row-examples.txt uses")
        .isEmpty();
  }

  @Test
  void eachRowNamesAMethodThatItsClassDeclares() throws Exception {
    assertThat(rows()).filteredOn(row -> overloadsOf(row).isEmpty()).isEmpty();
  }

  @Test
  void eachEffectNamesOperandsOfSomeOverload() throws Exception {
    List<String> idle = new ArrayList<>();
    for (Line row : rows()) {
      row.row.effects.forEach(
          (effect, lists) ->
              lists.stream()
                  .filter(names -> overloadsOf(row).stream().noneMatch(m -> has(m, names)))
                  .forEach(names -> idle.add(row + ": " + effect + names)));
    }

    assertThat(idle).isEmpty();
  }

  private record Line(String owner, String name, Row row) {
    static Line of(String key, Row row) {
      int space = key.indexOf(' ');
      return new Line(key.substring(0, space), key.substring(space + 1), row);
    }
  }

  private static boolean has(Executable method, List<String> operands) {
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    Set<String> names = new HashSet<>();
    Stream.of(method.getTypeParameters()).forEach(variable -> names.add(variable.getName()));
    if (!isStatic) {
      names.add("0");
      Stream.of(method.getDeclaringClass().getTypeParameters())
          .forEach(variable -> names.add(variable.getName()));
    }
    for (int i = 1; i <= method.getParameterCount(); i++) {
      names.addAll(List.of("*", String.valueOf(i)));
    }
    return names.containsAll(operands);
  }

  private static List<Executable> overloadsOf(Line row) {
    try {
      Class<?> owner = Class.forName(row.owner(), false, State.class.getClassLoader());
      return Stream.<Executable>concat(
              Stream.of(owner.getDeclaredConstructors()), Stream.of(owner.getDeclaredMethods()))
          .filter(each -> !each.isSynthetic())
          .filter(each -> row.name().equals(each instanceof Method ? each.getName() : "new"))
          .toList();
    } catch (ClassNotFoundException e) {
      return List.of();
    }
  }

  private static Summary summaryOf(Function<State, Object> example) {
    return Summary.of(example, false).meeting(List.of(State.class, Item.class, Wire.class));
  }

  private static List<Line> rows() throws ReflectiveOperationException {
    assumeFalse(ThinnedTable.isInUse(), "needs the whole table");
    Field table = MethodTable.class.getDeclaredField("ROWS");
    table.setAccessible(true);
    List<Line> rows =
        ((Map<?, ?>) table.get(null))
            .entrySet().stream()
                .map(entry -> Line.of((String) entry.getKey(), (Row) entry.getValue()))
                .filter(
                    row ->
                        IS_JAVA_21
                            || !(row.owner().equals("java.util.List")
                                && SINCE_21.contains(row.name())))
                .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  /** Without comments, and with each indented line joined to the one above. */
  private static List<String> readLines() throws IOException {
    try (InputStream in = MethodTableTest.class.getResourceAsStream("row-examples.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .replaceAll("\\R +", " ")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }

  private static Stream<String> expand(String line) {
    Matcher choice = CHOICE.matcher(line);
    if (!choice.find()) {
      return Stream.of(line);
    }
    return Stream.of(choice.group(1).split("\\|"))
        .map(
            each -> line.substring(0, choice.start()) + each.strip() + line.substring(choice.end()))
        .flatMap(MethodTableTest::expand);
  }
}
