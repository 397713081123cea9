package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.deployment.scenario.Immutables;
import dev.pathmemo.deployment.scenario.JdkLists;
import dev.pathmemo.deployment.scenario.Records;
import dev.pathmemo.deployment.scenario.VavrMaps;
import dev.pathmemo.deployment.state.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Byte Buddy builds the stand-ins, is loaded only for that, and is our own copy. */
class ByteBuddyTest {
  private static final String BUILDER = "dev.pathmemo.tracker.bytebuddy.ByteBuddy ";

  @TempDir Path folder;

  @Test
  void immutablesValueGetsAProxyFromIt() throws IOException {
    logging(Jvm.withLibrary())
        .play(Immutables.class)
        .printed(Expected.IMMUTABLES_TRACKED)
        .quietly();

    assertThat(loaded())
        .contains(BUILDER, Profile.class.getName() + "$PathmemoProxy")
        .doesNotContain("InstrumentationImpl");
  }

  @Test
  void recordsAndJdkCollectionsNeedItsAgentAlone() throws IOException {
    logging(Jvm.withLibrary().and(ALLOW_ATTACH))
        .play(Records.class, JdkLists.class)
        .printed(Expected.RECORDS_TRACKED, Expected.LISTS_TRACKED)
        .quietly();

    assertThat(loaded())
        .contains("tracker.bytebuddy.agent.ByteBuddyAgent ")
        .doesNotContain(BUILDER);
  }

  @Test
  void theApplicationsOwnVersionIsNotTouched() throws IOException {
    logging(Jvm.withLibrary(Jars.copied("byte-buddy-1.14.19"), Jars.VAVR).and(ALLOW_ATTACH))
        .play(Records.class, Immutables.class, VavrMaps.class)
        .printed(Expected.RECORDS_TRACKED, Expected.IMMUTABLES_TRACKED, Expected.VAVR_TRACKED)
        .quietly();

    assertThat(loaded()).contains(BUILDER).doesNotContain(" net.bytebuddy.");
  }

  private Jvm logging(Jvm jvm) {
    return jvm.and("-Xlog:class+load:file=" + folder.resolve("loaded.log"));
  }

  private String loaded() throws IOException {
    return Files.readString(folder.resolve("loaded.log"));
  }
}
