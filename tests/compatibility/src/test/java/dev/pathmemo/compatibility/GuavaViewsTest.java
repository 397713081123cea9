package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A view extends Guava's base class, while Guava picks a subclass by size that overrides parts of
 * it.
 */
class GuavaViewsTest {
  record State(
      ImmutableList<String> list,
      ImmutableSet<String> set,
      ImmutableMap<String, Integer> map,
      int clock) {}

  private static final List<Function<State, Object>> FUNCTIONS =
      List.of(
          s -> s.map().values().size(),
          s -> new ArrayList<>(s.map().values()),
          s -> s.map().values().stream().toList(),
          s -> s.map().containsValue(1),
          s -> s.map().keySet().asList(),
          s -> s.map().entrySet().toString(),
          s -> s.map().asMultimap().toString(),
          s -> s.map().getOrDefault("a", 0),
          s -> ImmutableMap.copyOf(s.map()).toString(),
          s -> ImmutableMap.builder().putAll(s.map()).build().toString(),
          s -> Maps.transformValues(s.map(), n -> n + 1).toString(),
          s -> s.set().asList().toString(),
          s -> s.set().stream().toList(),
          s -> List.of(s.set().toArray()),
          s -> s.set().equals(Set.of("a")),
          s -> ImmutableSet.builder().addAll(s.set()).build().toString(),
          s -> s.list().reverse().toString(),
          s -> s.list().subList(0, s.list().size() / 2).toString(),
          s -> s.list().listIterator().hasNext(),
          s -> ImmutableList.builder().addAll(s.list()).build().toString(),
          s -> s.list().spliterator().characteristics(),
          s -> s.set().spliterator().characteristics());

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void eachSizeAnswersAsItsOriginalDoes(int size) {
    ImmutableList<String> list = ImmutableList.copyOf(List.of("a", "b", "c").subList(0, size));
    State state = new State(list, ImmutableSet.copyOf(list), Maps.toMap(list, String::length), 0);
    State later = new State(state.list(), state.set(), state.map(), 1);
    for (Function<State, Object> function : FUNCTIONS) {
      Selector<State, Object> selector = Selectors.memoize(function);
      assertThat(List.of(selector.apply(state), selector.apply(later)))
          .containsOnly(function.apply(state));
      assertThat(selector.stats().misses()).isEqualTo(1);
    }
  }
}
