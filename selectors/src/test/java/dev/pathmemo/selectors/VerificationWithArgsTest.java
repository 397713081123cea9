package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class VerificationWithArgsTest {
  private static final List<List<String>> HISTORY = List.of(List.of("a", "b"), List.of("a", "c"));

  private final BiFunction<List<String>, Integer, String> plain = List::get;

  @Test
  void asksForEachArgumentOnEachState() {
    BiSelector<List<String>, Integer, String> selector =
        Selectors.memoizeWithArgs(plain, SelectorOptions.defaults().withSize(2));

    Verification.check(selector, plain, HISTORY, List.of(0, 1));

    assertThat(List.of(selector.stats().hits(), selector.stats().runs())).containsExactly(1L, 3L);
  }

  @Test
  void namesTheStateAndTheArgumentOfAStaleResult() {
    BiFunction<List<String>, Integer, String> stale = (names, index) -> HISTORY.get(0).get(index);

    assertThatThrownBy(() -> Verification.check(stale, plain, HISTORY, List.of(0, 1)))
        .isInstanceOf(VerificationError.class)
        .hasMessageStartingWith("At index 1 of the history, with the argument 1, ");
    assertThatThrownBy(() -> Verification.check(stale, plain, HISTORY, List.of()))
        .hasMessageContaining("Pass at least one");
  }
}
