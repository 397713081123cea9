package dev.pathmemo.incremental;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.Selector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With many users, a renamed one's rows are found through an index that all versions share. */
class JoinTest {
  record Task(int id, int owner) {}

  record Team(Map<Integer, String> names, Set<Integer> away) {}

  record Board(List<Task> tasks, Team team) {}

  record Row(int id, String owner) {}

  private static final int USERS = 100;

  private final AtomicInteger joins = new AtomicInteger();
  private final Selector<Board, List<Row>> rows =
      Each.of(Board::tasks)
          .filter((board, task) -> !board.team().away().contains(task.owner()))
          .map((board, task) -> joins.incrementAndGet() > 0 ? rowOf(board, task) : null)
          .sortedBy(Row::owner)
          .toList();

  @Test
  void joinRunsForTheRowsThatChangedAndNoOthers() {
    Random random = new Random(1);
    Board board = first();
    Set<Row> shown = new HashSet<>(rows.apply(board));
    for (int step = 0; step < 1500; step++) {
      if (step % 10 == 0) {
        Board broken = edited(board, random);
        broken.tasks().add(new Task(-1, USERS));
        assertThatThrownBy(() -> rows.apply(broken)).isInstanceOf(NullPointerException.class);
      }
      Set<Task> known = Collections.newSetFromMap(new IdentityHashMap<>());
      known.addAll(board.tasks());
      board = edited(board, random);
      board.tasks().stream()
          .filter(task -> !known.contains(task))
          .forEach(task -> shown.removeIf(row -> row.id() == task.id()));
      joins.set(0);
      List<Row> expected = plain(board);
      assertThat(rows.apply(board).equals(expected)).isTrue();
      assertThat(joins)
          .hasValue((int) expected.stream().filter(Predicate.not(shown::contains)).count());
      shown.clear();
      shown.addAll(expected);
    }
  }

  @Test
  void threadsThatShareTheIndexGetTheirOwnRows() throws Exception {
    Board first = first();
    List<Callable<Boolean>> threads = new ArrayList<>();
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      threads.add(
          () ->
              Stream.iterate(first, board -> edited(board, random))
                  .limit(300)
                  .allMatch(board -> rows.apply(board).equals(plain(board))));
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads.size());
    for (Future<Boolean> done : pool.invokeAll(threads)) {
      assertThat(done.get()).isTrue();
    }
    pool.shutdown();
  }

  @Test
  void mapOfAnotherClassIsComparedToo() {
    List<Task> tasks = List.of(new Task(0, 0), new Task(1, 1));
    List<Map<Integer, String>> versions =
        List.of(
            Map.of(0, "a", 1, "b"), new TreeMap<>(Map.of(0, "c", 1, "b")), Map.of(0, "c", 1, "d"));
    for (Map<Integer, String> names : versions) {
      Board board = new Board(tasks, new Team(names, Set.of(7)));
      assertThat(rows.apply(board)).isEqualTo(plain(board));
    }
  }

  private static Row rowOf(Board board, Task task) {
    return new Row(task.id(), requireNonNull(board.team().names().get(task.owner())));
  }

  private static List<Row> plain(Board board) {
    return board.tasks().stream()
        .filter(task -> !board.team().away().contains(task.owner()))
        .map(task -> rowOf(board, task))
        .sorted(Comparator.comparing(Row::owner))
        .toList();
  }

  private static Board first() {
    return new Board(
        IntStream.range(0, 500).mapToObj(id -> new Task(id, id % USERS)).toList(),
        new Team(
            Map.copyOf(
                IntStream.range(0, USERS)
                    .boxed()
                    .collect(Collectors.toMap(id -> id, id -> "u" + id))),
            Set.of(-1, -2, -3)));
  }

  /** Insertions crowd one place, so that its labels are given afresh. */
  private static Board edited(Board board, Random random) {
    List<Task> tasks = new ArrayList<>(board.tasks());
    Map<Integer, String> names = new HashMap<>(board.team().names());
    Set<Integer> away = new HashSet<>(board.team().away());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int user = random.nextInt(USERS);
      int index = random.nextInt(tasks.size());
      switch (random.nextInt(6)) {
        case 0 -> names.put(user, "u" + random.nextLong());
        case 1 -> tasks.add(7, new Task(random.nextInt(), user));
        case 2 -> tasks.remove(Math.max(index, 100));
        case 3 -> tasks.set(index, new Task(tasks.get(index).id(), user));
        case 4 -> tasks.add(9, tasks.remove(index));
        default -> {
          if (!away.remove(user)) {
            away.add(user);
          }
        }
      }
    }
    return new Board(tasks, new Team(Map.copyOf(names), Set.copyOf(away)));
  }
}
