package dev.pathmemo.tracker.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a least fixed point. A task is run again whenever a cell that it has read gains a value, so
 * it must be safe to repeat.
 */
final class Solver {
  /** In values offered to cells. That takes about a second. */
  private static final int MOST_WORK = 1_000_000;

  private static final class Task {
    final Runnable action;
    boolean isQueued;

    Task(Runnable action) {
      this.action = action;
    }
  }

  /** The values that a variable may have. It only grows. */
  final class Cell {
    private final Set<Value> values = new LinkedHashSet<>(2);
    private final Set<Task> readers = new LinkedHashSet<>(2);
    private @Nullable List<Value> snapshot = List.of();

    List<Value> get() {
      if (current != null) {
        readers.add(current);
      }
      if (snapshot == null) {
        snapshot = List.copyOf(values);
      }
      return snapshot;
    }

    void add(Value value) {
      work++;
      if (values.add(value)) {
        snapshot = null;
        readers.forEach(Solver.this::enqueue);
      }
    }

    void addAll(List<? extends Value> more) {
      more.forEach(this::add);
    }
  }

  private final Deque<Task> queue = new ArrayDeque<>();
  private @Nullable Task current;
  long work;

  Cell newCell() {
    return new Cell();
  }

  List<Cell> newCells(int count) {
    return Stream.generate(this::newCell).limit(count).toList();
  }

  void start(Runnable action) {
    enqueue(new Task(action));
  }

  /** Returns false if it has given up. */
  boolean solve() {
    while (work < MOST_WORK && (current = queue.poll()) != null) {
      current.isQueued = false;
      current.action.run();
    }
    return queue.isEmpty();
  }

  private void enqueue(Task task) {
    if (!task.isQueued) {
      task.isQueued = true;
      queue.add(task);
    }
  }
}
