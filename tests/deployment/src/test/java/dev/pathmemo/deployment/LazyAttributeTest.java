package dev.pathmemo.deployment;

import dev.pathmemo.deployment.lazy.Form;
import dev.pathmemo.deployment.scenario.LazyForms;
import dev.pathmemo.tracker.Weave;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lazy attributes whose getters are named by a style. */
class LazyAttributeTest {
  private static final String TRACKED =
      """
      errors [false, false, true] runs [1, 1, 2]
      weight [0, 0, 10] runs [1, 1, 2]
      hints [0, 0, 1] runs [1, 1, 2]
      unrecognised [good, bad] runs [1, 2]""";

  @Test
  void countsByItsGetterWhenAnAgentWeaves() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .and("-Dpathmemo.weaving=always")
        .play(LazyForms.class)
        .printed(TRACKED)
        .quietly();
  }

  @Test
  void countsByItsGetterWhenTheBuildWeaves(@TempDir Path classes) throws IOException {
    Workbench.copyPackage(Form.class, Jars.SCENARIOS, classes);
    Weave.main(new String[] {classes.toString()});
    Jvm.withLibrary(classes)
        .and(Jvm.REFUSE_ATTACH)
        .play(LazyForms.class)
        .printed(TRACKED)
        .quietly();
  }
}
