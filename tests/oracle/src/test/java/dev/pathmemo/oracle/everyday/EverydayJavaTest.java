package dev.pathmemo.oracle.everyday;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.oracle.Effort;
import dev.pathmemo.oracle.everyday.Things.Pane;
import dev.pathmemo.oracle.everyday.Things.Price;
import dev.pathmemo.oracle.everyday.Things.Tab;
import dev.pathmemo.oracle.everyday.Things.World;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.selectors.Verification;
import dev.pathmemo.testing.ThinnedTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The oracle on compiled source code. The tracker decides much from a function's bytecode, and an
 * interpreter would show it the same code for every program.
 */
@Tag("oracle")
@Tag("values")
class EverydayJavaTest {
  private static final int FUNCTIONS = 10 * Effort.SCALE;
  private static final int HISTORIES = 20;
  private static final int STEPS = 25;

  private final Random random = new Random(Effort.SEED);
  private final List<String> faults = new ArrayList<>();
  private long hits;

  @Test
  void selectorEqualsPlainFunction(@TempDir Path directory) throws Exception {
    Sources sources = new Sources(random);
    List<List<String>> files = new ArrayList<>();
    for (int count = 0; count < FUNCTIONS; count += files.get(files.size() - 1).size()) {
      files.add(Stream.generate(sources::body).limit(1 + random.nextInt(2)).toList());
    }
    compile(files, directory);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      for (int file = 0; file < files.size(); file++) {
        Method all =
            loader
                .loadClass("F" + file)
                .getMethod("all", Tab.class, Pane.class, Price.class, Function.class, Extras.class);
        for (int i = 0; i < files.get(file).size(); i++) {
          check(all, i, files.get(file).get(i));
        }
      }
    }
    assertThat(faults).as("%d functions of %d went wrong", faults.size(), FUNCTIONS).isEmpty();
    // With no weaving at all, a record at the root counts by identity.
    if (!ThinnedTable.isInUse() && tracksRecords()) {
      assertThat(hits).as("path hits").isGreaterThan(FUNCTIONS * HISTORIES * STEPS / 4);
    }
  }

  private static boolean tracksRecords() {
    return Verification.check(Tab::title, List.of(new Tab("a", 0), new Tab("a", 1))).misses() == 1;
  }

  private void check(Method all, int index, String source) throws ReflectiveOperationException {
    for (int history = 0; history < HISTORIES; history++) {
      Worlds worlds = new Worlds(random);
      Function<Object, Object> inner =
          part ->
              Objects.equals(part, Things.TAB)
                  + " "
                  + (part instanceof Price price && Things.PRICE.equals(price));
      Extras extras = new Extras(worlds);
      Function<World, Object> plain = function(all, index, worlds, inner, extras);
      Selector<World, Object> selector =
          Selectors.memoize(function(all, index, worlds, Selectors.memoize(inner), extras));
      World world = worlds.first();
      for (int step = 0; step < STEPS; step++, world = worlds.next(world)) {
        World given = world;
        if (random.nextInt(8) == 0) {
          extras.registerAnother(random);
        }
        Object actual = Things.attempt(() -> selector.apply(given));
        Object expected = Things.attempt(() -> plain.apply(given));
        if (!agree(actual, expected)) {
          faults.add(
              "%n%s%n  gave %s, not %s, at step %d%n  %s"
                  .formatted(source, actual, expected, step, selector.explain()));
          return;
        }
      }
      hits += selector.stats().pathHits();
    }
  }

  @SuppressWarnings("unchecked")
  private static Function<World, Object> function(
      Method all, int index, Worlds worlds, Function<Object, Object> inner, Extras extras)
      throws ReflectiveOperationException {
    return ((List<Function<World, Object>>)
            all.invoke(null, worlds.tab, worlds.pane, worlds.price, inner, extras))
        .get(index);
  }

  /** Parts of the state must be the very instances. Only one function makes a new price. */
  private static boolean agree(Object actual, Object expected) {
    if (actual instanceof Supplier<?> a && expected instanceof Supplier<?> b) {
      return agree(Things.attempt(a), Things.attempt(b));
    }
    if (actual instanceof Optional<?> a && expected instanceof Optional<?> b) {
      return agree(a.orElse(null), b.orElse(null));
    }
    if (actual instanceof List<?> a && expected instanceof List<?> b) {
      return a.getClass() == b.getClass()
          && a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> agree(a.get(i), b.get(i)));
    }
    if (actual instanceof Map<?, ?> a && expected instanceof Map<?, ?> b) {
      return agree(new ArrayList<>(a.keySet()), new ArrayList<>(b.keySet()))
          && agree(new ArrayList<>(a.values()), new ArrayList<>(b.values()));
    }
    boolean isPart =
        expected instanceof Tab
            || expected instanceof Extras.Due
            || (expected instanceof Price price && price.number() < 5);
    return isPart ? actual == expected : Objects.equals(expected, actual);
  }

  private static void compile(List<List<String>> files, Path directory) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-nowarn", "-cp", System.getProperty("java.class.path")));
    for (int i = 0; i < files.size(); i++) {
      arguments.add(
          Files.writeString(
                  directory.resolve("F" + i + ".java"), Sources.file("F" + i, files.get(i)))
              .toString());
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
  }
}
