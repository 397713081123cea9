package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.views.Board.Task;
import dev.pathmemo.incremental.Each;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A kind of collection: how to fill it, replace a task in it, stream it and start a view of it. */
record Source<C>(
    Function<List<Task>, C> of,
    BiFunction<C, Task, C> with,
    Function<C, Stream<Task>> stream,
    Each<Board<C>, Task> each) {

  static Source<?> named(String name) {
    return switch (name) {
      case "list" -> list();
      case "vector" -> vector();
      case "hashmap" -> map(HashMap::ofEntries);
      case "treemap" -> map(TreeMap::ofEntries);
      default ->
          throw new IllegalArgumentException(
              name + " is no source. Choose from list, vector, hashmap and treemap.");
    };
  }

  private static Source<List<Task>> list() {
    return new Source<List<Task>>(
        List::copyOf,
        (tasks, task) -> {
          List<Task> copy = new ArrayList<>(tasks);
          copy.set(task.id(), task);
          return List.copyOf(copy);
        },
        List::stream,
        Each.of(Board::tasks));
  }

  private static Source<Vector<Task>> vector() {
    return new Source<Vector<Task>>(
        Vector::ofAll,
        (tasks, task) -> tasks.update(task.id(), task),
        Vector::toJavaStream,
        Each.of(Board::tasks));
  }

  private static Source<Map<Integer, Task>> map(
      Function<List<Tuple2<Integer, Task>>, Map<Integer, Task>> ofEntries) {
    Each.MapGetter<Board<Map<Integer, Task>>, Map<Integer, Task>> getter = Board::tasks;
    return new Source<Map<Integer, Task>>(
        tasks -> ofEntries.apply(tasks.stream().map(task -> Tuple.of(task.id(), task)).toList()),
        (tasks, task) -> tasks.put(task.id(), task),
        // Not values(), which would first copy them into a lazy list.
        tasks -> tasks.toJavaStream().map(Tuple2::_2),
        Each.valueOf(getter));
  }
}
