package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LastTest {
  private final Runs runs = new Runs();

  @Test
  void keepsOnlyTheLastCall() {
    MemoBiFunction<Integer, Integer, Integer> sum = Memo.lastWithArgs((a, b) -> runs.of(a + b));
    assertThat(runs.afterEach(a -> assertThat(sum.apply(a, 2)).isEqualTo(a + 2), 1, 1, 2, 2, 1))
        .containsExactly(1, 1, 2, 2, 3);
    assertThat(sum.stats()).isEqualTo(new MemoStats(2, 3));
  }

  @Test
  void comparesValuesByEqualsAndObjectsByIdentity() {
    MemoFunction<Object, String> text = Memo.last(x -> runs.of("" + x));
    assertThat(
            runs.afterEach(
                text, Double.NaN, Double.NaN, 1000L, 1000L, 0.0, -0.0, List.of(1), List.of(1)))
        .containsExactly(1, 1, 2, 2, 3, 4, 5, 6);
  }

  @Test
  void countsTheArguments() {
    MemoFunction<List<Object>, Integer> count = Memo.lastWithArgList(all -> runs.of(all.size()));
    assertThat(count.apply(Arrays.asList(null, null))).isEqualTo(2);
    assertThat(count.apply(Collections.singletonList(null))).isEqualTo(1);
    assertThat(count.apply(Collections.singletonList(null))).isEqualTo(1);
    assertThat(runs.count()).isEqualTo(2);
  }

  @Test
  void aThrowLeavesTheLastGoodResult() {
    MemoFunction<Integer, List<Integer>> inverse = Memo.last(n -> List.of(100 / runs.of(n)));
    List<Integer> good = inverse.apply(5);
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(() -> inverse.apply(0)).isInstanceOf(ArithmeticException.class);
      assertThat(inverse.apply(5)).isSameAs(good);
    }
    assertThat(runs.count()).isEqualTo(3);
  }

  @Test
  void equalitySeesTheNewArgumentsThenThoseLastComputed() {
    List<String> seen = new ArrayList<>();
    MemoFunction3<Integer, Integer, Integer, Integer> sum =
        Memo.lastWithArgs(
            (a, b, c) -> runs.of(a + b + c), (fresh, old) -> seen.add(fresh + " " + old));
    assertThat(List.of(sum.apply(1, 2, 0), sum.apply(4, 10, 0), sum.apply(5, 5, 5)))
        .containsOnly(3);
    assertThat(seen).containsExactly("[4, 10, 0] [1, 2, 0]", "[5, 5, 5] [1, 2, 0]");
    assertThat(runs.count()).isEqualTo(1);
  }

  @Test
  void equalityOfOneArgumentIsTyped() {
    MemoFunction<String, Integer> length =
        Memo.last(s -> runs.of(s.length()), String::equalsIgnoreCase);
    assertThat(runs.afterEach(length, "a", "A", "b")).containsExactly(1, 1, 2);
  }
}
