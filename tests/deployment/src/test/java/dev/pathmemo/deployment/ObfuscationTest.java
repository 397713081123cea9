package dev.pathmemo.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.tracker.Weave;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proguard.Configuration;
import proguard.ConfigurationParser;
import proguard.ProGuard;

/** Classes that ProGuard has been over, before or after they were woven. */
class ObfuscationTest {
  /** By name, the fields are in the opposite order to the one in which ProGuard renames them. */
  private static final String SOURCE =
      """
      import dev.pathmemo.selectors.*;
      public class Main {
        static final class Point {
          private final int y;
          private final int x;
          Point(int x, int y) { this.x = x; this.y = y; }
          int x() { return x; }
          int y() { return y; }
        }
        public static void main(String[] arguments) {
          Selector<Point, Integer> f = Selectors.memoize(p -> p.x());
          System.out.println(f.apply(new Point(1, 1)) + " " + f.apply(new Point(1, 2)) + " "
              + f.apply(new Point(3, 2)) + " runs " + f.stats().runs());
        }
      }
      """;

  @TempDir Path classes;
  @TempDir Path work;

  @ParameterizedTest
  @ValueSource(strings = {"-keepclassmembers class * { synthetic <methods>; }", ""})
  void fieldsRenamedAfterWeavingAreNoticed(String rule) throws Exception {
    compile();
    Weave.main(new String[] {classes.toString()});
    Jvm.Output output = run(obfuscate(rule)).printed("1 1 3 runs 3");
    assertThat(output.err()).contains("Weave after obfuscating");
  }

  @Test
  void classesWovenAfterObfuscatingAreTracked() throws Exception {
    compile();
    Path obfuscated = obfuscate("");
    Weave.main(new String[] {obfuscated.toString()});
    run(obfuscated).printed("1 1 3 runs 2").quietly();
  }

  private void compile() throws IOException {
    Workbench.compile(
        classes, "Main.java", SOURCE, "--release", "17", "-cp", Jars.join(Jars.LIBRARY));
  }

  private Path obfuscate(String rule) throws Exception {
    Path out = work.resolve("out");
    String[] options = {
      "-injars " + classes,
      "-outjars " + out,
      "-dontwarn -dontnote -dontshrink -dontoptimize -dontpreverify -keepattributes *",
      "-keep class Main { public static void main(java.lang.String[]); }",
      rule
    };
    Configuration configuration = new Configuration();
    try (ConfigurationParser parser = new ConfigurationParser(options, System.getProperties())) {
      parser.parse(configuration);
    }
    new ProGuard(configuration).execute();
    return out;
  }

  private static Jvm.Output run(Path application) {
    return Jvm.withLibrary(application).agent(Jars.TRACKER).and("Main").run();
  }
}
