package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own. The states add up to many times its heap. */
@Tag("small-heap")
@SuppressWarnings("ArrayRecordComponent")
class SmallHeapTest {
  record Part(State owner, int value) {}

  record State(byte[] ballast, List<Part> parts, int clock) {}

  record View(Object content, long[] ballast) {}

  @Test
  void aMillionStatesPassThrough() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(128L << 20);
    Selector<State, Integer> hitting = Selectors.memoize(s -> s.parts().size());
    Selector<State, View> missing = Selectors.memoize(s -> new View(s.clock(), new long[20]));
    Selector<State, View> holdingInput = Selectors.memoize(s -> new View(s, new long[20]));
    for (int n = 0; n < 1_000_000; n++) {
      State state = new State(new byte[300], List.of(), n);
      boolean right =
          hitting.apply(state) == 0
              && missing.apply(state).content().equals(n)
              && holdingInput.apply(state).content() == state;
      assertThat(right).isTrue();
    }
    assertThat(Stream.of(hitting, missing, holdingInput).map(s -> s.stats().misses()))
        .containsExactly(1L, 1_000_000L, 1_000_000L);
  }

  @Test
  void resultThatLeadsBackToItsStateGivesWayWhenMemoryIsShort() {
    Selector<State, Part> first = Selectors.memoize(s -> s.parts().get(0));
    for (int n = 0; n < 20_000; n++) {
      State state = new State(new byte[30_000], new ArrayList<>(), n);
      state.parts().add(new Part(state, n));
      assertThat(first.apply(state).value()).isEqualTo(n);
    }
    assertThat(first.stats().misses()).isEqualTo(20_000);
  }
}
