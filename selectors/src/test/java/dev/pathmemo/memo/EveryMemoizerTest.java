package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EveryMemoizerTest {
  private interface Kind extends Function<Function<Object, Object>, MemoFunction<Object, Object>> {}

  private record State(List<String> names, int clock) {}

  private final Runs runs = new Runs();

  static List<Kind> kinds() {
    return List.of(Memo::last, Memo::keyed, Memo::interned, Memo::weak);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void keepsNullButNotAThrow(Kind kind) {
    MemoFunction<Object, Object> f =
        kind.apply(x -> runs.of(x) == null ? null : Integer.valueOf("x"));
    assertThat(runs.afterEach(x -> assertThat(f.apply(x)).isEqualTo(null), null, null))
        .containsExactly(1, 1);
    assertThat(
            runs.afterEach(
                x -> assertThatThrownBy(() -> f.apply(x)).isInstanceOf(NumberFormatException.class),
                1,
                1))
        .containsExactly(2, 3);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aResultComputedAcrossClearIsNotKept(Kind kind) {
    AtomicReference<MemoFunction<Object, Object>> f = new AtomicReference<>();
    f.set(
        kind.apply(
            x -> {
              if (runs.count() == 0) {
                f.get().clear();
              }
              return runs.of(runs.count());
            }));
    assertThat(List.of(f.get().apply(1), f.get().apply(1), f.get().apply(1)))
        .containsExactly(0, 1, 1);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aHitInsideASelectorHidesNoReadAndKeepsNoStandIn(Kind kind) {
    List<Object> seen = new ArrayList<>();
    MemoFunction<Object, Object> first =
        kind.apply(
            names -> {
              seen.add(names);
              return ((List<?>) names).get(0);
            });
    Selector<State, Object> outer = Selectors.memoize(s -> runs.of(first.apply(s.names())));
    List<String> a = List.of("a");
    List<String> b = List.of("b");
    assertThat(first.apply(a)).isEqualTo("a");
    assertThat(
            List.of(
                outer.apply(new State(a, 0)),
                outer.apply(new State(a, 1)),
                outer.apply(new State(b, 1))))
        .containsExactly("a", "a", "b");
    assertThat(runs.count()).isEqualTo(2);
    assertThat(seen).hasSize(2).last().isSameAs(b);
  }
}
