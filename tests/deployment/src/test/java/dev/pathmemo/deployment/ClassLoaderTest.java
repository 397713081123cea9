package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.IMMUTABLES_TRACKED;
import static dev.pathmemo.deployment.Expected.RECORDS_BY_IDENTITY;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static dev.pathmemo.deployment.Expected.VAVR_TRACKED;
import static dev.pathmemo.deployment.Expected.VECTORS_TRACKED;
import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;

import dev.pathmemo.deployment.scenario.BusyLoader;
import dev.pathmemo.deployment.scenario.ChangedOnDisk;
import dev.pathmemo.deployment.scenario.LibraryInChild;
import dev.pathmemo.deployment.scenario.StateInChild;
import dev.pathmemo.deployment.scenario.StateInStranger;
import dev.pathmemo.deployment.scenario.VavrInChild;
import dev.pathmemo.deployment.scenario.VavrMaps;
import dev.pathmemo.deployment.state.Order;
import dev.pathmemo.deployment.state.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassLoaderTest {
  private static final String COLLECTED = "collected true";

  @Test
  void childLoaderWithStateIsTrackedAndThenCollected() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .play(StateInChild.class)
        .printed(RECORDS_TRACKED, IMMUTABLES_TRACKED, COLLECTED)
        .quietly();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void childLoaderWithTheLibraryIsTrackedAndCollectedOnEachDeployment(boolean ourAgent) {
    libraryInChild()
        .agent(ourAgent ? Jars.TRACKER : Jars.BYTE_BUDDY_AGENT)
        .and(REFUSE_ATTACH)
        .play(LibraryInChild.class, LibraryInChild.class)
        .printed(
            RECORDS_TRACKED,
            IMMUTABLES_TRACKED,
            COLLECTED,
            RECORDS_TRACKED,
            IMMUTABLES_TRACKED,
            COLLECTED)
        .quietly();
  }

  @Test
  void libraryInAChildLoaderAttachesByItself() {
    libraryInChild()
        .and(ALLOW_ATTACH)
        .play(LibraryInChild.class)
        .printed(RECORDS_TRACKED, IMMUTABLES_TRACKED, COLLECTED)
        .quietly();
  }

  @Test
  void libraryInAChildLoaderAsksForTheSameAgent() {
    libraryInChild()
        .and(REFUSE_ATTACH)
        .play(LibraryInChild.class)
        .printed(RECORDS_BY_IDENTITY, IMMUTABLES_TRACKED, COLLECTED)
        .warningOf("-javaagent:<path to pathmemo-tracker.jar>", Shop.class);
  }

  @Test
  void stateFromALoaderThatCannotSeeTheLibraryIsComparedByIdentity() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .and("-Dchild.path=" + Jars.SCENARIOS)
        .play(StateInStranger.class)
        .printed("stranger [true, false] runs [1, 2]")
        .warningOf("cannot see pathmemo. Move pathmemo to that loader", Order.class);
  }

  @Test
  void stateFromALoaderWithAnotherCopyOfTheLibraryIsComparedByIdentity() {
    Jvm.withLibrary()
        .and("-Dchild.path=" + Jars.join(Jars.libraryAnd(Jars.SCENARIOS)))
        .play(StateInStranger.class)
        .printed("stranger [true, false] runs [1, 2]")
        .warningOf("has another copy of pathmemo", Order.class);
  }

  @Test
  void eachChildLoadersOwnVavrIsTrackedAndThenCollected() {
    Jvm.withLibrary(Jars.VAVR)
        .agent(Jars.TRACKER)
        .and("-Dchild.path=" + Jars.join(List.of(Jars.SCENARIOS, Jars.VAVR)))
        .play(VavrInChild.class, VavrMaps.class, VavrInChild.class)
        .printed(
            VAVR_TRACKED,
            VECTORS_TRACKED,
            COLLECTED,
            VAVR_TRACKED,
            VAVR_TRACKED,
            VECTORS_TRACKED,
            COLLECTED)
        .quietly();
  }

  @Test
  void readersAreFoundInTheLoadedCodeAndNotOnDisk() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .play(ChangedOnDisk.class)
        .printed("direct [2, 2, 3] runs [1, 1, 2]")
        .quietly();
  }

  @Test
  void threadHoldingALoaderDoesNotWaitForAWeavingThatNeedsIt() {
    Jvm.withLibrary()
        .agent(Jars.BYTE_BUDDY_AGENT)
        .play(BusyLoader.class)
        .printed(RECORDS_BY_IDENTITY, "Shop[order=null, visitors=0]", RECORDS_TRACKED)
        .quietly();
  }

  private static Jvm libraryInChild() {
    return Jvm.with(
        "-cp",
        Jars.SCENARIOS.toString(),
        "-Dchild.path=" + Jars.join(Jars.libraryAnd(Jars.SCENARIOS)));
  }
}
