package dev.pathmemo.tracker.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a least fixed point. A task is run again whenever a cell that it has read gains a value, so
 * it must be safe to repeat.
 */
final class Solver {
  /** That takes about a second. */
  private static final int MOST_STEPS = 2_000_000;

  private static final class Task {
    final Runnable action;
    boolean isQueued;

    Task(Runnable action) {
      this.action = action;
    }
  }

  /** The values that a variable may have. It only grows. */
  final class Cell {
    private final BitSet members = new BitSet(0);
    private final List<Task> readers = new ArrayList<>(0);
    private final List<Cell> targets = new ArrayList<>(0);
    private @Nullable List<Value> snapshot = List.of();
    private int size;

    List<Value> get() {
      if (current != null && !readers.contains(current)) {
        readers.add(current);
      }
      if (snapshot == null) {
        snapshot = members.stream().mapToObj(values::get).toList();
      }
      steps += size;
      return snapshot;
    }

    void add(Value value) {
      Integer id = ids.putIfAbsent(value, values.size());
      if (id == null) {
        values.add(value);
      }
      members.set(id == null ? values.size() - 1 : id);
      wakeReaders();
    }

    void addAll(List<? extends Value> more) {
      more.forEach(this::add);
    }

    /** Whatever is in this cell, now or later, is in the other too. */
    void flowTo(Cell target) {
      if (target != this && !targets.contains(target)) {
        targets.add(target);
        target.take(this);
      }
    }

    /** Starts a task for each value, now or later. */
    void forEach(Consumer<Value> action) {
      BitSet started = new BitSet(0);
      Task spread =
          new Task(
              () -> {
                BitSet fresh = (BitSet) members.clone();
                fresh.andNot(started);
                started.or(fresh);
                fresh.stream().forEach(id -> start(() -> action.accept(values.get(id))));
              });
      readers.add(spread);
      enqueue(spread);
    }

    private void take(Cell source) {
      members.or(source.members);
      wakeReaders();
    }

    private void wakeReaders() {
      int before = size;
      size = members.cardinality();
      if (size > before) {
        snapshot = null;
        readers.forEach(Solver.this::enqueue);
        if (!targets.isEmpty()) {
          grown.add(this);
        }
      }
    }
  }

  /** A condition that may come to hold. A task that has asked is run again when it does. */
  final class Flag {
    private final Cell cell = new Cell();

    void raise() {
      cell.add(Typed.UNKNOWN);
    }

    void whenRaised(Runnable action) {
      cell.forEach(unused -> action.run());
    }

    boolean isRaised() {
      return !cell.get().isEmpty();
    }
  }

  private final List<Value> values = new ArrayList<>();
  private final Map<Value, Integer> ids = new HashMap<>();
  private final Deque<Task> queue = new ArrayDeque<>();
  private final Deque<Cell> grown = new ArrayDeque<>();
  private @Nullable Task current;
  private long steps;

  /** All that some cells hold. */
  static List<Value> valuesOf(List<Cell> cells) {
    return cells.stream().flatMap(cell -> cell.get().stream()).toList();
  }

  Cell newCell() {
    return new Cell();
  }

  Cell cellOf(List<? extends Value> members) {
    Cell cell = new Cell();
    cell.addAll(members);
    return cell;
  }

  List<Cell> newCells(int count) {
    return Stream.generate(Cell::new).limit(count).toList();
  }

  void start(Runnable action) {
    enqueue(new Task(action));
  }

  /** Returns false if it has given up. */
  boolean solve() {
    while (++steps < MOST_STEPS) {
      for (Cell source; (source = grown.poll()) != null; steps++) {
        for (Cell target : source.targets) {
          target.take(source);
        }
      }
      current = queue.poll();
      if (current == null) {
        return true;
      }
      current.isQueued = false;
      current.action.run();
    }
    return false;
  }

  private void enqueue(Task task) {
    if (!task.isQueued) {
      task.isQueued = true;
      queue.add(task);
    }
  }
}
