package dev.pathmemo.reselect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

record Board(List<Task> tasks, int clock) {
  record Task(int id, boolean done) {}

  static Board of(int clock) {
    return new Board(List.of(new Task(1, false), new Task(2, false)), clock);
  }

  static List<Integer> ids(List<Task> tasks) {
    return tasks.stream().map(Task::id).toList();
  }

  Board tick() {
    return new Board(tasks, clock + 1);
  }

  Board toggleFirst() {
    List<Task> copy = new ArrayList<>(tasks);
    copy.set(0, new Task(tasks.get(0).id(), !tasks.get(0).done()));
    return new Board(List.copyOf(copy), clock);
  }

  Board add(int id) {
    return new Board(Stream.concat(tasks.stream(), Stream.of(new Task(id, false))).toList(), clock);
  }
}
