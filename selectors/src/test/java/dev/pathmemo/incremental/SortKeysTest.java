package dev.pathmemo.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.Selector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Keys in their natural order are mostly compared by an abbreviation, which must not show. */
class SortKeysTest {
  private final Random random = new Random(1);

  @Test
  void stringsWithLongPrefixesAndWideCharacters() {
    String letters = "\0a\u00fe\u00ff\u0100\uffff";
    check(
        () ->
            random
                .ints(random.nextInt(10), 0, random.nextBoolean() ? 2 : letters.length())
                .mapToObj(i -> letters.substring(i, i + 1))
                .collect(Collectors.joining()));
  }

  @Test
  void numbersOfAnySize() {
    check(() -> random.nextInt() >> random.nextInt(32));
    check(() -> random.nextLong() >> random.nextInt(64));
    List<Double> odd =
        List.of(0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 1.0, Math.nextUp(1.0), -1.0);
    check(
        () ->
            random.nextBoolean()
                ? odd.get(random.nextInt(odd.size()))
                : Double.longBitsToDouble(random.nextLong()));
  }

  @Test
  @SuppressWarnings("unchecked")
  void keysThatCannotBeComparedThrowAsInAStream() {
    Selector<List<Object>, List<Object>> sorted =
        Each.of((List<Object> all) -> all).sortedBy(key -> (Comparable<Object>) key).toList();
    assertThat(sorted.apply(List.of(2, 1))).containsExactly(1, 2);
    assertThatThrownBy(() -> sorted.apply(List.of(2, 1, 3L)))
        .isInstanceOf(ClassCastException.class);
    assertThatThrownBy(() -> sorted.apply(Arrays.asList(2, 1, null)))
        .isInstanceOf(NullPointerException.class);
    assertThat(sorted.apply(List.of("b", "a"))).containsExactly("a", "b");
  }

  @Test
  void comparatorThatIsNoTotalOrderLosesNoRow() {
    Selector<List<Integer>, List<Integer>> sorted =
        Each.of((List<Integer> all) -> all)
            .sortedBy(n -> n % 3, (a, b) -> Math.floorMod(a - b + 1, 3) - 1)
            .toList();
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, 25).boxed().toList());
    for (int i = 0; i < 200; i++) {
      numbers.set(random.nextInt(numbers.size()), random.nextInt(1000));
      assertThat(sorted.apply(List.copyOf(numbers))).containsExactlyInAnyOrderElementsOf(numbers);
    }
  }

  private <K extends Comparable<K>> void check(Supplier<K> keys) {
    for (Comparator<K> order :
        List.of(Comparator.<K>naturalOrder(), Comparator.<K>reverseOrder())) {
      Selector<List<Map.Entry<K, Integer>>, List<Map.Entry<K, Integer>>> sorted =
          Each.of((List<Map.Entry<K, Integer>> all) -> all)
              .sortedBy(Map.Entry::getKey, order)
              .toList();
      List<Map.Entry<K, Integer>> rows = new ArrayList<>();
      for (int round = 0; round < 60; round++) {
        for (int i = round % 20 == 0 ? 200 : 2; i > 0; i--) {
          rows.add(random.nextInt(rows.size() + 1), Map.entry(keys.get(), random.nextInt()));
        }
        rows.remove(random.nextInt(rows.size()));
        assertThat(sorted.apply(List.copyOf(rows)))
            .isEqualTo(rows.stream().sorted(Map.Entry.comparingByKey(order)).toList());
      }
    }
  }
}
