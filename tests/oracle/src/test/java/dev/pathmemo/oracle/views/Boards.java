package dev.pathmemo.oracle.views;

import io.vavr.collection.Vector;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immutables.value.Value;

/**
 * A history of boards under batches of edits, each with its tasks in several kinds of collection.
 */
final class Boards {
  record Task(int id, int rank, int owner, String notes) {}

  /** Like an entity that has no id yet, one of rank 0 equals only itself. */
  record Draft(Task task) {
    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof Draft that && task.rank != 0 && task.equals(that.task));
    }

    @Override
    public int hashCode() {
      return task.hashCode();
    }
  }

  /** A set of the application's that goes by identity. */
  static final class Picked extends AbstractSet<Task> {
    private final Set<Task> tasks;

    Picked(Set<Task> tasks) {
      this.tasks = tasks;
    }

    @Override
    public boolean contains(Object task) {
      return tasks.contains(task);
    }

    @Override
    public Iterator<Task> iterator() {
      return tasks.iterator();
    }

    @Override
    public int size() {
      return tasks.size();
    }
  }

  record Choice(Task task, Set<Task> picked) {}

  record User(int level, int visits) {}

  /** A user again, of a kind that gets a proxy. */
  @Value.Immutable
  @Value.Style(allParameters = true)
  interface Member {
    int level();

    int visits();
  }

  record Board(
      List<Task> list,
      Vector<Task> vector,
      io.vavr.collection.HashMap<Long, Task> hashed,
      io.vavr.collection.TreeMap<Long, Task> sorted,
      Map<Long, Task> copied,
      Map<Integer, User> users,
      List<Member> members,
      Set<Task> picked,
      int threshold) {}

  static final int OWNERS = 4;

  private final Random random;
  private final List<Board> history = new ArrayList<>();
  private int nextId;

  Boards(Random random) {
    this.random = random;
    // Some are long enough for trees of three levels, and a few for changes to be sampled.
    int size =
        random.nextInt(25) == 0
            ? (random.nextInt(5) == 0 ? 3000 : 1100)
            : random.nextInt(random.nextBoolean() ? 8 : 150);
    Map<Integer, User> users =
        IntStream.range(0, OWNERS).boxed().collect(Collectors.toMap(i -> i, i -> new User(i, 0)));
    Board empty =
        new Board(
            List.of(),
            Vector.empty(),
            io.vavr.collection.HashMap.empty(),
            io.vavr.collection.TreeMap.empty(),
            Map.of(),
            users,
            new ArrayList<>(users.values().stream().map(Boards::memberFor).toList()),
            Set.of(),
            2);
    history.add(with(empty, Vector.fill(size, () -> task(nextId++))));
  }

  Board current() {
    return history.get(history.size() - 1);
  }

  void step() {
    Board board = current();
    for (int edits = random.nextInt(3) == 0 ? 2 + random.nextInt(6) : 1; edits > 0; edits--) {
      board = edit(board);
    }
    history.add(random.nextInt(15) == 0 ? history.get(random.nextInt(history.size())) : board);
  }

  private Board edit(Board b) {
    Vector<Task> tasks = b.vector();
    int index = tasks.isEmpty() ? 0 : random.nextInt(tasks.size());
    int end = Math.min(tasks.size(), index + random.nextInt(60));
    return switch (tasks.isEmpty() ? 0 : random.nextInt(16)) {
      case 0 -> with(b, tasks.insert(index, task(nextId++)));
      case 1 -> with(b, tasks.prepend(task(nextId++)));
      case 2 -> with(b, tasks.append(task(nextId++)));
      case 3 ->
          with(
              b,
              random.nextBoolean()
                  ? tasks.removeAt(index)
                  : random.nextBoolean() ? tasks.tail() : tasks.init());
      case 4 ->
          with(b, tasks.removeAt(index).insert(random.nextInt(tasks.size()), tasks.get(index)));
      case 5 ->
          with(
              b,
              random.nextBoolean()
                  ? tasks.insertAll(index, Vector.fill(end - index, () -> task(nextId++)))
                  : tasks.take(index).appendAll(tasks.drop(end)));
      case 6 ->
          switch (random.nextInt(6)) {
            case 0, 1 -> with(b, shuffled(tasks));
            case 2 -> with(b, tasks.reverse());
            case 3 -> with(b, tasks.map(t -> task(t.id())));
            default -> b;
          };
      case 7 ->
          with(
              b,
              tasks.map(
                  t ->
                      random.nextInt(4) == 0
                          ? t
                          : new Task(t.id(), t.rank(), t.owner(), t.notes())));
      case 8 ->
          with(
              b,
              tasks.update(
                  index, t -> new Task(t.id(), t.rank(), t.owner(), "note " + random.nextInt())));
      case 9, 10 -> {
        Map<Integer, User> users = new HashMap<>(b.users());
        int owner = random.nextInt(OWNERS);
        List<Member> members = new ArrayList<>(b.members());
        users.compute(
            owner,
            (id, u) ->
                new User(random.nextBoolean() ? u.level() : random.nextInt(4), u.visits() + 1));
        members.set(owner, memberFor(users.get(owner)));
        yield new Board(
            b.list(),
            tasks,
            b.hashed(),
            b.sorted(),
            b.copied(),
            users,
            members,
            b.picked(),
            b.threshold());
      }
      case 11 ->
          new Board(
              b.list(),
              tasks,
              b.hashed(),
              b.sorted(),
              b.copied(),
              b.users(),
              b.members(),
              someByIdentity(tasks),
              random.nextInt(5));
      default -> with(b, tasks.update(index, t -> task(t.id())));
    };
  }

  private Vector<Task> shuffled(Vector<Task> tasks) {
    List<Task> list = tasks.toJavaList();
    Collections.shuffle(list, random);
    return Vector.ofAll(list);
  }

  private static Member memberFor(User user) {
    return ImmutableMember.of(user.level(), user.visits());
  }

  private Set<Task> someByIdentity(Vector<Task> tasks) {
    Set<Task> picked = Collections.newSetFromMap(new IdentityHashMap<>());
    tasks.filter(task -> random.nextInt(3) == 0).forEach(picked::add);
    return random.nextBoolean() ? picked : new Picked(picked);
  }

  private Task task(int id) {
    return new Task(id, random.nextInt(6), random.nextInt(OWNERS), "");
  }

  /** Edits the maps as a store would, so that they share what did not change. */
  @SuppressWarnings("ReferenceEquality")
  private static Board with(Board b, Vector<Task> tasks) {
    var hashed = b.hashed();
    var sorted = b.sorted();
    Map<Long, Task> copied = new HashMap<>(b.copied());
    Map<Integer, Task> gone = b.list().stream().collect(Collectors.toMap(Task::id, t -> t));
    for (Task task : tasks) {
      if (gone.remove(task.id()) != task) {
        hashed = hashed.put(keyOf(task.id()), task);
        sorted = sorted.put(keyOf(task.id()), task);
        copied.put(keyOf(task.id()) * 7919, task);
      }
    }
    for (int id : gone.keySet()) {
      hashed = hashed.remove(keyOf(id));
      sorted = sorted.remove(keyOf(id));
      copied.remove(keyOf(id) * 7919);
    }
    return new Board(
        tasks.toJavaList(),
        tasks,
        hashed,
        sorted,
        Map.copyOf(copied),
        b.users(),
        b.members(),
        b.picked(),
        b.threshold());
  }

  /** Some keys share a hash code. */
  private static long keyOf(int id) {
    return id % 5 == 0 ? (1L << 32) + ((id + 1) ^ 1) : id;
  }
}
