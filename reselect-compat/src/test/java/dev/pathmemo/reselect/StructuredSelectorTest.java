package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createSelectorCreator;
import static dev.pathmemo.reselect.Reselect.createStructuredSelector;
import static dev.pathmemo.reselect.Reselect.createStructuredSelectorWithParameter;
import static dev.pathmemo.reselect.Reselect.trackingMemoize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StructuredSelectorTest {
  private record Props(List<Board.Task> tasks, int count) {
    Props {
      if (count < 0) {
        throw new IllegalArgumentException("negative");
      }
    }
  }

  private final Board board = Board.of(1);

  @Test
  void mapKeepsItsOrderAndItsInstanceWhileTheValuesStay() {
    Map<String, Function<Board, ?>> named = new LinkedHashMap<>();
    named.put("z", Board::tasks);
    named.put("a", b -> null);
    OutputSelector<Board, Map<String, Object>> props = createStructuredSelector(named);
    named.clear();
    Map<String, Object> first = props.apply(board);
    assertThat(first.keySet()).containsExactly("z", "a");
    assertThat(first).containsEntry("z", board.tasks()).containsEntry("a", null).isUnmodifiable();
    assertThat(props.apply(board.tick())).isSameAs(first);
    assertThat(props.apply(board.add(3))).containsEntry("z", board.add(3).tasks());
    assertThat(props.recomputations()).isEqualTo(2);
  }

  @Test
  void recordIsFilledByComponentName() {
    OutputSelector<Board, Props> props =
        createStructuredSelector(
            Props.class,
            Map.of("count", b -> b.tasks().size(), "tasks", Board::tasks),
            createSelectorCreator(trackingMemoize()));
    Props first = props.apply(board);
    assertThat(first).isEqualTo(new Props(board.tasks(), 2)).isSameAs(props.apply(board.tick()));
    assertThat(first.tasks()).isSameAs(board.tasks());
    assertThat(props.recomputations()).isEqualTo(1);
  }

  @Test
  void selectorsAndLambdasMixInOneMap() {
    OutputSelector<Board, Integer> count = Reselect.createSelector(Board::tasks, List::size);
    OutputSelector<Board, Props> props =
        createStructuredSelector(Props.class, Map.of("count", count, "tasks", b -> b.tasks()));
    OutputSelector<Board, Map<String, Object>> map =
        createStructuredSelector(Map.of("count", count, "tasks", Board::tasks));
    assertThat(props.apply(board)).isEqualTo(new Props(board.tasks(), 2));
    assertThat(map.apply(board)).isEqualTo(Map.of("count", 2, "tasks", board.tasks()));
    assertThat(count.recomputations()).isEqualTo(1);
  }

  @Test
  void bothFormsTakeAParameter() {
    OutputBiSelector<Board, Integer, Props> props =
        createStructuredSelectorWithParameter(
            Props.class, Map.of("count", (b, n) -> n, "tasks", (b, n) -> b.tasks()));
    OutputBiSelector<Board, Integer, Map<String, Integer>> sums =
        createStructuredSelectorWithParameter(Map.of("sum", (b, n) -> b.clock() + n));
    assertThat(props.apply(board, 7)).isEqualTo(new Props(board.tasks(), 7));
    assertThat(sums.apply(board, 7))
        .isEqualTo(Map.of("sum", 8))
        .isSameAs(sums.apply(board.tick(), 6));
    assertThatThrownBy(() -> props.apply(board, -1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("negative");
  }

  @Test
  void wrongNamesAndTypesAreExplained() {
    Function<Board, Object> text = b -> "text";
    assertThatThrownBy(() -> createStructuredSelector(Props.class, Map.of("cuont", text)))
        .hasMessageContaining("components [tasks, count], but the selectors are named [cuont]");
    assertThatThrownBy(
            () ->
                createStructuredSelector(Props.class, Map.of("count", text, "tasks", text))
                    .apply(board))
        .isInstanceOf(ClassCastException.class)
        .hasMessageContaining("[tasks, count] returned [java.lang.String, java.lang.String]");
  }
}
