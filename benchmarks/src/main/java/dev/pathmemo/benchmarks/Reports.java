package dev.pathmemo.benchmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Misses of views that do more for each task than {@link OpenTitles}, on 1,000 nested records. */
public class Reports extends Batches {
  private static final int TASKS = 1000;
  private static final int USERS = 50;
  private static final int TEAMS = 10;

  record Effort(String team, long points) {}

  record Task(String title, boolean done, int owner, Effort effort, String notes) {}

  record User(int id, String name, String mail) {}

  record Board(List<Task> tasks, Map<Integer, User> users) {}

  record Row(String title, String owner) {}

  @Param public Contender contender = Contender.PATHMEMO;

  @Param({"sum", "join", "filter"})
  public String view = "";

  private final SplittableRandom random = new SplittableRandom(1);

  @Setup(Level.Trial)
  public void prepare() {
    Function<Board, Object> function =
        switch (view) {
          case "sum" -> Reports::pointsByTeam;
          case "join" -> Reports::openRowsByTitle;
          default -> Reports::openTasks;
        };
    Map<Integer, User> users =
        IntStream.range(0, USERS)
            .mapToObj(id -> new User(id, "User " + id, ""))
            .collect(toUnmodifiableMap(User::id, user -> user));
    measure(
        contender.memoize(counted(function), Board::tasks),
        new Board(IntStream.range(0, TASKS).mapToObj(this::newTask).toList(), users),
        this::replaceAnOpenTask);
  }

  @Benchmark
  public void miss(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }

  private static Object pointsByTeam(Board board) {
    return board.tasks().stream()
        .collect(
            groupingBy(task -> task.effort().team(), summingLong(task -> task.effort().points())));
  }

  @SuppressWarnings("NullAway") // Every owner is a user.
  private static Object openRowsByTitle(Board board) {
    return board.tasks().stream()
        .filter(task -> !task.done())
        .map(task -> new Row(task.title(), board.users().get(task.owner()).name()))
        .sorted(Comparator.comparing(Row::title))
        .toList();
  }

  private static Object openTasks(Board board) {
    return board.tasks().stream().filter(task -> !task.done()).toList();
  }

  private Board replaceAnOpenTask(Board board) {
    Task[] tasks = board.tasks().toArray(new Task[0]);
    int index = nextOpenTask(TASKS);
    tasks[index] = newTask(index);
    return new Board(List.of(tasks), board.users());
  }

  private Task newTask(int index) {
    return new Task(
        "Task " + random.nextInt(1_000_000),
        index % 2 == 1,
        random.nextInt(USERS),
        new Effort("Team " + index % TEAMS, random.nextInt(1_000_000)),
        "");
  }
}
