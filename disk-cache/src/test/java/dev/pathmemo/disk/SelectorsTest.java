package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.disk.Model.City;
import dev.pathmemo.disk.Model.Ticket;
import dev.pathmemo.disk.Model.Trip;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SelectorsTest extends DiskTest {
  record State(Trip trip, List<Ticket> tickets, int clock) {}

  private static State state(String to, String stop) {
    return new State(new Trip(new City("home"), new City(to)), List.of(Model.ticket(stop)), 0);
  }

  private void assertFollows(Function<State, Object> part, State before, State after) {
    DiskFunction<Object, String> describe =
        cache().memoize("describe", String.class, x -> ran(x.toString()));
    describe.clear();
    runs.set(0);
    // The first selector misses on disk. The second hits there, and so reads nothing itself.
    for (int round = 0; round < 2; round++) {
      Selector<State, String> selector = Selectors.memoize(s -> describe.apply(part.apply(s)));
      assertThat(selector.apply(before)).isEqualTo(part.apply(before).toString());
      assertThat(selector.apply(new State(before.trip(), before.tickets(), 1)))
          .isEqualTo(part.apply(before).toString());
      assertThat(selector.stats().misses()).isEqualTo(1);
      assertThat(selector.apply(after)).isEqualTo(part.apply(after).toString());
    }
    assertThat(describe.call(part.apply(after)).hit()).isTrue();
    assertThat(runs).hasValue(2);
  }

  @Test
  void selectorDependsOnWhatItPassesAndTheKeyIsThatOfTheOriginal() {
    assertFollows(State::trip, state("a", "x"), state("b", "x"));
    assertFollows(State::tickets, state("a", "x"), state("a", "y"));
    assertFollows(s -> s.tickets().get(0), state("a", "x"), state("a", "y"));
    assertFollows(
        s -> Map.of("k", Optional.of(s.tickets().get(0))), state("a", "x"), state("a", "y"));
    assertFollows(s -> List.of(s.trip().to()), state("a", "x"), state("b", "x"));
  }

  @Test
  void anArgumentThatTheSelectorIsIteratingOverStaysAsItIs() {
    DiskFunction<List<Ticket>, Integer> count =
        cache().memoize("count", Integer.class, tickets -> ran(tickets.size()));
    Selector<State, Integer> selector =
        Selectors.memoize(
            s -> {
              List<Ticket> twice = new ArrayList<>(s.tickets());
              twice.addAll(s.tickets());
              int sum = 0;
              for (Ticket unused : twice) {
                sum += count.apply(twice);
              }
              return sum;
            });

    assertThat(selector.apply(state("a", "x"))).isEqualTo(4);
    assertThat(runs).hasValue(1);
  }
}
