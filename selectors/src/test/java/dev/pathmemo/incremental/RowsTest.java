package dev.pathmemo.incremental;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** When a row that a view has made keeps its instance. */
@SuppressWarnings("ReferenceEquality")
class RowsTest {
  record Label(String text) {}

  record Task(String title, Label label, int notes) {}

  record Row(String title, Label label, List<Label> words) {
    static Row of(Task task) {
      return new Row(task.title(), task.label(), List.of(new Label(task.title())));
    }

    @Override
    public boolean equals(Object other) {
      throw new AssertionError("equals");
    }

    @Override
    public int hashCode() {
      throw new AssertionError("hashCode");
    }
  }

  record Node(String name, List<Leaf> leaves) {
    static Node named(String name) {
      Node node = new Node(name, new ArrayList<>());
      node.leaves.add(new Leaf(node));
      return node;
    }
  }

  record Leaf(Node parent) {}

  record Words(Stream<String> all) {}

  private static final Label NONE = new Label("none");

  private final Label label = new Label("label");
  private final Each<List<Task>, Task> tasks = Each.of((List<Task> all) -> all);

  private List<Task> tasks(int notes) {
    return IntStream.range(0, 20).mapToObj(i -> new Task("t" + i, label, notes)).toList();
  }

  @Test
  void equalRowsKeepTheResultThroughEveryStage() {
    Each<List<Task>, Row> rows = tasks.map(Row::of);
    List<Selector<List<Task>, ?>> views =
        List.of(
            rows.toList(),
            rows.sortedBy(Row::title).filter(row -> row.title().length() > 2).limit(5).toList(),
            rows.maxBy(Row::title),
            rows.groupBy(row -> new Label(row.title().substring(0, 2))),
            rows.toMap(Row::title, row -> row),
            tasks.flatMap(task -> List.of(Row.of(task), Row.of(task))).toList(),
            tasks.map(task -> new Label(task.title())).distinct().toList());
    for (Selector<List<Task>, ?> view : views) {
      Object first = view.apply(tasks(0));
      long runs = view.stats().runs();
      assertThat(view.apply(tasks(1)) == first && view.apply(tasks(2)) == first).isTrue();
      assertThat(view.stats().runs()).isEqualTo(3 * runs);
    }
  }

  @Test
  void rowsAreFoundWhereverAReloadHasPutThem() {
    Selector<List<Task>, List<Row>> view = tasks.map(Row::of).toList();
    List<Row> first = view.apply(tasks(0));
    List<Task> reloaded = new ArrayList<>(tasks(1).subList(0, 15));
    Collections.reverse(reloaded);
    List<Row> second = view.apply(reloaded);
    assertThat(IntStream.range(0, 15)).allMatch(i -> second.get(i) == first.get(14 - i));
    assertThat(view.stats().runs()).isEqualTo(35);
  }

  @Test
  void aRowWithAReplacedPartOfTheStateIsNew() {
    Selector<List<Task>, List<Row>> view = tasks.map(Row::of).toList();
    for (Label current : List.of(label, new Label("label"))) {
      assertThat(view.apply(List.of(new Task("a", current, 0))).get(0).label()).isSameAs(current);
    }
  }

  @Test
  void aPartOfTheStateAndAnEqualRowDoNotStandForEachOther() {
    Selector<List<Task>, List<Label>> view =
        tasks.map(task -> task.notes() == 0 ? task.label() : new Label("label")).toList();
    assertThat(Stream.of(0, 1, 0).map(notes -> view.apply(tasks(notes)).get(0) == label))
        .containsExactly(true, false, true);
  }

  @Test
  void norDoAConstantAndAnEqualRow() {
    Selector<List<Task>, List<Label>> view =
        tasks.map(task -> task.notes() == 0 ? NONE : new Label("none")).toList();
    assertThat(Stream.of(0, 1, 0).map(notes -> view.apply(tasks(notes)).get(0) == NONE))
        .containsExactly(true, false, true);
  }

  @Test
  void aLaterFunctionGetsTheNewRowThoughTheResultKeepsTheOld() {
    Map<Integer, Label> labels = Map.of(0, new Label("a"), 1, new Label("a"));
    Selector<List<Task>, Long> view =
        tasks
            .map(task -> labels.get(task.notes()))
            .limit(100)
            .filter(row -> row == labels.get(0))
            .count();
    assertThat(Stream.of(0, 1, 0).map(notes -> view.apply(tasks(notes))))
        .containsExactly(20L, 0L, 20L);
    assertThat(view.stats().runs()).isEqualTo(120);
  }

  @Test
  void rowsMayReferBackToTheirParent() {
    Selector<List<Node>, List<Node>> each =
        Each.of((List<Node> all) -> all).map(node -> Node.named(node.name())).toList();
    Selector<List<Node>, List<String>> names = Selectors.mapEach(all -> all, Node::name);
    List<Node> before = IntStream.range(0, 30).mapToObj(i -> Node.named("n" + i)).toList();
    List<Node> after = IntStream.range(0, 30).mapToObj(i -> Node.named("n" + (44 - i))).toList();
    for (List<Node> state : List.of(before, after)) {
      List<String> expected = state.stream().map(Node::name).toList();
      assertThat(each.apply(state).stream().map(Node::name)).isEqualTo(expected);
      assertThat(names.apply(state)).isEqualTo(expected);
    }
    assertThat(List.of(each.stats().runs(), names.stats().runs())).containsExactly(60L, 45L);

    List<Node> screen = new ArrayList<>(before);
    ListDiff.between(before, after).applyTo(screen);
    assertThat(screen.stream().map(Node::name)).isEqualTo(names.apply(after));
  }

  @Test
  void aRowWithASingleUsePartIsMadeForEachCall() {
    Function<Task, Words> words = task -> new Words(Stream.of(task.title()));
    Selector<List<Task>, List<Words>> view = tasks.map(words).toList();
    Selector<List<Task>, Map<String, Optional<Iterator<String>>>> iterators =
        tasks.toMap(Task::title, task -> Optional.of(List.of(task.title()).iterator()));
    List<Function<List<Task>, String>> readers =
        Stream.of(
                view,
                Selectors.memoize((List<Task> all) -> view.apply(all)),
                tasks.flatMap(task -> List.of(words.apply(task))).toList(),
                Selectors.mapEach((List<Task> all) -> all, words))
            .map(rows -> rows.andThen(list -> list.get(0).all().findFirst().orElseThrow()))
            .toList();
    List<Task> state = tasks(0);
    for (List<Task> each : List.of(state, state, state.subList(0, 19))) {
      assertThat(readers.stream().map(reader -> reader.apply(each))).containsOnly("t0");
      assertThat(iterators.apply(each).get("t0").orElseThrow().next()).isEqualTo("t0");
    }
    assertThat(iterators.stats().runs()).isEqualTo(59);
  }
}
