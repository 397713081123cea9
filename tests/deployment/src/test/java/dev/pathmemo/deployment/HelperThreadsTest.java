package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;

import dev.pathmemo.deployment.scenario.Bystanders;
import dev.pathmemo.deployment.scenario.EarlyHelper;
import dev.pathmemo.deployment.scenario.HandOffs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Helpers and bystanders, in each way of weaving. */
class HelperThreadsTest {
  private static final String HEADLESS = "-Djava.awt.headless=true";
  private static final String PRECISE = "bystander read 1\n1 runs 1\n1 runs 1\n1 runs 1";

  @TempDir static Path unwoven;

  @BeforeAll
  static void compile() throws IOException {
    Workbench.compileState(unwoven);
  }

  @Test
  void attachedAgentTellsHelpersFromBystanders() {
    tellsThemApart(Jvm.withLibrary(unwoven).and(ALLOW_ATTACH));
  }

  @Test
  void startUpAgentTellsHelpersFromBystanders() {
    tellsThemApart(Jvm.withLibrary(unwoven).agent(Jars.TRACKER).and(REFUSE_ATTACH));
  }

  @Test
  void startUpAgentAlsoServesClassesWovenInTheBuild() {
    tellsThemApart(Jvm.withLibrary(Jars.PREWOVEN).agent(Jars.TRACKER).and(REFUSE_ATTACH));
  }

  @Test
  void withNoAgentHelpersAreRightAndBystandersCostAFunctionWithNoneNothing() {
    tellsThemApart(Jvm.withLibrary(Jars.PREWOVEN).and(REFUSE_ATTACH));
  }

  @Test
  void helperThatWasStartedBeforeTheAgentLosesNoRead() {
    Jvm.withLibrary(unwoven)
        .and(ALLOW_ATTACH)
        .play(EarlyHelper.class)
        .printed("early [1, 8] runs [1, 2]")
        .quietly();
  }

  private static void tellsThemApart(Jvm jvm) {
    jvm.and(HEADLESS)
        .play(Bystanders.class, HandOffs.class)
        .printed(PRECISE, Expected.HELPERS_RIGHT)
        .quietly();
  }
}
