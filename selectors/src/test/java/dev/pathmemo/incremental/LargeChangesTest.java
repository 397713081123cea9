package dev.pathmemo.incremental;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import io.vavr.collection.Vector;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Changes of many elements, of their order, or of the whole input. */
class LargeChangesTest {
  record Task(int id, String title, int owner) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Task that
          && id == that.id
          && title.equals(that.title)
          && owner == that.owner;
    }

    @Override
    public int hashCode() {
      throw new AssertionError("No operator here needs a task's hash.");
    }
  }

  record Row(String title, String owner) {}

  record Board(List<Task> tasks, Map<Integer, String> users) {}

  record Parent(List<Task> children) {}

  private static final Map<Integer, String> USERS = Map.of(0, "Ann", 1, "Bo");

  private final AtomicInteger runs = new AtomicInteger();

  private static List<Task> tasks(int count, String prefix) {
    return IntStream.range(0, count)
        .mapToObj(id -> new Task(id, prefix + id * 7919 % count, id % 2))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Board board(List<Task> tasks) {
    return new Board(List.copyOf(tasks), USERS);
  }

  private Row rowOf(Task task) {
    runs.incrementAndGet();
    return new Row(task.title(), "");
  }

  private Row joined(Board board, Task task) {
    runs.incrementAndGet();
    return new Row(task.title(), board.users().get(task.owner()));
  }

  private static List<Row> plainRows(List<Task> tasks) {
    return tasks.stream().map(task -> new Row(task.title(), "")).toList();
  }

  @Test
  void reversingOrShufflingRunsNothing() {
    List<Task> tasks = tasks(10_000, "t");
    List<Selector<Board, List<Row>>> views =
        List.of(
            Each.of(Board::tasks).map(this::rowOf).toList(),
            Selectors.mapEach(Board::tasks, this::rowOf));
    for (int round = 0; round < 3; round++) {
      Board board = board(tasks);
      views.forEach(view -> assertThat(view.apply(board)).isEqualTo(plainRows(tasks)));
      if (round == 0) {
        Collections.reverse(tasks);
      } else {
        Collections.shuffle(tasks, new Random(1));
      }
    }
    assertThat(runs).hasValue(20_000);
  }

  @Test
  void reloadKeepsTheListInAnyOrderOfTheSource() {
    Selector<Board, List<Row>> view =
        Each.of(Board::tasks).map(this::rowOf).sortedBy(Row::title).toList();
    List<Row> first = view.apply(board(tasks(30_000, "t")));
    List<Task> shuffled = tasks(30_000, "t");
    Collections.shuffle(shuffled, new Random(1));

    assertThat(view.apply(board(tasks(30_000, "t")))).isSameAs(first);
    assertThat(view.apply(board(shuffled))).isSameAs(first);
    assertThat(view.apply(board(tasks(30_000, "u"))))
        .isEqualTo(plainRows(tasks(30_000, "u")).stream().sorted(comparing(Row::title)).toList());
    assertThat(runs).hasValue(120_000);
  }

  @Test
  void reloadKeepsTheFewRowsThatAFilterLeaves() {
    Selector<Board, List<Row>> view =
        Each.of(Board::tasks).filter(task -> task.id() % 997 == 5).map(this::rowOf).toList();
    List<Row> first = view.apply(board(tasks(10_000, "t")));

    assertThat(view.apply(board(tasks(10_000, "t")))).isSameAs(first).hasSize(11);
    assertThat(runs).hasValue(22);
  }

  @Test
  void textsThatBeginAlikeAreSortedEitherWay() {
    List<Task> tasks = tasks(3000, "A title that is long, № ");
    tasks.addAll(tasks(3000, "A title that is longer "));
    tasks.addAll(
        tasks(600, "A title").stream().map(t -> new Task(t.id(), "A title that", 0)).toList());
    for (Comparator<String> order :
        List.of(Comparator.<String>naturalOrder(), Comparator.<String>reverseOrder())) {
      assertThat(Each.of(Board::tasks).sortedBy(Task::title, order).toList().apply(board(tasks)))
          .isEqualTo(tasks.stream().sorted(comparing(Task::title, order)).toList());
    }
  }

  @Test
  void sumOverAMapThatReordersItselfRunsForTheEditAlone() {
    Map<String, Task> byTitle = new HashMap<>();
    tasks(5000, "t").forEach(task -> byTitle.put(task.title(), task));
    Selector<Map<String, Task>, Long> sum =
        Each.<Map<String, Task>, Task>valueOf((Map<String, Task> map) -> map)
            .sumLong(task -> rowOf(task).title().length());
    Random random = new Random(1);
    int added = 0;
    for (int step = 0; step < 40; step++) {
      assertThat(sum.apply(Map.copyOf(byTitle)))
          .isEqualTo(byTitle.values().stream().mapToLong(task -> task.title().length()).sum());
      assertThat(runs).hasValue(5000 + added);
      String key = "t" + random.nextInt(10_000);
      if (random.nextInt(3) == 0) {
        byTitle.remove(key);
      } else {
        byTitle.put(key, new Task(step, "x".repeat(step), 0));
        added++;
      }
    }
  }

  @Test
  void limitRunsFunctionsOnlyForTheStartThatItNeeds() {
    Selector<Vector<Task>, List<Row>> view =
        Each.of((Vector<Task> all) -> all)
            .filter(task -> task.id() % 2 == 0)
            .map(this::rowOf)
            .limit(20)
            .toList();
    Vector<Task> tasks = Vector.ofAll(tasks(100_000, "t"));
    List<Row> first = view.apply(tasks);

    assertThat(view.apply(tasks.update(50_000, new Task(0, "far", 0)))).isSameAs(first);
    assertThat(runs).hasValue(64);
    Vector<Task> sparse = tasks.filter(task -> task.id() % 2 == 1 || task.id() % 1000 == 0);
    assertThat(view.apply(sparse))
        .isEqualTo(plainRows(sparse.filter(task -> task.id() % 2 == 0).take(20).toJavaList()));
  }

  @Test
  void changedChildLeavesItsSiblingsAlone() {
    List<Task> children = tasks(1000, "t");
    Parent other = new Parent(tasks(1000, "u"));
    Selector<List<Parent>, List<Row>> view =
        Each.of((List<Parent> all) -> all).flatMap(Parent::children).map(this::rowOf).toList();
    List<Row> before = view.apply(List.of(other, new Parent(List.copyOf(children))));
    children.add(3, new Task(-1, "new", 0));
    List<Row> after = view.apply(List.of(other, new Parent(List.copyOf(children))));

    assertThat(ListDiff.between(before, after).changes())
        .containsExactly(new ListDiff.Insert<>(1003, new Row("new", "")));
    assertThat(runs).hasValue(2001);
  }

  @Test
  void viewOfSizeTwoKeepsStagesForTwoTenantsAndNotTheirStates() {
    Selector<Board, List<Row>> view =
        Each.of(Board::tasks).map(this::joined).toList(SelectorOptions.defaults().withSize(2));
    List<List<Task>> tenants = List.of(tasks(500, "a"), tasks(700, "b"));
    tenants.forEach(tasks -> assertThat(view.apply(board(tasks))).hasSameSizeAs(tasks));
    WeakReference<Board> older = null;
    for (int turn = 0; turn < 12; turn++) {
      List<Task> tasks = tenants.get(turn / 3 % 2);
      tasks.set(turn, new Task(turn, "edit " + turn, 0));
      Board board = board(tasks);
      assertThat(view.apply(board).get(turn)).isEqualTo(new Row("edit " + turn, "Ann"));
      older = turn == 8 ? new WeakReference<>(board) : older;
    }
    assertThat(runs).hasValue(1212);

    System.gc();
    assertThat(older.get()).isNull();
    List<Task> first = tenants.get(0);
    List<Row> renamed = view.apply(new Board(first, Map.of(0, "Ann", 1, "Bob")));
    assertThat(renamed.stream().map(Row::owner))
        .containsExactlyElementsOf(
            first.stream().map(task -> task.owner() == 0 ? "Ann" : "Bob").toList());
    assertThat(runs)
        .hasValue(1212 + (int) first.stream().filter(task -> task.owner() == 1).count());
  }

  @Test
  void mapEachOfALongVectorSkipsAnUnreadEditAlsoForASelectorAroundIt() {
    Selector<Vector<Task>, List<Row>> rows = Selectors.mapEach(all -> all, this::rowOf);
    Selector<Vector<Task>, Integer> outer = Selectors.memoize(all -> rows.apply(all).size());
    Vector<Task> tasks = Vector.ofAll(tasks(5000, "t"));
    List<Row> first = rows.apply(tasks);
    assertThat(outer.apply(tasks)).isEqualTo(5000);
    Vector<Task> edited = tasks.update(9, task -> new Task(9, task.title(), 77));

    assertThat(outer.apply(edited)).isEqualTo(5000);
    assertThat(rows.apply(edited)).isSameAs(first);
    assertThat(outer.stats().runs()).isEqualTo(1);
    assertThat(runs).hasValue(5000);
  }
}
