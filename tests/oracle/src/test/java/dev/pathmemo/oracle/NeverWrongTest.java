package dev.pathmemo.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.testing.ThinnedTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Whatever the state, the program and the edits, a selector gives what the plain function gives.
 */
@Tag("oracle")
@Tag("values")
class NeverWrongTest {
  @Test
  void selectorEqualsPlainFunction() {
    double withPathHits = Rig.check(new Callees(), Math.min(Effort.SCALE, 40), 200 * Effort.SCALE);
    if (!ThinnedTable.isInUse()) {
      assertThat(withPathHits)
          .as("the share of histories with path hits, without which nothing is shown")
          .isGreaterThan(0.3);
    }
  }
}
