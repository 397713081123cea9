package dev.pathmemo.oracle.views;

import static dev.pathmemo.oracle.views.Pairs.twinOf;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.oracle.views.Boards.Board;
import dev.pathmemo.oracle.views.Boards.Choice;
import dev.pathmemo.oracle.views.Boards.Draft;
import dev.pathmemo.oracle.views.Boards.Task;
import dev.pathmemo.oracle.views.Pairs.Ordered;
import dev.pathmemo.oracle.views.Pairs.Overriding;
import dev.pathmemo.oracle.views.Pairs.Pair;
import dev.pathmemo.oracle.views.Pairs.Printed;
import dev.pathmemo.selectors.Selector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A generated view, with the plain stream that it must equal and the most calls that each function
 * may get.
 */
final class Chain {
  /** Counts the calls of one function, and knows what they should have been for. */
  static final class Counted {
    final Function<Board, Stream<Task>> input;

    /** What the function reads of the state for an element. */
    final BiFunction<Board, Task, Object> reads;

    int calls;

    Counted(Function<Board, Stream<Task>> input, BiFunction<Board, Task, Object> reads) {
      this.input = input;
      this.reads = reads;
    }

    <T> T call(T result) {
      calls++;
      return result;
    }

    /** One call for each element that is new in content, or reads something else. */
    long allowed(Board before, Board after) {
      Map<Task, Integer> left = new HashMap<>();
      if (before != null) {
        input.apply(before).forEach(t -> left.merge(t, 1, Integer::sum));
      }
      return input
          .apply(after)
          .filter(
              t ->
                  left.merge(t, -1, Integer::sum) < 0
                      || !reads.apply(before, t).equals(reads.apply(after, t)))
          .count();
    }
  }

  final List<Counted> counted = new ArrayList<>();
  final StringBuilder text = new StringBuilder();
  Selector<Board, ?> view;
  Function<Board, Object> plain;

  /** Such a view runs its functions for copies too. */
  boolean tellsCopies;

  private final boolean joinsMembers;
  private Each<Board, Task> each;
  private Function<Board, Stream<Task>> stream;

  Chain(Random random) {
    joinsMembers = note("join", random.nextInt(2)) == 1;
    int source = note("source", random.nextInt(6));
    start(source);
    // An inner view may give out copies, so the identity set is not asked about its elements.
    int operators = source == 4 ? 11 : 15;
    if (note("keyed", random.nextInt(2)) == 1) {
      each = each.keyedBy(Task::id);
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      extend(
          note("operator", random.nextInt(operators)),
          random.nextInt(random.nextBoolean() ? 4 : 70));
    }
    end(note("terminal", random.nextInt(12)));
  }

  private int note(String what, int choice) {
    text.append(what).append(' ').append(choice).append(", ");
    return choice;
  }

  private void start(int choice) {
    each =
        switch (choice) {
          case 0 -> Each.of(Board::list);
          case 1 -> Each.of(Board::vector);
          case 2 -> Each.valueOf(Board::hashed);
          case 3 -> Each.valueOf(Board::sorted);
          case 4 -> Each.of(Each.of(Board::vector).toList());
          default ->
              Each.of(
                  (Board b) -> b.list().stream().filter(t -> t.rank() != b.threshold()).toList());
        };
    stream =
        b ->
            switch (choice) {
              case 2 -> b.hashed().values().toJavaStream();
              case 3 -> b.sorted().values().toJavaStream();
              default -> b.list().stream().filter(t -> choice != 5 || t.rank() != b.threshold());
            };
  }

  private Counted count(BiFunction<Board, Task, Object> reads) {
    Counted counter = new Counted(stream, reads);
    counted.add(counter);
    return counter;
  }

  private void then(Each<Board, Task> longer, BiFunction<Board, Stream<Task>, Stream<Task>> step) {
    Function<Board, Stream<Task>> before = stream;
    each = longer;
    stream = b -> step.apply(b, before.apply(b));
  }

  private int levelOf(Board b, Task t) {
    return joinsMembers ? b.members().get(t.owner()).level() : b.users().get(t.owner()).level();
  }

  private static Task ranked(Task t, int rank) {
    return new Task(t.id() % 40, rank, t.owner(), "");
  }

  private static List<Task> parts(Task t, int count) {
    return IntStream.range(0, count % 3).mapToObj(i -> ranked(t, i)).toList();
  }

  /** One draft twice, or two copies. */
  private static List<Draft> draftsOf(Task t, int threshold) {
    Draft draft = new Draft(t);
    return List.of(draft, threshold % 2 == 0 ? draft : new Draft(t));
  }

  private void extend(int choice, int number) {
    Counted c =
        count(
            switch (choice) {
              case 1 -> (b, t) -> t.rank() == 0 ? 0 : b.threshold();
              case 3, 5 -> this::levelOf;
              default -> (b, t) -> 0;
            });
    switch (choice) {
      case 0 ->
          then(each.filter(t -> c.call(t.rank() != 1)), (b, s) -> s.filter(t -> t.rank() != 1));
      case 1 ->
          then(
              each.filter((b, t) -> c.call(t.rank() == 0 || t.rank() > b.threshold())),
              (b, s) -> s.filter(t -> t.rank() == 0 || t.rank() > b.threshold()));
      case 2 ->
          then(
              each.map(t -> c.call(ranked(t, t.rank() / 2))),
              (b, s) -> s.map(t -> ranked(t, t.rank() / 2)));
      case 3 ->
          then(
              each.map((b, t) -> c.call(ranked(t, t.rank() + levelOf(b, t)))),
              (b, s) -> s.map(t -> ranked(t, t.rank() + levelOf(b, t))));
      case 4 ->
          then(
              each.flatMap(t -> c.call(parts(t, t.rank()))),
              (b, s) -> s.flatMap(t -> parts(t, t.rank()).stream()));
      case 5 ->
          then(
              each.flatMap((b, t) -> c.call(parts(t, levelOf(b, t)))),
              (b, s) -> s.flatMap(t -> parts(t, levelOf(b, t)).stream()));
      case 6 ->
          then(
              each.sortedBy(t -> c.call(t.rank())),
              (b, s) -> s.sorted(Comparator.comparing(Task::rank)));
      case 7 ->
          then(
              each.sortedBy(t -> c.call(t.owner()), Comparator.reverseOrder()),
              (b, s) -> s.sorted(Comparator.comparing(Task::owner).reversed()));
      case 8 -> then(each.distinct(), (b, s) -> s.distinct());
      case 9 -> then(each.skip(number), (b, s) -> s.skip(number));
      case 11 -> {
        tellsCopies = true;
        then(
            each.filter((b, t) -> !b.picked().contains(t)),
            (b, s) -> s.filter(t -> !b.picked().contains(t)));
      }
      case 12 -> {
        tellsCopies = true;
        then(
            each.map((b, t) -> new Choice(t, b.picked()))
                .filter(x -> !x.picked().contains(x.task()))
                .map(Choice::task),
            (b, s) -> s.filter(t -> !b.picked().contains(t)));
      }
      case 13 -> {
        tellsCopies = true;
        then(
            each.flatMap((b, t) -> draftsOf(t, b.threshold())).distinct().map(Draft::task),
            (b, s) ->
                s.flatMap(t -> draftsOf(t, b.threshold()).stream()).distinct().map(Draft::task));
      }
      case 14 -> {
        tellsCopies = true;
        extendByPairs(note("pairs", number % 3));
      }
      default -> then(each.limit(number), (b, s) -> s.limit(number));
    }
  }

  private void extendByPairs(int choice) {
    BiFunction<Board, Stream<Task>, Stream<Task>> onlyOnes =
        (b, s) -> s.filter(t -> (b.threshold() + t.id()) % 2 == 0);
    switch (choice) {
      case 0 ->
          then(
              each.map((b, t) -> new Printed(t, twinOf(b, t)))
                  .filter(p -> String.valueOf(p).startsWith("one"))
                  .map(Printed::task),
              onlyOnes);
      case 1 ->
          then(
              each.<Pair>map((b, t) -> new Overriding(t, twinOf(b, t)))
                  .filter(Pair::isOne)
                  .map(Pair::task),
              onlyOnes);
      default ->
          then(
              each.map((b, t) -> new Ordered(t, twinOf(b, t))).sortedBy(p -> p).map(Ordered::task),
              (b, s) -> s.map(t -> new Ordered(t, twinOf(b, t))).sorted().map(Ordered::task));
    }
  }

  private void end(int choice) {
    Counted c = count((b, t) -> 0);
    switch (choice) {
      case 0 -> finish(each.count(), Stream::count);
      case 1 -> finish(each.sumLong(t -> c.call(t.rank())), s -> s.mapToLong(Task::rank).sum());
      case 2 ->
          finish(
              each.sumDouble(t -> c.call(t.rank() / 4.0)),
              s -> s.mapToDouble(t -> t.rank() / 4.0).sum());
      case 3 ->
          finish(each.minBy(t -> c.call(t.rank())), s -> s.min(Comparator.comparing(Task::rank)));
      case 4 ->
          finish(each.maxBy(t -> c.call(t.rank())), s -> s.max(Comparator.comparing(Task::rank)));
      case 5 ->
          finish(
              each.groupBy(t -> c.call(t.rank())),
              s -> s.collect(Collectors.groupingBy(Task::rank)));
      case 6 ->
          finish(
              each.countBy(t -> c.call(t.owner())),
              s -> s.collect(Collectors.groupingBy(Task::owner, Collectors.counting())));
      case 7 ->
          finish(
              each.distinct().toMap(t -> t, Task::rank),
              s -> s.distinct().collect(Collectors.toMap(t -> t, Task::rank)));
      case 8 -> finish(each.map(t -> c.call(t.rank())).toList(), s -> s.map(Task::rank).toList());
      default -> finish(each.toList(), Stream::toList);
    }
  }

  private void finish(Selector<Board, ?> selector, Function<Stream<Task>, Object> terminal) {
    view = selector;
    plain = stream.andThen(terminal);
  }
}
