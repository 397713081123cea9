package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;

import dev.pathmemo.deployment.scenario.DeepRecursion;
import dev.pathmemo.deployment.scenario.FullStack;
import dev.pathmemo.deployment.scenario.Immutables;
import dev.pathmemo.deployment.scenario.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Selectors on a deep stack, in a JVM that has not run one before. */
class StackTest {
  @ParameterizedTest
  @ValueSource(strings = {"-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=4"})
  void overflowInTheFirstCallLeavesNothingBroken(String compilers) {
    Jvm.withLibrary()
        .and(ALLOW_ATTACH, compilers)
        .play(FullStack.class, Records.class, Immutables.class)
        .printed(
            "first a after overflows true", Expected.RECORDS_TRACKED, Expected.IMMUTABLES_TRACKED)
        .quietly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=4"})
  void selectorCallsItselfAThousandDeep(String compilers) {
    Jvm.withLibrary()
        .and(ALLOW_ATTACH, compilers)
        .play(DeepRecursion.class)
        .printed("sum 210000 runs 20020");
  }

  @Test
  void smallStackHasRoomEnough() {
    Jvm.withLibrary()
        .and(ALLOW_ATTACH, "-Xss256k")
        .play(Records.class)
        .printed(Expected.RECORDS_TRACKED);
  }
}
