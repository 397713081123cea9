package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Vavr's lazy streams as results. */
@Tag("vavr")
class VavrStreamTest {
  record Task(String title, boolean done, int edits) {}

  record Board(Map<Integer, Task> tasks, int version) {
    Board with(int id, Task task) {
      return new Board(tasks.put(id, task), version + 1);
    }

    Seq<String> open() {
      return tasks.values().filter(task -> !task.done()).map(Task::title);
    }
  }

  private static final Board BOARD =
      new Board(HashMap.empty(), 0)
          .with(1, new Task("c", false, 0))
          .with(2, new Task("a", true, 0))
          .with(3, new Task("b", false, 0))
          .with(4, new Task("d", false, 0));

  static final List<Named<Function<Board, Object>>> EVALUATED =
      List.of(
          Named.of("sorted", board -> board.open().sorted()),
          Named.of("sortBy", board -> board.open().sortBy(String::length)),
          Named.of("the first few", board -> board.open().sorted().take(2)),
          Named.of("reverse", board -> board.open().reverse()),
          Named.of("walked", board -> walked(board.open())),
          Named.of("a lazy value", board -> walked(Lazy.of(() -> board.open().mkString()))));

  private static <T extends Iterable<?>> T walked(T values) {
    values.forEach(value -> {});
    return values;
  }

  @ParameterizedTest
  @FieldSource("EVALUATED")
  void evaluatedStreamDependsOnWhatWasRead(Function<Board, Object> function) {
    Calls<Board, Object> calls = Calls.to(function).runsOn(BOARD);
    for (int edits = 1; edits < 100; edits++) {
      calls.hitsOn(BOARD.with(3, new Task("b", false, edits)));
    }
    calls.runsOn(BOARD.with(3, new Task("a", false, 0)));
  }

  @Test
  void stateInASortedStreamIsTheCurrentOriginal() {
    Selector<Board, Seq<Task>> sorted =
        Selectors.memoize(b -> b.tasks().values().sortBy(Task::title));
    assertThat(sorted.apply(BOARD).last()).isSameAs(BOARD.tasks().get(4).get());
    Task copy = new Task("d", false, 0);
    assertThat(sorted.apply(BOARD.with(4, copy)).last()).isSameAs(copy);
    assertThat(sorted.stats().runs()).isEqualTo(2);
  }

  @Test
  void viewInASortedStreamIsReplacedByItsOriginal() {
    List<List<Integer>> state = List.of(List.of(1, 2), List.of(3));
    Selector<List<List<Integer>>, Seq<List<Integer>>> sorted =
        Selectors.memoize(all -> Stream.ofAll(all).sortBy(List::size));
    assertThat(sorted.apply(state).last()).isSameAs(state.get(0));
    assertThat(sorted.stats().runs()).isEqualTo(1);
  }

  @Test
  void unevaluatedStreamStillFollowsWhatItWillRead() {
    for (Function<Board, Seq<String>> function :
        List.<Function<Board, Seq<String>>>of(
            Board::open,
            board -> board.tasks().values().map(Task::title).drop(1).take(3),
            board -> Stream.cons("", () -> Stream.of(board.tasks().get(4).get().title())),
            board -> board.open().sorted().map(title -> title + board.version()))) {
      Calls.to(function)
          .isRightOn(List.of(BOARD))
          .hitsOn(BOARD)
          .runsOn(BOARD.with(4, new Task("e", false, 0)));
    }
  }

  @Test
  void noCodeOfTheUsersIsRunToSearchIt() {
    AtomicInteger steps = new AtomicInteger();
    Selector<Board, Stream<Integer>> endless =
        Selectors.memoize(board -> Stream.continually(steps::incrementAndGet));
    assertThat(endless.apply(BOARD).head()).isEqualTo(1);
    assertThat(steps).hasValue(1);
  }
}
