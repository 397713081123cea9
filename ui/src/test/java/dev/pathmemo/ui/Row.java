package dev.pathmemo.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

record Row(int id, String title) {
  static List<Row> many(int count) {
    return IntStream.range(0, count).mapToObj(id -> new Row(id, "row " + id)).toList();
  }

  Row renamed() {
    return new Row(id, title + "'");
  }

  /** Makes up to three edits of any kind and size. New rows get ids from the given one on. */
  static List<Row> edited(List<Row> before, Random random, int newId) {
    List<Row> rows = new ArrayList<>(before);
    for (int edit = random.nextInt(3); edit >= 0; edit--) {
      int from = random.nextInt(rows.size() + 1);
      int most = random.nextBoolean() ? 2 : rows.size();
      List<Row> part = rows.subList(from, Math.min(rows.size(), from + random.nextInt(most + 1)));
      switch (random.nextInt(5)) {
        case 0 -> part.removeIf(row -> random.nextInt(3) == 0);
        case 1 -> {
          for (int i = random.nextInt(8); i >= 0; i--) {
            part.add(random.nextInt(part.size() + 1), new Row(newId++, "new"));
          }
        }
        case 2 -> part.replaceAll(Row::renamed);
        case 3 -> Collections.rotate(part, random.nextInt(7) - 3);
        default -> Collections.shuffle(part, random);
      }
    }
    return List.copyOf(rows);
  }
}
