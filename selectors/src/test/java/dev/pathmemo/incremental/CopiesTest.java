package dev.pathmemo.incremental;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A view keeps an element in place of an equal copy only while no function could tell. */
@SuppressWarnings("ReferenceEquality")
class CopiesTest {
  record Item(String name) {}

  interface Filter {
    boolean accepts(Item item);
  }

  record All() implements Filter {
    @Override
    public boolean accepts(Item item) {
      return true;
    }
  }

  record Only(Item chosen) implements Filter {
    @Override
    public boolean accepts(Item item) {
      return item == chosen;
    }
  }

  record State(List<Item> items, Filter filter, Set<Item> picked) {}

  private final Item item = new Item("a");
  private final Item copy = new Item("a");

  private static Set<Item> identitySetOf(Item item) {
    Set<Item> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.add(item);
    return set;
  }

  @Test
  void codeInTheStateGetsTheElementItself() {
    Selector<State, List<Item>> view =
        Each.of(State::items).filter((s, i) -> s.filter().accepts(i)).toList();
    assertThat(view.apply(new State(List.of(item), new All(), Set.of()))).hasSize(1);
    assertThat(view.apply(new State(List.of(copy), new All(), Set.of()))).hasSize(1);
    assertThat(view.apply(new State(List.of(copy), new Only(copy), Set.of()))).hasSize(1);
    assertThat(view.apply(new State(List.of(item), new Only(copy), Set.of()))).isEmpty();
    assertThat(view.stats().runs()).isEqualTo(4);
  }

  @Test
  void anIdentitySetThatComesLaterGetsTheElementItself() {
    Selector<State, List<Item>> view =
        Each.of(State::items)
            .sortedBy(Item::name)
            .filter((s, i) -> s.picked().contains(i))
            .toList();
    Set<Item> byEquals = Set.of(item);
    List<Item> first = view.apply(new State(List.of(item), new All(), byEquals));
    long runs = view.stats().runs();
    assertThat(view.apply(new State(List.of(copy), new All(), byEquals)))
        .hasSize(1)
        .isSameAs(first);
    assertThat(view.stats().runs()).isEqualTo(runs);

    Set<Item> byIdentity = identitySetOf(copy);
    assertThat(view.apply(new State(List.of(copy), new All(), byIdentity))).hasSize(1);
    assertThat(view.apply(new State(List.of(item), new All(), byIdentity))).isEmpty();
  }

  @Test
  void aThrowThatACopyCausedDoesNotCount() {
    Selector<State, List<String>> view =
        Each.of(State::items)
            .map(
                (s, i) ->
                    Optional.ofNullable(s.picked().contains(i) ? i.name() : null).orElseThrow())
            .toList();
    for (Item each : List.of(item, copy)) {
      assertThat(view.apply(new State(List.of(each), new All(), Set.of(item))))
          .containsExactly("a");
    }
    assertThat(view.apply(new State(List.of(copy), new All(), identitySetOf(copy))))
        .containsExactly("a");
    assertThat(view.stats().runs()).isEqualTo(3);
  }
}
