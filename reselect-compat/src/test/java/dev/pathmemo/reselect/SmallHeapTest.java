package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createCachedSelector;
import static dev.pathmemo.reselect.Reselect.createSelector;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own. The results add up to many times its heap. */
@Tag("small-heap")
class SmallHeapTest {
  @Test
  void cachedSelectorTakesAnyNumberOfKeys() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(64L << 20);
    OutputSelector<Integer, long[]> template =
        createSelector((Integer n) -> n, n -> new long[n < 300 ? 100_000 + n : n % 100]);
    CachedSelector<Integer, long[]> cached = createCachedSelector(template, n -> n);

    for (int n = 0; n < 100_000; n++) {
      assertThat(cached.apply(n).length).isEqualTo(n < 300 ? 100_000 + n : n % 100);
    }

    assertThat(cached.apply(500_000)).isSameAs(cached.apply(500_000));
    assertThat(cached.recomputations()).isEqualTo(100_001);
  }
}
