package dev.pathmemo.deployment;

import dev.pathmemo.deployment.scenario.HotSwaps;
import org.junit.jupiter.api.Test;

class RedefinitionTest {
  @Test
  void noResultOfTheOldCodeOutlivesIt() {
    Jvm.withLibrary()
        .agent(Jars.TRACKER)
        .agent(Jars.BYTE_BUDDY_AGENT)
        .play(HotSwaps.class)
        .printed(
            """
            new file true
            counted true
            plain [v1 Ann, v2 Ann, v2 Ann] runs 2
            weaving counted false
            selector [1, 2, 2, 3] runs 3
            view [[1], [2, 4]] runs 3
            nestmate [10, 11, 12] runs 3
            woven later [1, 1, 2] runs [1, 1, 2]
            still redefined true
            pending [v2 Ann, v3 Ann, v3 Ann] runs 2
            across [v3 Ann, v4 Ann, v4 Ann] runs 2
            refused [v4 Ann, v4 Ann, v4 Ann] runs 1
            same file true
            retransformed [v4 Ann, v5 Ann, v5 Ann] runs 2
            collected true""")
        .quietly();
  }
}
