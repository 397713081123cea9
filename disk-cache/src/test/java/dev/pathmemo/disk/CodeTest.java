package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With no version, an entry is valid only for the code that wrote it. A miss is a run. */
class CodeTest extends DiskTest {
  private static final String RATES = "class Rates { static int of(int n) { return n * 2; } }";
  private static final String RULE = "interface Rule { int of(int n); }";
  private static final String TWICE =
      "class Twice implements Rule { public int of(int n) { return n * 2; } }";

  private Program memoizing(String function) {
    return new Program(
        directory,
        "DiskFunction<Integer, Integer> f = cache.memoize(\"f\", Integer.class, %s); return f.call(5);"
            .formatted(function));
  }

  private static void assertNoticesEditOf(String name, Program program) throws Exception {
    program.compile();
    assertThat(List.of(program.run(""), program.run(""))).containsExactly("miss: 10", "hit: 10");
    program.edit(name, "* 2", "* 3");
    assertThat(List.of(program.run(""), program.run(""))).containsExactly("miss: 15", "hit: 15");
  }

  @Test
  void sameCodeHitsInANewJvmAndAnEditDoesNot() throws IOException {
    Program program = memoizing("n -> n * 2").compile();
    assertThat(program.runInJvm("")).isEqualTo("miss: 10");
    assertThat(program.with("Unrelated", "class Unrelated {}").compile().runInJvm(""))
        .isEqualTo("hit: 10");
    assertThat(program.edit("Main", "* 2", "* 3").runInJvm("")).isEqualTo("miss: 15");
    assertThat(files().stream().filter(file -> file.startsWith(program.cache))).hasSize(1);
  }

  @Test
  void helperOfAMethodReferenceCounts() throws Exception {
    assertNoticesEditOf(
        "Rates",
        memoizing("Prices::of")
            .with("Prices", "class Prices { static int of(int n) { return Rates.of(n); } }")
            .with("Rates", RATES));
  }

  /** The class that memoizes is in between, and names neither the rule nor who supplies it. */
  private Program givenToAService(String type, String value, String function) {
    return new Program(directory, "return Service.call(cache, %s);".formatted(value))
        .with(
            "Service",
            """
            class Service {
              static Object call(DiskCache cache, %s given) {
                DiskFunction<Integer, Integer> f = cache.memoize("f", Integer.class, %s);
                return f.call(5);
              }
            }"""
                .formatted(type, function))
        .with("Rule", RULE)
        .with("Twice", TWICE);
  }

  @Test
  void capturedObjectCountsByItsOwnClass() throws Exception {
    assertNoticesEditOf(
        "Twice",
        givenToAService(
            "Map<String, Rule>",
            "new HashMap<>(Map.of(\"a\", new Twice()))",
            "n -> given.get(\"a\").of(n)"));
  }

  @Test
  void capturedLambdaCounts() throws Exception {
    assertNoticesEditOf("Main", givenToAService("Rule", "n -> n * 2", "given::of"));
  }

  @Test
  void choiceAmongTheLambdasOfAnotherClassCounts() throws Exception {
    Program program =
        givenToAService("Rule", "Rules.twice()", "given::of")
            .with(
                "Rules",
                "class Rules { static Rule twice() { return n -> n * 2; } static Rule thrice() { return n -> n * 3; } }")
            .compile();
    assertThat(List.of(program.run(""), program.run(""))).containsExactly("miss: 10", "hit: 10");
    assertThat(program.edit("Main", "twice", "thrice").run("")).isEqualTo("miss: 15");
  }

  @Test
  void libraryCountsAlsoBeyondTheClassesThatAreReadOneByOne() throws Exception {
    StringBuilder chain = new StringBuilder("package chain; public class Links {");
    for (int i = 0; i < 250; i++) {
      chain.append(
          "public static class L%d { public static int of(int n) { return L%d.of(n); } }"
              .formatted(i, i + 1));
    }
    chain.append("static class L250 { static int of(int n) { return Last.of(n); } } }");
    Program program =
        memoizing("n -> chain.Links.L0.of(n)")
            .with("Links", chain.toString())
            .with("Last", "package chain; class Last { static int of(int n) { return n * 2; } }")
            .compile();
    assertThat(List.of(program.runPacked(), program.runPacked()))
        .containsExactly("miss: 10", "hit: 10");
    assertThat(program.edit("Last", "* 2", "* 3").runPacked()).isEqualTo("miss: 15");
  }

  @Test
  void functionThatTheJdkComposedCounts() throws Exception {
    assertNoticesEditOf(
        "Twice",
        givenToAService(
            "Function<Integer, Integer>",
            "Function.<Integer>identity().andThen(new Twice()::of)",
            "given"));
  }

  @Test
  void codeInAStaticRegistryCounts() throws Exception {
    assertNoticesEditOf(
        "Twice",
        givenToAService(
                "boolean", "Registry.ALL.add(new Twice())", "n -> Registry.ALL.get(0).of(n)")
            .with(
                "Registry", "class Registry { static final List<Rule> ALL = new ArrayList<>(); }"));
  }

  @Test
  void codeThatIsFoundByNameCounts() throws Exception {
    String function =
        """
        n -> {
          try { return ((Rule) Class.forName("shop.Twice").getDeclaredConstructor().newInstance()).of(n); }
          catch (ReflectiveOperationException e) { throw new AssertionError(e); }
        }""";
    assertNoticesEditOf("Twice", memoizing(function).with("Rule", RULE).with("Twice", TWICE));
  }

  @Test
  void classOfAnArgumentCounts() throws Exception {
    assertNoticesEditOf(
        "Times",
        new Program(directory, "return Service.of(cache).call(List.of(new Times()));")
            .with(
                "Service",
                """
                class Service {
                  static DiskFunction<List<Rule>, Integer> of(DiskCache cache) {
                    return cache.memoize("f", Integer.class, rules -> rules.get(0).of(5));
                  }
                }""")
            .with("Rule", RULE)
            .with(
                "Times",
                "record Times() implements Rule { public int of(int n) { return n * 2; } }"));
  }

  @Test
  void storeOfAFunctionThatItIsNotShownNoticesAnyEdit() throws Exception {
    String body =
        """
        DiskStore<Integer, Integer> store = Stores.in(cache);
        var stored = store.get(5).toCompletableFuture().join();
        if (stored.isPresent()) return "hit: " + stored.get().value();
        store.put(5, 5 * 2);
        return "miss: " + 5 * 2;""";
    assertNoticesEditOf(
        "Main",
        new Program(directory, body)
            .with(
                "Stores",
                """
                class Stores {
                  static DiskStore<Integer, Integer> in(DiskCache cache) {
                    return DiskStore.of(cache, "f", Integer.class);
                  }
                }"""));
  }

  @Test
  void classNestedInAResultCounts() throws Exception {
    Program program =
        new Program(directory, "return cache.memoize(\"f\", Bill.class, n -> new Bill()).call(5);")
            .with(
                "Bill",
                "class Bill { List<Line> lines = List.of(new Line()); public String toString() { return \"\" + lines; } }")
            .with(
                "Line",
                "class Line { int cents = 2; public String toString() { return \"\" + cents; } }")
            .compile();
    assertThat(List.of(program.run(""), program.run(""))).containsExactly("miss: [2]", "hit: [2]");
    assertThat(program.edit("Line", "= 2", "= 3").run("")).isEqualTo("miss: [3]");
  }

  @Test
  void versionTakesOver() throws Exception {
    Program program =
        memoizing("n -> n * 2, DiskFunctionOptions.defaults().withVersion(input)").compile();
    assertThat(program.run("1")).isEqualTo("miss: 10");
    assertThat(program.edit("Main", "* 2", "* 3").run("1")).isEqualTo("hit: 10");
    assertThat(program.run("2")).isEqualTo("miss: 15");
  }

  @Test
  void entriesOfFormatOneBelongToTheFirstCodeThatComesAcrossThem() throws Exception {
    DiskFunction<Integer, Integer> old =
        DiskCache.at(directory.resolve("cache"))
            .memoize("f", Integer.class, n -> n * 2, OPTIONS.withVersion(""));
    assertThat(Stream.of(1, 2).map(old)).containsExactly(2, 4);
    Program program =
        new Program(
                directory,
                "return cache.memoize(\"f\", Integer.class, Rates::of).call(Integer.valueOf(input));")
            .with("Rates", RATES)
            .compile();
    assertThat(List.of(program.run("3"), program.run("1"))).containsExactly("miss: 6", "hit: 2");
    assertThat(program.with("Unrelated", "class Unrelated {}").compile().run("1"))
        .isEqualTo("hit: 2");
    // The first code never asked for this one.
    assertThat(program.edit("Rates", "* 2", "* 3").run("2")).isEqualTo("miss: 6");
    assertThat(program.run("1")).isEqualTo("miss: 3");
    DiskCache.at(program.cache).invalidateAll();
    assertThat(program.cache).isEmptyDirectory();
  }

  @Test
  void classThatIsRecompiledUnderARunningJvmIsNotTakenForTheOneItLoaded() throws Exception {
    Program program =
        new Program(
                directory,
                """
                if (input.equals("wait")) {
                  System.out.println("loaded");
                  new Scanner(System.in).hasNext();
                }
                return cache.memoize("f", Integer.class, (Integer n) -> n * 2).call(5);""")
            .compile();
    Process running = program.startJvm("wait");
    try {
      assertThat(running.inputReader().readLine()).isEqualTo("loaded");
      program.edit("Main", "* 2", "* 3");
    } finally {
      running.getOutputStream().close();
    }
    assertThat(running.inputReader().lines())
        .endsWith("miss: 10")
        .anyMatch(line -> line.contains("will not outlive this process"));
    assertThat(program.runInJvm("")).isEqualTo("miss: 15");
  }

  @Test
  void codeWithNoFileSharesNoEntry() throws Exception {
    Program program = memoizing("n -> n * 2").compile();
    for (String expected : List.of("miss: 10", "miss: 15")) {
      try (URLClassLoader secretive =
          new URLClassLoader(
              new URL[] {program.classes.toUri().toURL()}, getClass().getClassLoader()) {
            @Override
            public URL findResource(String name) {
              return null;
            }
          }) {
        assertThat(program.runIn(secretive, "")).isEqualTo(expected);
      }
      program.edit("Main", "n * ", "n * 3 + 0 * ");
    }
  }

  private final class Scale implements Function<Integer, Integer> {
    private final Map<String, Integer> factors;
    private final ObjectMapper mapper = new ObjectMapper();
    private long lastCall = System.nanoTime();

    Scale(int factor) {
      factors = new HashMap<>(Map.of("a", factor));
    }

    @Override
    public Integer apply(Integer n) {
      lastCall = Math.max(lastCall, System.nanoTime());
      return ran(mapper.convertValue(n * factors.get("a"), Integer.class));
    }
  }

  @Test
  void capturedSettingsCountAndCountersAndMachineryDoNot() {
    assertThat(
            Stream.of(2, 2, 3)
                .map(by -> cache().memoize("f", Integer.class, new Scale(by)).apply(5)))
        .containsExactly(10, 10, 15);
    assertThat(runs).hasValue(2);
    assertThat(
            Stream.of("a", "a", "b")
                .map(Pattern::compile)
                .map(
                    it ->
                        cache()
                            .memoize(
                                "g", Boolean.class, (String s) -> ran(it.matcher(s).matches())))
                .map(function -> function.apply("a")))
        .containsExactly(true, true, false);
    assertThat(runs).hasValue(4);
  }

  @Test
  void forcedCallSupersedesARunOfOtherCode() {
    CompletableFuture<String> gate = new CompletableFuture<>();
    String old = String.valueOf(1);
    var first =
        cache().memoizeAsync("f", String.class, x -> ran(gate).thenApply(s -> old)).apply(1);
    Function<Object, String> fresh = x -> ran("new");
    assertThat(cache().memoize("f", String.class, fresh, OPTIONS.withForce(true)).apply(1))
        .isEqualTo("new");
    gate.complete("");
    assertThat(first).isCompletedWithValue("1");
    assertThat(cache().memoize("f", String.class, fresh).apply(1)).isEqualTo("new");
    assertThat(runs).hasValue(2);
  }

  @Test
  void functionsThatCapturedDifferentValuesShareNoRun() {
    CompletableFuture<String> gate = new CompletableFuture<>();
    List<CompletableFuture<String>> results =
        Stream.of("a", "b", "b")
            .map(
                tail ->
                    cache()
                        .memoizeAsync("f", String.class, x -> ran(gate).thenApply(s -> s + tail)))
            .map(function -> function.apply(1))
            .toList();
    gate.complete("-");
    assertThat(results).map(CompletableFuture::join).containsExactly("-a", "-b", "-b");
    assertThat(runs).hasValue(2);
  }
}
