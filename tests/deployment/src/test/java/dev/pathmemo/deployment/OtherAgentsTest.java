package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.IMMUTABLES_TRACKED;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.deployment.Jvm.Output;
import dev.pathmemo.deployment.scenario.Coverage;
import dev.pathmemo.deployment.scenario.FailedWeaves;
import dev.pathmemo.deployment.scenario.Immutables;
import dev.pathmemo.deployment.scenario.Mocking;
import dev.pathmemo.deployment.scenario.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherAgentsTest {
  private static final String JACOCO =
      "-javaagent:" + Jars.JACOCO + "=output=none,includes=dev.pathmemo.deployment.*";
  private static final String OURS = "-javaagent:" + Jars.TRACKER;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void jacocoCoversWhatWeTrack(boolean oursFirst) {
    Jvm.withLibrary()
        .and(oursFirst ? OURS : JACOCO, oursFirst ? JACOCO : OURS)
        .play(Records.class, Immutables.class, Coverage.class)
        .printed(RECORDS_TRACKED, IMMUTABLES_TRACKED, "covered true")
        .quietly();
  }

  @Test
  void hooksSurviveWhenMockitoRetransformsAfterUs() {
    withMockito(OURS, "-javaagent:" + Jars.MOCKITO, JACOCO)
        .play(Records.class, Mocking.class, Records.class)
        .printed(RECORDS_TRACKED, "mocked 99", RECORDS_TRACKED)
        .quietly();
  }

  @Test
  void mocksSurviveWhenWeRetransformAfterMockito() {
    withMockito("-javaagent:" + Jars.MOCKITO, OURS)
        .play(Mocking.class, Records.class, Mocking.class)
        .printed("mocked 99", RECORDS_TRACKED, "mocked 99")
        .quietly();
  }

  @Test
  void failedWeaveCostsRerunsButNoStaleResult() {
    Output output =
        Jvm.withLibrary()
            .agent(Jars.BYTE_BUDDY_AGENT)
            .play(FailedWeaves.class)
            .printed(
                "sound [1, 1, 2] runs [1, 1, 2]",
                "unfit [1, 1, 2] runs [1, 2, 3]",
                "lost [1, 1, 2] runs [1, 2, 3]");
    assertThat(output.err())
        .containsOnlyOnce("$Unfit is compared by identity")
        .containsOnlyOnce("$Sound lost its hooks");
  }

  private static Jvm withMockito(String... agents) {
    // With class sharing on, the JVM warns that Mockito appends to the boot class path.
    return Jvm.withLibrary(Jars.MOCKITO, Jars.OBJENESIS, Jars.BYTE_BUDDY, Jars.BYTE_BUDDY_AGENT)
        .and("-Xshare:off")
        .and(agents);
  }
}
