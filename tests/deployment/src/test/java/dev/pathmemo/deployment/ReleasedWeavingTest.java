package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;

import dev.pathmemo.deployment.scenario.HandOffs;
import dev.pathmemo.deployment.scenario.Prewoven;
import dev.pathmemo.deployment.scenario.Records;
import dev.pathmemo.tracker.Weave;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes that the weaver of 0.1.0 rewrote, run with today's library. */
class ReleasedWeavingTest {
  @TempDir static Path classes;

  @BeforeAll
  static void weaveWithTheRelease() throws IOException {
    Workbench.compileState(classes);
    List<Path> weaver =
        List.of(Path.of("../releases/0.1.0/pathmemo-tracker-0.1.0.jar"), Jars.BYTE_BUDDY);
    Jvm.with("-cp", Jars.join(weaver), Weave.class.getName(), classes.toString())
        .run()
        .printed("pathmemo: wove 4 class files in " + classes);
  }

  @Test
  void areTrackedWithNoAgent() {
    Jvm.withLibrary(classes)
        .and(REFUSE_ATTACH)
        .play(Prewoven.class)
        .printed(Expected.PREWOVEN_TRACKED)
        .quietly();
  }

  @Test
  void loseNoReadOfAHelper() {
    Jvm.withLibrary(classes)
        .and(REFUSE_ATTACH, "-Djava.awt.headless=true")
        .play(HandOffs.class)
        .printed(Expected.HELPERS_RIGHT)
        .quietly();
  }

  @Test
  void areTrackedBesideClassesThatAnAgentWeaves() {
    Jvm.withLibrary(classes)
        .agent(Jars.TRACKER)
        .play(Records.class, Prewoven.class)
        .printed(Expected.RECORDS_TRACKED, Expected.PREWOVEN_TRACKED)
        .quietly();
  }
}
