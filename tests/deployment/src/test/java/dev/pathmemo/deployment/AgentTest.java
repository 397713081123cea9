package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.AGENT;
import static dev.pathmemo.deployment.Expected.IMMUTABLES_TRACKED;
import static dev.pathmemo.deployment.Expected.LISTS_TRACKED;
import static dev.pathmemo.deployment.Expected.NO_AGENT;
import static dev.pathmemo.deployment.Expected.RECORDS_BY_IDENTITY;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.deployment.Jvm.Output;
import dev.pathmemo.deployment.scenario.AnnotatedRecords;
import dev.pathmemo.deployment.scenario.Immutables;
import dev.pathmemo.deployment.scenario.JdkLists;
import dev.pathmemo.deployment.scenario.LoadedAgent;
import dev.pathmemo.deployment.scenario.Lookalikes;
import dev.pathmemo.deployment.scenario.OldWorker;
import dev.pathmemo.deployment.scenario.OptionalLibraries;
import dev.pathmemo.deployment.scenario.OtherRecords;
import dev.pathmemo.deployment.scenario.Records;
import dev.pathmemo.deployment.state.Shop;
import org.junit.jupiter.api.Test;

class AgentTest {
  private static final String ADD_OUR_AGENT = "-javaagent:<path to pathmemo-tracker.jar>";

  @Test
  void attachesWhenTheFirstRecordIsMetAndNotBefore() {
    Output output =
        Jvm.withLibrary()
            .play(
                Immutables.class,
                JdkLists.class,
                LoadedAgent.class,
                Records.class,
                LoadedAgent.class)
            .printed(IMMUTABLES_TRACKED, LISTS_TRACKED, NO_AGENT, RECORDS_TRACKED, AGENT);
    if (Runtime.version().feature() >= 21) {
      assertThat(output.err())
          .contains("loaded dynamically")
          .doesNotContain("compared by identity");
    } else {
      output.quietly();
    }
  }

  @Test
  void attachesQuietlyWhenAllowedAndTracksListsAfterRecords() {
    Jvm.withLibrary()
        .and(ALLOW_ATTACH)
        .play(Records.class, JdkLists.class)
        .printed(RECORDS_TRACKED, LISTS_TRACKED)
        .quietly();
  }

  @Test
  void firstSelectorIsVerifiedAgainOnceTheAgentHasCome() {
    Jvm.withLibrary()
        .and(ALLOW_ATTACH)
        .play(Lookalikes.class)
        .printed("harmless [10, 10] runs [1, 1]", "locking [10 false, 10 false] runs [1, 2]")
        .quietly();
  }

  @Test
  void startUpAgentTracksWithNoWarningAndNoAttaching() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .play(Records.class, LoadedAgent.class)
        .printed(RECORDS_TRACKED, NO_AGENT)
        .quietly();
  }

  @Test
  void byteBuddysAgentServesAsWell() {
    Jvm.withLibrary()
        .agent(Jars.BYTE_BUDDY_AGENT)
        .and(REFUSE_ATTACH)
        .play(Records.class)
        .printed(RECORDS_TRACKED)
        .quietly();
  }

  @Test
  void refusedAttachComparesRecordsByIdentityAndStillTracksImmutables() {
    Jvm.withLibrary()
        .and(REFUSE_ATTACH)
        .play(Records.class, Records.class, Immutables.class)
        .printed(RECORDS_BY_IDENTITY, RECORDS_BY_IDENTITY, IMMUTABLES_TRACKED)
        .warningOf(ADD_OUR_AGENT, Shop.class);
  }

  @Test
  void runtimeWithoutInstrumentationNamesTheModule() {
    Jvm.withLibrary()
        .and("--limit-modules=java.base")
        .play(Records.class, OtherRecords.class, Immutables.class)
        .printed(RECORDS_BY_IDENTITY, "points [1, 1, 3] runs [1, 2, 3]", IMMUTABLES_TRACKED)
        .warningOf("lacks the module java.instrument", Shop.class);
  }

  @Test
  void neverLoadsNoAgentAndWarnsOfNothing() {
    Jvm.withLibrary()
        .and("-Dpathmemo.weaving=never")
        .play(Records.class, Immutables.class, LoadedAgent.class)
        .printed(RECORDS_BY_IDENTITY, IMMUTABLES_TRACKED, NO_AGENT)
        .quietly();
  }

  @Test
  void alwaysWeavesImmutablesToo() {
    Jvm.withLibrary()
        .and("-Dpathmemo.weaving=always", ALLOW_ATTACH)
        .play(Immutables.class, LoadedAgent.class)
        .printed(IMMUTABLES_TRACKED, AGENT)
        .quietly();
  }

  @Test
  void unknownModeFailsNamingTheChoices() {
    Output output = Jvm.withLibrary().and("-Dpathmemo.weaving=sometimes").play(JdkLists.class);
    assertThat(output.exitCode()).isNotZero();
    assertThat(output.out()).isEmpty();
    assertThat(output.err())
        .contains("pathmemo.weaving is \"sometimes\". Set it to auto, always or never.");
  }

  @Test
  void helperThatStillRunsAnUnwovenReaderLosesNoRead() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .play(OldWorker.class)
        .printed("worker [2, 3] runs [1, 2]", "afterwards [1, 1] runs [1, 1]")
        .quietly();
  }

  @Test
  void needsNeitherVavrNorGuava() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .play(OptionalLibraries.class, Records.class, Immutables.class)
        .printed(
            "vavr false, guava false",
            "wrapped [[Optional[[1]]], [Optional[[2]]]] runs [1, 2]",
            RECORDS_TRACKED,
            IMMUTABLES_TRACKED)
        .quietly();
  }

  @Test
  void recordsWithAnnotatedComponentsAreTrackedAndKeepTheirMetadata() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .play(AnnotatedRecords.class)
        .printed(
            "invisible [a0, a0, b0] runs [1, 1, 2]",
            "nullable [a, a, null] runs [1, 1, 2]",
            "reader [a, a] runs [1, 1]",
            "late [1a, 1a, 2a] runs [1, 1, 2]",
            "reflection java.util.List<java.lang.String> true true name")
        .quietly();
  }
}
