package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.auto.value.AutoValue;
import com.google.common.collect.ImmutableList;
import com.google.gson.Gson;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.standin.StandIn;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Try;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Code that could tell a proxy or a view from its original gets the original, in its first run. */
@Tag("everyday")
@SuppressWarnings("ReferenceEquality")
@Value.Style(allParameters = true)
class StandInsTest {
  @Value.Immutable
  interface Price {
    int cents();

    String label();
  }

  @Value.Immutable
  interface Deal {
    Price fee();

    List<Price> extras();

    @Value.Lazy
    default List<Price> dear() {
      return extras().stream().filter(price -> price.cents() > 5).toList();
    }
  }

  @AutoValue
  abstract static class Coin {
    abstract int cents();

    static Coin of(int cents) {
      return new AutoValue_StandInsTest_Coin(cents);
    }
  }

  record Feed(List<String> items, int clock) {}

  private static final Price FREE = price(0);
  private static final Coin PENNY = Coin.of(1);
  private static final List<String> LOADING = List.of("...");

  record Plan(Price price, int seats) {}

  record Account(Plan plan, int clock) {}

  private static final Plan TRIAL = new Plan(FREE, 1);

  @Test
  void constantThatIsAlsoInTheStateGivesOutNoProxy() {
    Gson gson = new Gson();
    Calls.to((Account a) -> a.plan().seats() + gson.toJson(TRIAL.price()))
        .runsOn(new Account(TRIAL, 0))
        .hitsOn(new Account(TRIAL, 1))
        .runsOn(new Account(new Plan(FREE, 2), 1));
  }

  record Pages(List<ArrayList<String>> pages, int clock) {}

  @Test
  @SuppressWarnings("BadInstanceof")
  void testForTheClassThatATypeArgumentNames() {
    List<ArrayList<String>> pages = List.of(new ArrayList<>(LOADING));
    Calls.to((Pages p) -> (Object) p.pages().get(0) instanceof ArrayList<?>)
        .runsOn(new Pages(pages, 0))
        .hitsOn(new Pages(pages, 1));
  }

  @Test
  void escapeOfOnePartLeavesTheOthersTrackedEvenWithNoAgent() {
    Gson gson = new Gson();
    Selector<Deal, String> fee = Selectors.memoize(d -> gson.toJson(d.fee()));
    Deal first = deal(1, price(2));
    Deal otherExtras = ImmutableDeal.copyOf(first).withExtras(price(3));

    assertThat(Stream.of(first, otherExtras, deal(4)).map(fee))
        .containsExactly(gson.toJson(price(1)), gson.toJson(price(1)), gson.toJson(price(4)));
    assertThat(fee.stats().runs()).isEqualTo(2);
  }

  private static Price price(int cents) {
    return ImmutablePrice.of(cents, "");
  }

  private static Deal deal(int fee, Price... extras) {
    return ImmutableDeal.of(price(fee), List.of(extras));
  }

  @Test
  void constantEqualsAPartThatIsAlsoRead() {
    Calls.to((Deal d) -> FREE.equals(d.fee()) ? "free" : d.fee().cents() + " cents")
        .runsOn(deal(0))
        .hitsOn(deal(0, price(1)))
        .runsOn(deal(3));
    Calls.to((Box<Coin> b) -> PENNY.equals(b.content()) + " " + b.content().cents())
        .runsOn(Box.of(Coin.of(1)))
        .runsOn(Box.of(Coin.of(2)));
  }

  @Test
  void constantInsideAComposedPredicateEqualsAPart() {
    Calls.to(new NotFree()).runsOn(deal(0)).runsOn(deal(3));
  }

  static final class NotFree implements Function<Deal, String> {
    private static final Predicate<Price> COSTS = Predicate.not(price(0)::equals);

    @Override
    public String apply(Deal d) {
      return COSTS.test(d.fee()) + " " + d.fee().cents();
    }
  }

  @Test
  void equalsInsideTheJdkAndVavr() {
    Price captured = price(2);
    Calls.to(
            (Deal d) -> {
              List<Price> sorted = new ArrayList<>(d.extras());
              sorted.sort(Comparator.comparing(Price::cents));
              return sorted.indexOf(captured);
            })
        .runsOn(deal(0, price(2), price(1)))
        .hitsOn(deal(1, price(2), price(1)))
        .runsOn(deal(0, price(2)));
    Calls.to(
            (Deal d) ->
                Vector.of(captured).contains(d.fee())
                    + " "
                    + Optional.of(captured).equals(Optional.of(d.fee()))
                    + d.fee().cents())
        .runsOn(deal(2))
        .runsOn(deal(3));
  }

  @Test
  void valueThatTheFunctionBuildsEqualsAPart() {
    Calls.to((Deal d) -> price(d.fee().cents()).equals(d.fee())).runsOn(deal(2));
  }

  @Test
  void generatedClassIsSeenByTestsAndCasts() {
    Calls.to((Deal d) -> (d.fee() instanceof ImmutablePrice) + " " + d.fee().cents())
        .runsOn(deal(1))
        .hitsOn(deal(1, FREE));
    Calls.to((Deal d) -> d.fee().getClass().getSimpleName() + d.fee().cents()).runsOn(deal(1));
    Calls.to(
            (Deal d) ->
                Try.of(() -> (ImmutablePrice) d.fee()).map(Price::cents).getOrElse(-1)
                    + d.fee().label())
        .runsOn(deal(1));
    Calls.to((Deal d) -> ImmutablePrice.class.isInstance(d.fee()) + d.fee().label())
        .runsOn(deal(1));
  }

  @Test
  void proxyServesWhereItCannotChangeTheAnswer() {
    // With no agent, a lambda cannot be told from the others of this class.
    class SeesProxy implements Function<Deal, Boolean> {
      @Override
      public Boolean apply(Deal d) {
        return d.extras().stream().collect(Collectors.groupingBy(Price::label)).size() == 1
            && d.fee() instanceof StandIn;
      }
    }
    Selector<Deal, Boolean> sawProxy = Selectors.memoize(new SeesProxy());
    assertThat(sawProxy.apply(deal(1, FREE))).isEqualTo(Calls.PROXIES);
  }

  @Test
  void wovenValueKeepsItsPrecisionForGuavaAndLazyAttributes() {
    Calls.to((ImmutableDeal d) -> d.extras().get(0).cents())
        .runsOn((ImmutableDeal) deal(0, price(1)))
        .hitsOn((ImmutableDeal) deal(1, ImmutablePrice.of(1, "new"), price(2)))
        .runsOn((ImmutableDeal) deal(1, price(2)));
    Calls.to((ImmutableDeal d) -> d.dear().size())
        .runsOn(ImmutableDeal.of(FREE, List.of(FREE)))
        .hitsOn(ImmutableDeal.of(price(1), List.of(price(0))))
        .runsOn((ImmutableDeal) deal(1, price(9)));
  }

  @Test
  void castThatJavacInsertsDoesNotFailBehindACatch() {
    Calls.to(
            (Box<Map<String, ImmutableList<Integer>>> b) -> {
              try {
                return b.content().get("a").get(0);
              } catch (RuntimeException e) {
                return -1;
              }
            })
        .runsOn(Box.of(Map.of("a", ImmutableList.of(1))))
        .hitsOn(Box.of(Map.of("a", ImmutableList.of(1), "b", ImmutableList.of())))
        .runsOn(Box.of(Map.of()));
    Calls.to(
            (List<ArrayList<Integer>> all) ->
                CompletableFuture.completedFuture(all)
                    .thenApply(a -> a.get(0).size())
                    .exceptionally(e -> -1)
                    .join())
        .runsOn(List.of(new ArrayList<>(List.of(1))));
  }

  @Test
  void closureInTheResultHoldsNothingThatFailsACast() {
    Box<Optional<ImmutableList<Integer>>> state = Box.of(Optional.of(ImmutableList.of(7)));
    Selector<Box<Optional<ImmutableList<Integer>>>, Supplier<Integer>> castInside =
        Selectors.memoize(
            b -> {
              Optional<ImmutableList<Integer>> captured = b.content();
              return () -> captured.get().get(0);
            });
    assertThat(castInside.apply(state).get()).isEqualTo(7);
    // A record that is not woven gives out no stand-in, so there is no second attempt.
    boolean isWoven = !"never".equals(System.getProperty("pathmemo.weaving"));
    assertThat(castInside.stats().runs()).isEqualTo(isWoven ? 2 : 1);
    Selector<Box<Optional<ImmutableList<Integer>>>, Supplier<Optional<ImmutableList<Integer>>>>
        castOutside = Selectors.memoize(b -> constant(b.content()));
    assertThat(castOutside.apply(state).get().get().reverse()).containsExactly(7);
  }

  @Test
  void listIsTheSameAsItsConstant() {
    Calls.to((Feed f) -> f.items() == LOADING ? "loading" : f.items().get(0))
        .runsOn(new Feed(LOADING, 0))
        .hitsOn(new Feed(LOADING, 1))
        .runsOn(new Feed(List.of("..."), 1))
        .hitsOn(new Feed(List.of("..."), 2))
        .runsOn(new Feed(LOADING, 2));
    Calls.to((Feed f) -> f.items() == Collections.<String>emptyList() ? -1 : f.items().size())
        .runsOn(new Feed(Collections.emptyList(), 0))
        .runsOn(new Feed(List.of(), 0));
  }

  @Test
  void classOfACollectionIsItsOwn() {
    Calls.to((Box<Seq<Integer>> b) -> b.content().size() + " " + (b.content() instanceof Vector))
        .runsOn(Box.of(Vector.of(1)))
        .runsOn(Box.of(io.vavr.collection.List.of(1)));
    Calls.to((Feed f) -> f.items().size() + f.items().getClass().getName())
        .runsOn(new Feed(new ArrayList<>(LOADING), 0))
        .runsOn(new Feed(LOADING, 0));
    Calls.to((Feed f) -> f.items().size() + " " + (f.items() instanceof AbstractList))
        .runsOn(new Feed(LOADING, 0));
  }

  private static <T> Supplier<T> constant(T value) {
    return () -> value;
  }
}
