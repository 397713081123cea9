package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import com.google.gson.Gson;
import dev.pathmemo.selectors.Selectors;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Try;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a library's own code could tell from a stand-in, or does by identity. */
@Tag("everyday")
class LibraryInsidesTest {
  record Line(StandInsTest.Price price, Tuple2<StandInsTest.Price, Integer> pair) {}

  record Item(String name) {}

  private static final Gson GSON = new Gson();
  private static final Item NONE = new Item("none");

  private static Line lineOf(String label) {
    return new Line(ImmutablePrice.of(1, label), Tuple.of(ImmutablePrice.of(2, label), 1));
  }

  @Test
  void gsonGetsNoProxyFromARecordOrATuple() {
    Box<Line> first = Box.of(lineOf("a"));
    Calls.to(
            (Box<Line> b) -> {
              Line line = b.content();
              return GSON.toJson(line);
            })
        .isRightOn(List.of(first))
        .hitsOn(first.touched())
        .runsOn(Box.of(lineOf("b")));
    Calls.to((Line line) -> GSON.toJson(line.pair()))
        .isRightOn(List.of(lineOf("a")))
        .runsOn(lineOf("b"));
  }

  @Test
  void vavrTakesOverTheComparatorOfAnArgument() {
    Box<io.vavr.collection.Set<String>> reversed =
        Box.of(io.vavr.collection.TreeSet.of(Comparator.<String>reverseOrder(), "a", "b"));
    Calls.to(
            (Box<io.vavr.collection.Set<String>> b) ->
                io.vavr.collection.TreeSet.<String>empty().union(b.content()).mkString())
        .runsOn(reversed)
        .hitsOn(reversed.touched())
        .runsOn(Box.of(io.vavr.collection.TreeSet.of("a", "b")));
  }

  @Test
  void copyOfASetOrMapFromAFactoryIsThatVeryOne() {
    Box<Set<String>> set = Box.of(Set.of("Aa", "BB", "c"));
    Box<Map<String, Integer>> map = Box.of(Map.of("Aa", 1, "BB", 2));
    assertThat(
            Calls.to((Box<Set<String>> b) -> Set.copyOf(b.content()))
                .runsOn(set)
                .hitsOn(set.touched())
                .result())
        .isSameAs(set.content());
    assertThat(
            Calls.to((Box<Map<String, Integer>> b) -> Map.copyOf(b.content()))
                .runsOn(map)
                .hitsOn(map.touched())
                .result())
        .isSameAs(map.content());
  }

  @Test
  void aListThatComputesItsElementsKeepsNoProxy() {
    StandInsTest.Price price = ImmutablePrice.of(1, "a");
    Function<List<StandInsTest.Price>, Set<List<StandInsTest.Price>>> product =
        Selectors.memoize(prices -> Sets.cartesianProduct(List.of(Set.of(prices.get(0)))));
    assertThat(product.apply(List.of(price)).iterator().next().get(0)).isSameAs(price);
  }

  @Test
  void aSubListRefusesNullAsItsOriginalDoes() {
    Calls.to(
            (Box<List<String>> b) -> {
              try {
                return "found " + b.content().subList(0, 2).subList(1, 2).contains(null);
              } catch (NullPointerException e) {
                return "refused";
              }
            })
        .runsOn(Box.of(List.of("a", "b")))
        .runsOn(Box.of(Stream.of("a", "b").toList()))
        .runsOn(Box.of(Arrays.asList("a", null)));
  }

  @Test
  void aSubListInAResultIsTheOriginals() {
    Box<List<String>> list = Box.of(List.of("a", "b"));
    assertThat(
            Calls.to((Box<List<String>> b) -> b.content().subList(0, 1))
                .runsOn(list)
                .hitsOn(list.touched())
                .result())
        .hasSameClassAs(list.content().subList(0, 1));
  }

  @Test
  void aPageDependsOnlyOnItsElements() {
    Calls.to((Box<List<String>> b) -> String.join("", b.content().subList(0, 1)))
        .runsOn(Box.of(List.of("a", "b")))
        .hitsOn(Box.of(List.of("a", "c")))
        .runsOn(Box.of(List.of("b", "c")));
  }

  @Test
  @SuppressWarnings("UndefinedEquals")
  void theValuesOfAMapAreWhatItsOwnAre() {
    List<Box<Map<String, Integer>>> maps =
        List.of(
            Box.of(ImmutableMap.of("a", 1)),
            Box.of(ImmutableMap.of("a", 1, "b", 2)),
            Box.of(new HashMap<>(Map.of("a", 1))));
    Calls.to((Box<Map<String, Integer>> b) -> b.content().values() instanceof List).isRightOn(maps);
    Calls.to((Box<Map<String, Integer>> b) -> List.of(1, 2).equals(b.content().values()))
        .isRightOn(maps);
    Calls.to((Box<Map<String, Integer>> b) -> b.content().values().equals(b.content().values()))
        .isRightOn(maps);
  }

  @Test
  @SuppressWarnings("serial")
  void getOrDefaultIsTheMapsOwn() {
    Map<String, Integer> zeros =
        new HashMap<>(Map.of("b", 2)) {
          @Override
          public Integer get(Object key) {
            return getOrDefault(key, 0);
          }
        };
    Calls.to((Box<Map<String, Integer>> b) -> b.content().getOrDefault("a", -1))
        .runsOn(Box.of(zeros))
        .runsOn(Box.of(Map.of("a", 1)))
        .hitsOn(Box.of(Map.of("a", 1, "b", 2)));
  }

  @Test
  void aSubListIsOfAnotherKindThanItsList() {
    Calls.to((Box<List<String>> b) -> b.content() instanceof Serializable)
        .runsOn(Box.of(List.of("a", "b")))
        .runsOn(Box.of(List.of("a", "b", "c").subList(0, 2)));
  }

  @SuppressWarnings("serial")
  static final class Refusal extends RuntimeException {
    final List<String> subject;

    Refusal(List<String> subject) {
      this.subject = subject;
    }
  }

  @Test
  void anExceptionCarriesTheOriginal() {
    Box<List<String>> list = Box.of(List.of("a"));
    Function<Box<List<String>>, Refusal> returns = Selectors.memoize(b -> new Refusal(b.content()));
    Function<Box<List<String>>, Object> fails =
        Selectors.memoize(
            b -> {
              throw new Refusal(b.content());
            });
    assertThat(returns.apply(list).subject).isSameAs(list.content());
    assertThatThrownBy(() -> fails.apply(list))
        .isInstanceOfSatisfying(Refusal.class, e -> assertThat(e.subject).isSameAs(list.content()));
  }

  @Test
  void aPrintedExceptionNamesNoStandIn() {
    Box<Object> list = Box.of(List.of(1));
    Calls.to(
            (Box<Object> b) -> {
              try {
                return (String) b.content();
              } catch (ClassCastException e) {
                return "failed: " + e;
              }
            })
        .runsOn(list)
        .hitsOn(list.touched());
    Calls.to((Box<Object> b) -> Try.of(() -> (String) b.content()).toString()).runsOn(list);
  }

  @Test
  void referencesCompareWithAConstantByIdentity() {
    Calls.to(
            (Box<Item> b) ->
                new AtomicReference<>(b.content()).compareAndSet(NONE, null) + b.content().name())
        .runsOn(Box.of(new Item("none")))
        .runsOn(Box.of(NONE));
    Calls.to((Box<Item> b) -> new WeakReference<>(b.content()).refersTo(NONE) + b.content().name())
        .runsOn(Box.of(new Item("none")))
        .runsOn(Box.of(NONE));
  }

  @Test
  void aCacheWithWeakKeysComparesByIdentity() {
    // A class that is initialised during a run costs that call a second one.
    Caffeine.newBuilder().weakKeys().build().put(NONE, "");
    Calls.to(
            (Box<List<Item>> b) -> {
              Cache<Item, String> seen =
                  Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
              seen.put(NONE, "known");
              return seen.get(b.content().get(0), item -> "new") + b.content().get(0).name();
            })
        .runsOn(Box.of(List.of(new Item("none"))))
        .runsOn(Box.of(List.of(NONE)));
  }
}
