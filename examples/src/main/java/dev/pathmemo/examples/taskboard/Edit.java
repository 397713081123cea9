package dev.pathmemo.examples.taskboard;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Something that a user does to the board. Each model applies it to its own classes. */
record Edit(Type type, int index, Status status, String text) {
  /** The kinds of edit, each with how many out of 100 it makes up. */
  enum Type {
    MOVE_CURSOR(40),
    WRITE_NOTES(35),
    SET_STATUS(8),
    RENAME(5),
    ASSIGN(5),
    ADD(2),
    REMOVE(2),
    SEARCH(3);

    private final int share;

    Type(int share) {
      this.share = share;
    }
  }

  static final List<String> PEOPLE = List.of("ada", "bo", "cy", "di");

  private static final List<Type> MIX =
      Stream.of(Type.values())
          .flatMap(type -> Collections.nCopies(type.share, type).stream())
          .toList();

  static Edit random(Random random, int tasks) {
    Type type = MIX.get(random.nextInt(MIX.size()));
    String text =
        switch (type) {
          case ASSIGN -> PEOPLE.get(random.nextInt(PEOPLE.size()));
          case SEARCH -> String.valueOf(random.nextInt(1000));
          default -> "Task " + random.nextInt(100_000);
        };
    return new Edit(type, random.nextInt(tasks), Status.ALL.get(random.nextInt(3)), text);
  }
}
