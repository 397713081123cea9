package dev.pathmemo.oracle.views;

import static dev.pathmemo.oracle.views.Pairs.twinOf;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.oracle.views.Boards.Board;
import dev.pathmemo.oracle.views.Boards.Choice;
import dev.pathmemo.oracle.views.Boards.Draft;
import dev.pathmemo.oracle.views.Boards.Task;
import dev.pathmemo.oracle.views.Boards.User;
import dev.pathmemo.oracle.views.Pairs.Ordered;
import dev.pathmemo.oracle.views.Pairs.Overriding;
import dev.pathmemo.oracle.views.Pairs.Pair;
import dev.pathmemo.oracle.views.Pairs.Printed;
import dev.pathmemo.selectors.Selector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
  /** A row that holds parts of the state. */
  record Owned(Task task, User owner) {}

  /** Notes the calls of one function, and knows what they should have been for. */
  static final class Counted {
    private record Input(Object reads, int count) {}

    private record Made(Object reads, List<Task> rows) {}

    final List<Task> given = new ArrayList<>();
    private final Function<Board, Stream<Task>> input;

    /** What the function reads of the state for an element. */
    private final BiFunction<Board, Task, Object> reads;

    private IdentityHashMap<Task, Input> lastInputs = new IdentityHashMap<>();
    private IdentityHashMap<Task, Made> lastMade = new IdentityHashMap<>();
    private IdentityHashMap<Task, Made> made = new IdentityHashMap<>();

    Counted(Function<Board, Stream<Task>> input, BiFunction<Board, Task, Object> reads) {
      this.input = input;
      this.reads = reads;
    }

    <T> T call(Task element, T result) {
      given.add(element);
      return result;
    }

    /** Gives the plain stream the same instances for as long as the function need not run. */
    Stream<Task> once(Board board, Task element, List<Task> rows) {
      Made fresh = new Made(reads.apply(board, element), rows);
      Made last = lastMade.get(element);
      return made
          .computeIfAbsent(
              element, t -> last != null && last.reads.equals(fresh.reads) ? last : fresh)
          .rows
          .stream();
    }

    /** One call for each element that is a new instance, or reads something else. */
    long allowedAtMiss(Board board) {
      IdentityHashMap<Task, Input> inputs = new IdentityHashMap<>();
      long allowed = 0;
      for (Task element : input.apply(board).toList()) {
        Input now =
            inputs.merge(
                element,
                new Input(reads.apply(board, element), 1),
                (first, next) -> new Input(first.reads, first.count + 1));
        Input last = lastInputs.get(element);
        allowed += last == null || now.count > last.count || !now.reads.equals(last.reads) ? 1 : 0;
      }
      lastInputs = inputs;
      return allowed;
    }

    void endStep(boolean missed) {
      lastMade = missed ? made : lastMade;
      made = new IdentityHashMap<>();
      given.clear();
    }
  }

  final List<Counted> counted = new ArrayList<>();
  final StringBuilder text = new StringBuilder();
  Selector<Board, ?> view;
  Function<Board, Object> plain;

  /** Whether {@link Counted} knows all the functions that make rows. */
  boolean isCounted = true;

  /** Whether a reload of equal tasks must leave the result's instance alone. */
  boolean outlastsReload;

  private final boolean joinsMembers;
  private Each<Board, Task> each;
  private Function<Board, Stream<Task>> stream;

  /** Whether the functions get only as many elements as a limit needs. */
  boolean isLazy;

  private final Random random;

  /** For the view of a group: its members, while the plain stream runs. */
  private List<Task> members = List.of();

  /** The view of each group. */
  private Chain(Random random, Each<Board, Task> group) {
    this.random = random;
    joinsMembers = false;
    each = group;
    stream = b -> members.stream();
    addOperators(random.nextInt(3));
  }

  Chain(Random random) {
    this.random = random;
    joinsMembers = note("join", random.nextInt(2)) == 1;
    int source = note("source", random.nextInt(12));
    start(source);
    // Its keys are boxed anew, so its entries are new too.
    isCounted = source != 11;
    if (source <= 6 && note("keyed", random.nextInt(2)) == 1) {
      each = each.keyedBy(Task::id);
    }
    addOperators(random.nextInt(5));
  }

  private void addOperators(int count) {
    for (int i = 0; i < count; i++) {
      extend(note("operator", random.nextInt(20)), random.nextInt(random.nextBoolean() ? 4 : 70));
    }
    end(note("terminal", random.nextInt(18)));
  }

  private int note(String what, int choice) {
    text.append(what).append(' ').append(choice).append(", ");
    return choice;
  }

  private void start(int choice) {
    // A map of a view has no particular order, so the plain stream takes it from there.
    Selector<Board, Map<Integer, Task>> byId = Each.of(Board::vector).toMap(Task::id, t -> t);
    each =
        switch (choice) {
          case 0 -> Each.of(Board::list);
          case 1 -> Each.of(Board::vector);
          case 2 -> Each.valueOf(Board::hashed);
          case 3 -> Each.valueOf(Board::sorted);
          case 4 -> Each.of(Each.of(Board::vector).toList());
          case 6 -> Each.valueOf(Board::copied);
          case 7 -> Each.entriesOf(Board::copied).map(entry -> entry.getValue());
          case 8 -> Each.entriesOf(Board::hashed).map(entry -> entry.getValue());
          case 9 -> Each.of((Board b) -> b.copied().entrySet()).map(entry -> entry.getValue());
          case 10 -> Each.valueOf(byId);
          case 11 -> Each.entriesOf(byId).map(entry -> entry.getValue());
          default ->
              Each.of(
                  (Board b) -> b.list().stream().filter(t -> t.rank() != b.threshold()).toList());
        };
    stream =
        b ->
            switch (choice) {
              case 2, 8 -> b.hashed().values().toJavaStream();
              case 6, 7, 9 -> b.copied().values().stream();
              case 10, 11 -> byId.apply(b).values().stream();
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

  /** Another task of the state, or a copy of it. */
  private static Task neighbourOf(Board b, Task t) {
    return twinOf(b, b.list().get(t.id() % b.list().size()));
  }

  private void extend(int choice, int number) {
    Counted c =
        count(
            switch (choice) {
              case 1 -> (b, t) -> t.rank() == 0 ? 0 : b.threshold();
              case 3, 5 -> this::levelOf;
              default -> (b, t) -> 0;
            });
    isCounted &= choice <= 10 || choice >= 17;
    isLazy |= choice == 10;
    outlastsReload |= choice >= 2 && choice <= 5;
    switch (choice) {
      case 0 ->
          then(each.filter(t -> c.call(t, t.rank() != 1)), (b, s) -> s.filter(t -> t.rank() != 1));
      case 1 ->
          then(
              each.filter((b, t) -> c.call(t, t.rank() == 0 || t.rank() > b.threshold())),
              (b, s) -> s.filter(t -> t.rank() == 0 || t.rank() > b.threshold()));
      case 2 ->
          then(
              each.map(t -> c.call(t, ranked(t, t.rank() / 2))),
              (b, s) -> s.flatMap(t -> c.once(b, t, List.of(ranked(t, t.rank() / 2)))));
      case 3 ->
          then(
              each.map((b, t) -> c.call(t, ranked(t, t.rank() + levelOf(b, t)))),
              (b, s) -> s.flatMap(t -> c.once(b, t, List.of(ranked(t, t.rank() + levelOf(b, t))))));
      case 4 ->
          then(
              each.flatMap(t -> c.call(t, parts(t, t.rank()))),
              (b, s) -> s.flatMap(t -> c.once(b, t, parts(t, t.rank()))));
      case 5 ->
          then(
              each.flatMap((b, t) -> c.call(t, parts(t, levelOf(b, t)))),
              (b, s) -> s.flatMap(t -> c.once(b, t, parts(t, levelOf(b, t)))));
      case 6 ->
          then(
              each.sortedBy(t -> c.call(t, t.rank())),
              (b, s) -> s.sorted(Comparator.comparing(Task::rank)));
      case 7 ->
          then(
              each.sortedBy(t -> c.call(t, t.owner()), Comparator.reverseOrder()),
              (b, s) -> s.sorted(Comparator.comparing(Task::owner).reversed()));
      case 8 -> then(each.distinct(), (b, s) -> s.distinct());
      case 9 -> then(each.skip(number), (b, s) -> s.skip(number));
      case 11 -> {
        then(
            each.filter((b, t) -> !b.picked().contains(t)),
            (b, s) -> s.filter(t -> !b.picked().contains(t)));
      }
      case 12 -> {
        then(
            each.map((b, t) -> new Choice(t, b.picked()))
                .filter(x -> !x.picked().contains(x.task()))
                .map(Choice::task),
            (b, s) -> s.filter(t -> !b.picked().contains(t)));
      }
      case 13 -> {
        then(
            each.flatMap((b, t) -> draftsOf(t, b.threshold())).distinct().map(Draft::task),
            (b, s) ->
                s.flatMap(t -> draftsOf(t, b.threshold()).stream()).distinct().map(Draft::task));
      }
      case 14 -> {
        extendByPairs(note("pairs", number % 3));
      }
      case 15 ->
          then(each.map((b, t) -> c.call(t, twinOf(b, t))), (b, s) -> s.map(t -> twinOf(b, t)));
      case 16 ->
          then(
              each.map((b, t) -> c.call(t, neighbourOf(b, t))),
              (b, s) -> s.map(t -> neighbourOf(b, t)));
      case 17 -> {
        Comparator<Task> order = Comparator.comparing(Task::owner).thenComparing(Task::rank);
        then(each.sorted(order), (b, s) -> s.sorted(order));
      }
      case 18 -> then(each.sortedByState(this::orderOf), (b, s) -> s.sorted(orderOf(b)));
      case 19 ->
          then(
              each.window(b -> b.threshold() * number / 2, b -> number + b.users().get(0).level()),
              (b, s) ->
                  s.skip(b.threshold() * number / 2).limit(number + b.users().get(0).level()));
      default -> then(each.limit(number), (b, s) -> s.limit(number));
    }
  }

  /** One of them reads the state while it compares. */
  private Comparator<Task> orderOf(Board b) {
    return switch (b.threshold()) {
      case 0 -> Comparator.comparing(Task::rank);
      case 1 -> Comparator.comparing(Task::id).reversed();
      case 2 -> Comparator.comparing(t -> levelOf(b, t));
      default -> Comparator.comparing(t -> 0);
    };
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
    Counted c =
        count((b, t) -> choice == 10 ? System.identityHashCode(b.users().get(t.owner())) : 0);
    // These terminals are given rows, and cannot tell that the view has made them.
    outlastsReload &= choice != 7 && choice != 9 && choice != 10;
    switch (choice) {
      case 0 -> finish(each.count(), Stream::count);
      case 1 -> finish(each.sumLong(t -> c.call(t, t.rank())), s -> s.mapToLong(Task::rank).sum());
      case 2 ->
          finish(
              each.sumDouble(t -> c.call(t, t.rank() / 4.0)),
              s -> s.mapToDouble(t -> t.rank() / 4.0).sum());
      case 3 ->
          finish(
              each.minBy(t -> c.call(t, t.rank())), s -> s.min(Comparator.comparing(Task::rank)));
      case 4 ->
          finish(
              each.maxBy(t -> c.call(t, t.rank())), s -> s.max(Comparator.comparing(Task::rank)));
      case 5 ->
          finish(
              each.groupBy(t -> c.call(t, t.rank())),
              s -> s.collect(Collectors.groupingBy(Task::rank)));
      case 6 ->
          finish(
              each.countBy(t -> c.call(t, t.owner())),
              s -> s.collect(Collectors.groupingBy(Task::owner, Collectors.counting())));
      case 7 ->
          finish(
              each.distinct().toMap(t -> t, Task::rank),
              s -> s.distinct().collect(Collectors.toMap(t -> t, Task::rank)));
      case 8 ->
          finish(each.map(t -> c.call(t, t.rank())).toList(), s -> s.map(Task::rank).toList());
      case 9 ->
          finish(each.groupBy(t -> c.call(t, t)), s -> s.collect(Collectors.groupingBy(t -> t)));
      case 10 -> {
        view = each.map((b, t) -> c.call(t, new Owned(t, b.users().get(t.owner())))).toList();
        plain = b -> stream.apply(b).map(t -> new Owned(t, b.users().get(t.owner()))).toList();
      }
      case 11 ->
          finish(
              each.map(t -> c.call(t, t.rank() + "")).reduce("", String::concat),
              s -> s.map(t -> t.rank() + "").collect(Collectors.joining()));
      case 12, 13, 14 -> endInGroups(choice == 12 ? Task::owner : Task::rank);
      default -> finish(each.toList(), Stream::toList);
    }
  }

  private void endInGroups(Function<Task, Integer> key) {
    List<Chain> inner = new ArrayList<>();
    view =
        each.groupBy(
            key,
            group -> {
              inner.add(new Chain(random, group));
              return inner.get(0).view;
            });
    Chain chain = inner.get(0);
    text.append('(').append(chain.text).append("), ");
    counted.addAll(chain.counted);
    isCounted = false;
    plain =
        b -> {
          Map<Integer, Object> results = new HashMap<>();
          stream
              .apply(b)
              .collect(Collectors.groupingBy(key))
              .forEach(
                  (group, tasks) -> {
                    chain.members = tasks;
                    results.put(group, chain.plain.apply(b));
                  });
          return results;
        };
  }

  private void finish(Selector<Board, ?> selector, Function<Stream<Task>, Object> terminal) {
    view = selector;
    plain = stream.andThen(terminal);
  }
}
