package dev.pathmemo.reselect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SingleUseTest {
  record Page(Stream<String> words) {}

  @Test
  void resultThatHoldsAStreamIsMadeForEachCall() {
    AtomicInteger runs = new AtomicInteger();
    Function<List<String>, Page> page =
        Reselect.createSelector(
            (List<String> words) -> words,
            words -> {
              runs.incrementAndGet();
              return new Page(words.stream());
            });
    List<String> state = List.of("a", "b");
    assertThat(page.apply(state).words()).containsExactly("a", "b");
    assertThat(page.apply(state).words()).containsExactly("a", "b");
    assertThat(runs).hasValue(2);
  }
}
