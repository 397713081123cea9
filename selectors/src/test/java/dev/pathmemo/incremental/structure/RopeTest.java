package dev.pathmemo.incremental.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RopeTest {
  record Point(long mark) {}

  @Test
  void followsAListThroughBatchesOfAnySize() {
    Random random = new Random(1);
    List<Point> list = new ArrayList<>();
    Rope rope = Rope.EMPTY_MARKED;
    for (int round = 0; round < 300; round++) {
      List<Point> next = new ArrayList<>();
      int from = random.nextInt(list.size() + 1);
      int to = random.nextBoolean() ? list.size() : from + random.nextInt(100);
      double leaving = List.of(0.0, 0.01, 0.5, 0.99, 1.0).get(random.nextInt(5));
      Edits edits = new Edits(list.size(), 9000);
      for (int i = 0, room = 9000; i <= list.size(); i++) {
        // Each new mark is that of a neighbour or beyond the last, so they stay in order.
        int count = i == from || random.nextInt(400) == 0 ? 1 << random.nextInt(11) : 0;
        for (; count > 0 && room > 0 && list.size() < 20_000; count--, room--) {
          long last = next.isEmpty() ? -50 : next.get(next.size() - 1).mark;
          next.add(new Point(i < list.size() ? list.get(i).mark : last + random.nextInt(3)));
          Point point = next.get(next.size() - 1);
          edits.insert(i, point, point.mark);
        }
        if (i < list.size() && i >= from && i < to && random.nextDouble() < leaving) {
          edits.remove(i);
        } else if (i < list.size()) {
          next.add(list.get(i));
        }
      }
      Rope edited = rope.apply(edits);
      check(edited, next, random);
      Rope unmarked = Rope.of(list.toArray(), null).apply(Edits.of(edits.asSplicesOf(rope)));
      assertThat(new RopeList<Point>(unmarked).equals(next)).isTrue();
      check(rope, list, random);
      rope = edited;
      list = next;
    }
  }

  private static void check(Rope rope, List<Point> list, Random random) {
    assertThat(new RopeList<Point>(rope).equals(list)).isTrue();
    long[] marks =
        random.longs(5, -60, list.isEmpty() ? 0 : list.get(list.size() - 1).mark + 3).toArray();
    int[] counts = RopeSearch.countBefore(rope, marks);
    for (int i = 0; i < marks.length; i++) {
      long mark = marks[i];
      assertThat(counts[i])
          .isEqualTo(list.stream().filter(each -> each.mark < mark).count())
          .isEqualTo(rope.countBefore(mark));
      assertThat(rope.countBefore(mark, tie -> true))
          .isEqualTo(list.stream().filter(each -> each.mark <= mark).count());
      assertThat(rope.hasMark(counts[i], mark)).isEqualTo(list.contains(new Point(mark)));
    }
    int[] indexes = list.isEmpty() ? new int[0] : random.ints(5, 0, list.size()).toArray();
    assertThat(RopeSearch.elementsAt(rope, indexes, indexes.length))
        .isEqualTo(Arrays.stream(indexes).mapToObj(list::get).toArray());
  }
}
