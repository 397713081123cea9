package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.NO_AGENT;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pathmemo.deployment.loop.state.Desk;
import dev.pathmemo.deployment.scenario.BusyWeaver;
import dev.pathmemo.deployment.scenario.EventLoop;
import dev.pathmemo.deployment.scenario.LoadedAgent;
import dev.pathmemo.deployment.scenario.Preload;
import dev.pathmemo.deployment.scenario.PreloadInChild;
import dev.pathmemo.deployment.state.Shop;
import dev.pathmemo.tracker.Tracking;
import dev.pathmemo.tracker.Weave;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@link Tracking#preload}, under BlockHound. */
class EventLoopTest {
  private static final String TRACKED =
      """
      library a a runs 1
      vavr 7 7 runs 1
      view [10]
      coupon 5 5 runs 1
      proxy Ann Ann runs 1""";
  private static final String NEVER_BLOCKED = "blocked false";

  @TempDir Path folder;

  @Test
  void withoutPreloadingTheLoopBlocks() {
    watched(Jvm.withLibrary(Jars.VAVR, Jars.GUAVA).agent(Jars.TRACKER))
        .play(EventLoop.class)
        .printed(TRACKED, "blocked true");
  }

  @Test
  void attachesAndReadsBeforehandFromAJarWithNoFolderEntries() throws IOException {
    Path jar = Jars.pack(Jars.SCENARIOS, folder.resolve("app.jar"));
    watched(Jvm.with("-cp", Jars.join(Jars.libraryAnd(jar, Jars.VAVR, Jars.GUAVA)), ALLOW_ATTACH))
        .play(Preload.class, EventLoop.class)
        .printed(TRACKED, NEVER_BLOCKED);
  }

  @Test
  void programWovenInTheBuildAttachesNothing() throws IOException {
    Workbench.copyPackage(Shop.class, Jars.SCENARIOS, folder);
    Workbench.copyPackage(Desk.class, Jars.SCENARIOS, folder);
    Weave.main(new String[] {folder.toString()});
    watched(Jvm.withLibrary(folder, Jars.VAVR, Jars.GUAVA).and(ALLOW_ATTACH))
        .play(Preload.class, EventLoop.class, LoadedAgent.class)
        .printed(TRACKED, NEVER_BLOCKED, NO_AGENT);
  }

  @Test
  void refusalIsLoggedBeforehand() {
    Jvm.Output output =
        watched(Jvm.withLibrary(Jars.VAVR, Jars.GUAVA).and(REFUSE_ATTACH))
            .play(Preload.class, EventLoop.class);
    assertThat(output.out()).as(output.err()).contains("coupon 5 5 runs 2").endsWith(NEVER_BLOCKED);
    assertThat(output.err()).containsOnlyOnce("no agent can be attached");
  }

  @Test
  void loopRunsAgainRatherThanWaitForAnotherThreadsWeaving() {
    watched(Jvm.withLibrary(Jars.VAVR, Jars.GUAVA).agent(Jars.BYTE_BUDDY_AGENT))
        .play(Preload.class, BusyWeaver.class)
        .printed(
            "coupon 5 5 runs 2",
            NEVER_BLOCKED,
            "points [1, 1, 3] runs [1, 1, 2]",
            "coupon 5 5 runs 1",
            NEVER_BLOCKED);
  }

  @Test
  void readsTheNestedJarsOfSpringBoot() throws IOException {
    List<Path> libraries = Jars.libraryAnd(Jars.VAVR, Jars.GUAVA);
    watched(Jvm.with(ALLOW_ATTACH))
        .playInJar(
            BootJar.write(folder.resolve("app.jar"), "4.2.0", libraries),
            Preload.class,
            EventLoop.class)
        .printed(TRACKED, NEVER_BLOCKED);
  }

  @Test
  void preloadedChildLoaderCanBeCollectedAndMayLackALibrary() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .play(PreloadInChild.class)
        .printed(RECORDS_TRACKED, "collected true");
  }

  @Test
  void classWithNoPackageToListIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tracking.preload(String.class))
        .withMessage("Cannot list the package of java.lang.String");
  }

  private static Jvm watched(Jvm jvm) {
    return jvm.and("-XX:+AllowRedefinitionToAddDeleteMethods").agent(Jars.BLOCKHOUND);
  }
}
