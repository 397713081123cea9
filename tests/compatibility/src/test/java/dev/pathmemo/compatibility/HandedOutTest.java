package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The entries, keys, iterators and sublists of a collection behave as the original's do. */
@Tag("everyday")
@SuppressWarnings("ReferenceEquality")
class HandedOutTest {
  private static final Map<String, Integer> VOTES = Map.of("ann", 3, "bo", 1);

  private final Box<Map<String, Integer>> hashed = Box.of(new HashMap<>(VOTES));
  private final Box<Map<String, Integer>> guava = Box.of(ImmutableMap.copyOf(VOTES));

  @Test
  void anEntryIsTheSameOnASecondPass() {
    var calls =
        Calls.to(
            (Box<Map<String, Integer>> b) -> {
              var top = Collections.max(b.content().entrySet(), Map.Entry.comparingByValue());
              return b.content().entrySet().stream()
                  .filter(e -> e != top)
                  .map(Map.Entry::getKey)
                  .toList();
            });
    calls.runsOn(hashed).hitsOn(hashed.touched()).runsOn(guava);
    assertThat(calls.result()).containsExactly("bo");
  }

  @Test
  void aKeySetIsTheSameOnASecondCall() {
    Calls.to(
            (Box<Map<String, Integer>> b) -> {
              var keys = b.content().keySet();
              return keys == b.content().keySet();
            })
        .runsOn(hashed)
        .hitsOn(hashed.touched());
  }

  @Test
  void theyAreOfTheOriginalsClasses() {
    Calls.to((Box<Map<String, Integer>> b) -> b.content().keySet().getClass())
        .runsOn(hashed)
        .hitsOn(hashed.touched())
        .runsOn(guava);
    Calls.to(
            (Box<Map<String, Integer>> b) -> {
              Map.Entry<String, Integer> first = b.content().entrySet().iterator().next();
              return first instanceof Serializable;
            })
        .runsOn(hashed)
        .runsOn(guava);
    Calls.to((Box<List<String>> b) -> b.content().iterator() instanceof ListIterator<?>)
        .runsOn(Box.of(ImmutableList.of("a", "b")))
        .runsOn(Box.of(new ArrayList<>(List.of("a", "b"))));
  }

  @Test
  void aChangeThatWouldChangeNothingIsStillRefused() {
    List<Consumer<Map<String, Integer>>> ofMaps =
        List.of(
            map -> map.computeIfAbsent("ann", name -> 0),
            map -> map.computeIfPresent("cy", (name, votes) -> 0),
            map -> map.compute("cy", (name, votes) -> null),
            map -> map.putIfAbsent("ann", 0),
            map -> map.remove("ann", 0),
            map -> map.replace("cy", 0),
            map -> map.replace("ann", 0, 1));
    for (Consumer<Map<String, Integer>> change : ofMaps) {
      Calls.to(isRefused(change)).runsOn(hashed).runsOn(Box.of(VOTES)).runsOn(guava);
    }
    List<Consumer<List<String>>> ofRanges =
        List.of(
            list -> list.subList(0, 1).remove("c"),
            list -> list.subList(0, 0).clear(),
            list -> list.subList(0, 0).sort(null),
            list -> list.subList(0, 0).replaceAll(String::trim),
            list -> list.subList(0, 0).addAll(0, List.of()),
            list -> list.subList(0, 1).addAll(List.of()),
            list -> list.subList(0, 1).removeAll(List.of("c")),
            list -> list.subList(0, 1).retainAll(List.of("a")),
            list -> list.subList(0, 1).removeIf(String::isEmpty));
    for (Consumer<List<String>> change : ofRanges) {
      Calls.to(isRefused(change))
          .runsOn(Box.of(new ArrayList<>(List.of("a", "b"))))
          .runsOn(Box.of(List.of("a", "b")));
    }
  }

  @Test
  void aListThatIsHandedOverRefusesNullAsItsOwnRuleSays() {
    List<String> strict = List.of("a", "b", "c");
    Calls.to(isRefusedWith(list -> list instanceof AbstractList<?> || list.contains(null)))
        .runsOn(Box.of(strict))
        .hitsOn(Box.of(List.of("a", "b", "c")))
        .runsOn(Box.of(strict.stream().toList()));
  }

  @Test
  void aBadRangeIsRefusedAsTheOriginalDoes() {
    Calls.to(isRefusedWith(list -> list.subList(3, 2).isEmpty()))
        .runsOn(Box.of(new CopyOnWriteArrayList<>(List.of("a", "b"))))
        .runsOn(Box.of(new ArrayList<>(List.of("a", "b"))));
  }

  private static Function<Box<List<String>>, Object> isRefusedWith(
      Predicate<List<String>> question) {
    return box -> {
      try {
        return question.test(box.content());
      } catch (RuntimeException e) {
        return e.getClass();
      }
    };
  }

  @Test
  void aFailedStoreGivesTheOriginalsMessage() {
    Box<List<String>> list = Box.of(new ArrayList<>(List.of("a", "b")));
    Calls.to(
            (Box<List<String>> b) -> {
              try {
                List<?> any = b.content();
                return String.valueOf(any.toArray(new Integer[0]).length);
              } catch (ArrayStoreException e) {
                return e.getMessage();
              }
            })
        .runsOn(list)
        .hitsOn(list.touched());
  }

  private static <T> Function<Box<T>, Boolean> isRefused(Consumer<T> change) {
    return box -> {
      try {
        change.accept(box.content());
        return false;
      } catch (UnsupportedOperationException e) {
        return true;
      }
    };
  }
}
