package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.views.Board.Task;
import dev.pathmemo.benchmarks.views.Board.User;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a run of states. Each is a new instance, and each change alters the view's result. */
final class History<C> {
  /** A state, with the task that was replaced, for the peers that must be told. */
  record Step<C>(Board<C> board, Task task) {}

  private static final int USERS = 1000;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Source<C> source;

  /**
   * Edits fall on shown tasks and leave them shown, so the work does not drift as a run goes on.
   */
  private final Task[] shown;

  private Board<C> board;
  private int steps;

  History(Source<C> source, int size) {
    this.source = source;
    List<Task> tasks =
        IntStream.range(0, size)
            .mapToObj(id -> new Task(id, title(), id / 2 % USERS, id % 2 == 0, id % 13))
            .toList();
    Map<Integer, User> users =
        IntStream.range(0, USERS)
            .mapToObj(id -> new User(id, "User " + id))
            .collect(Collectors.toUnmodifiableMap(User::id, Function.identity()));
    board = Board.of(source.of().apply(tasks), users, "0");
    shown = tasks.stream().filter(board::shows).toArray(Task[]::new);
  }

  Board<C> board() {
    return board;
  }

  Step<C> next(Work work) {
    steps++;
    int pick = random.nextInt(shown.length);
    Task old = shown[pick];
    board =
        switch (work) {
          case EDIT ->
              with(pick, new Task(old.id(), matchingTitle(), old.owner(), true, old.points()));
          case GROUP, SUM ->
              with(pick, new Task(old.id(), old.title(), old.owner(), true, old.points() + 1));
          case RENAME -> renamed(old.owner());
          case SEARCH -> Board.of(board.tasks(), board.users(), Integer.toHexString(steps % 16));
          case FIRST -> Board.of(board.tasks(), board.users(), board.search());
        };
    return new Step<>(board, shown[pick]);
  }

  private Board<C> with(int pick, Task task) {
    shown[pick] = task;
    return Board.of(source.with().apply(board.tasks(), task), board.users(), board.search());
  }

  private Board<C> renamed(int id) {
    Map<Integer, User> users = new HashMap<>(board.users());
    users.put(id, new User(id, "Name " + steps));
    return Board.of(board.tasks(), Map.copyOf(users), board.search());
  }

  /** Sixteen hex digits: any one digit is in 64% of titles, and there are no ties to order. */
  private String title() {
    return HexFormat.of().toHexDigits(random.nextLong());
  }

  private String matchingTitle() {
    String title = title();
    while (!title.contains(board.search())) {
      title = title();
    }
    return title;
  }
}
