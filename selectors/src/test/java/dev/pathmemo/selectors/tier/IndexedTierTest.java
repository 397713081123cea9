package dev.pathmemo.selectors.tier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A call compares only with the entries for its own values and ids, however many others there are.
 */
class IndexedTierTest {
  record Id(int row, int column) {}

  record State(List<String> names) {}

  private static final State STATE = new State(List.of());

  private static void assertOneCandidateEach(
      Function<Arguments, Object> function, BiFunction<Integer, Integer, Arguments> argumentsOf) {
    IndexedTier<Object> tier = new IndexedTier<>(400);
    Tracker<Object> tracker = new Tracker<>(given -> function.apply((Arguments) given));
    List<Arguments> all =
        IntStream.range(0, 400).mapToObj(n -> argumentsOf.apply(n / 20, n % 20)).toList();
    all.forEach(input -> tier.add(Entry.of(input, tracker.run(input))));
    for (int n = 0; n < all.size(); n++) {
      Arguments equal = argumentsOf.apply(n / 20, n % 20);
      assertThat(tier.candidates(equal)).hasSize(1);
      assertThat(tier.find(equal))
          .isInstanceOfSatisfying(
              Entry.class,
              entry -> assertThat(entry.outcome().result()).isEqualTo(function.apply(equal)));
    }
    assertThat(tracker.runs()).isEqualTo(400);
  }

  @Test
  void byPlainValues() {
    assertOneCandidateEach(
        a -> a.get(1) + "/" + a.get(2), (row, column) -> new Arguments(STATE, row, column));
  }

  @Test
  void byAnIdThatIsReadInFull() {
    assertOneCandidateEach(
        a -> a.<Id>get(1).row() + "/" + a.<Id>get(1).column(),
        (row, column) -> new Arguments(STATE, new Id(row, column)));
  }

  @Test
  void byAnIdThatIsPrintedOrPassedOn() {
    Selector<Id, String> inner = Selectors.memoize(id -> id.row() + "/" + id.column());
    BiFunction<Integer, Integer, Arguments> withId =
        (row, column) -> new Arguments(STATE, new Id(row, column));
    assertOneCandidateEach(a -> a.<Id>get(1).toString(), withId);
    assertOneCandidateEach(a -> inner.apply(a.get(1)), withId);
    assertOneCandidateEach(a -> a.<Id>get(1).row() + a.<Id>get(1).toString(), withId);
  }

  @Test
  void byValuesAloneWhereAnIdIsPartlyRead() {
    assertOneCandidateEach(
        a -> a.<Id>get(1).row() + "/" + a.get(2),
        (row, column) -> new Arguments(STATE, new Id(0, row), row * 20 + column));
  }
}
