package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.pathmemo.compatibility.StandInsTest.Deal;
import dev.pathmemo.compatibility.StandInsTest.Price;
import dev.pathmemo.incremental.Each;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.Tracking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No stand-in changes the answer of a callee that gets it inside an argument. */
@Tag("everyday")
class BuiltArgumentsTest {
  record Query(List<Price> prices) {}

  record Quote(Price price) {}

  record Label(int id, String text) {}

  private static final Price FREE = ImmutablePrice.of(0, "free");
  private static final Deal DEAL = ImmutableDeal.builder().fee(FREE).addExtras(FREE).build();
  private static final Deal OTHER =
      ImmutableDeal.builder().fee(ImmutablePrice.of(1, "free")).addExtras(FREE).build();

  private static final Box<List<Price>> IN_ARRAY_LIST = Box.of(new ArrayList<>(List.of(FREE)));
  private static final Box<List<Price>> IN_OTHER_LIST = Box.of(List.of(FREE));

  @Test
  void aLambdaForAnInnerSelector() {
    Function<Supplier<Price>, Boolean> isFree = Selectors.memoize(fee -> FREE.equals(fee.get()));
    Calls<Deal, Boolean> calls = Calls.to(deal -> isFree.apply(deal::fee));
    assertThat(calls.isRightOn(List.of(DEAL)).result()).isTrue();
    assertThat(calls.runsOn(OTHER).result()).isFalse();
  }

  @Test
  void aLambdaForAMemoFunction() {
    Function<Supplier<Price>, Boolean> isFree =
        Memo.last((Supplier<Price> fee) -> FREE.equals(fee.get()));
    Calls<Deal, Boolean> calls =
        Calls.to(
            deal -> {
              Price fee = deal.fee();
              return isFree.apply(() -> fee);
            });
    assertThat(calls.isRightOn(List.of(DEAL)).result()).isTrue();
    assertThat(calls.runsOn(OTHER).result()).isFalse();
  }

  /** It lets go of its label once it has the text. */
  static final class LazyText {
    private Label label;
    private String text;

    LazyText(Label label) {
      this.label = label;
    }

    String get() {
      if (label != null) {
        text = label.text();
        label = null;
      }
      return text;
    }
  }

  @Test
  void aLazyValueThatForgetsItsLambda() {
    Function<Supplier<String>, String> text = Selectors.memoize(Supplier::get);

    Calls.to((Label label) -> label.id() + text.apply(Suppliers.memoize(label::text)))
        .runsOn(new Label(1, "a"))
        .runsOn(new Label(1, "b"));
  }

  @Test
  void aLazyValueThatForgetsItsSource() {
    Function<LazyText, String> text = Selectors.memoize(LazyText::get);
    Box<Label> first = Box.of(new Label(1, "a"));

    Calls.to((Box<Label> box) -> box.content().id() + text.apply(new LazyText(box.content())))
        .runsOn(first)
        .hitsOn(first.touched())
        .runsOn(Box.of(new Label(1, "b")));
  }

  @Test
  void aWrappedListThatComputesItsElementOnce() {
    Function<List<String>, String> first = Selectors.memoize(texts -> texts.get(0));
    Function<Label, String> function =
        label -> {
          List<LazyText> lazy = List.of(new LazyText(label));
          return label.id()
              + first.apply(Collections.unmodifiableList(Lists.transform(lazy, LazyText::get)));
        };

    Calls.to(function).runsOn(new Label(1, "a")).runsOn(new Label(1, "b"));
  }

  @Test
  void aLazyList() {
    BiFunction<Deal, List<Price>, Integer> find =
        Selectors.memoizeWithArgs((Deal deal, List<Price> all) -> all.indexOf(deal.fee()));
    Calls<Deal, Integer> calls =
        Calls.to(deal -> find.apply(deal, Lists.transform(deal.extras(), price -> price)));
    assertThat(calls.isRightOn(List.of(DEAL)).result()).isZero();
    assertThat(calls.runsOn(OTHER).result()).isEqualTo(-1);
  }

  @Test
  void aViewInAnArrayForCodeThatTestsItsClass() {
    Function<Object[], Boolean> isArrayList =
        Selectors.memoize(array -> array[0] instanceof ArrayList<?>);
    Function<Object[], Boolean> passesItOn = Selectors.memoize(array -> isArrayList.apply(array));
    Calls<Box<List<String>>, Boolean> calls =
        Calls.to(box -> passesItOn.apply(new Object[] {box.content()}));
    assertThat(
            calls.isRightOn(List.of(Box.<List<String>>of(new ArrayList<>(List.of("a"))))).result())
        .isTrue();
    assertThat(calls.isRightOn(List.of(Box.of(List.of("a")))).result()).isFalse();
    assertThat(calls.runsOn(Box.of(new ArrayList<>(List.of("b")))).result()).isTrue();
  }

  @Test
  void aViewInARecordStaysTracked() {
    Function<Query, Integer> first = Selectors.memoize(query -> query.prices().get(0).cents());
    Calls.to((Box<List<Price>> box) -> first.apply(new Query(box.content())))
        .runsOn(Box.of(List.of(FREE)))
        .hitsOn(Box.of(List.of(ImmutablePrice.of(0, "gift"), FREE)));
  }

  @Test
  void aProxyInARecordStaysTracked() {
    Function<Quote, Integer> cents = Selectors.memoize(quote -> quote.price().cents());
    Calls.to((Deal deal) -> cents.apply(new Quote(deal.fee())))
        .runsOn(DEAL)
        .hitsOn(ImmutableDeal.builder().fee(ImmutablePrice.of(0, "gift")).build())
        .runsOn(OTHER);
  }

  @Test
  void aViewInAnElementOfAnIncrementalView() {
    Function<List<Query>, List<Boolean>> areArrayLists =
        Each.of((List<Query> all) -> all)
            .map(query -> query.prices() instanceof ArrayList<?>)
            .toList();
    Calls<Box<List<Price>>, List<Boolean>> calls =
        Calls.to(box -> areArrayLists.apply(List.of(new Query(box.content()))));

    assertThat(calls.runsOn(IN_ARRAY_LIST).hitsOn(IN_ARRAY_LIST.touched()).result())
        .containsExactly(true);
    assertThat(calls.runsOn(IN_OTHER_LIST).result()).containsExactly(false);
  }

  @Test
  void aViewThatASelectorPassesOnToAMemoFunction() {
    Function<Query, Boolean> isArrayList =
        Memo.last((Query query) -> query.prices() instanceof ArrayList<?>);
    Function<Query, Boolean> passesItOn = Selectors.memoize(query -> isArrayList.apply(query));
    Calls<Box<List<Price>>, Boolean> calls =
        Calls.to(box -> passesItOn.apply(new Query(box.content())));

    assertThat(calls.runsOn(IN_ARRAY_LIST).result()).isTrue();
    assertThat(calls.runsOn(IN_OTHER_LIST).result()).isFalse();
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void aMemoFunctionThatReadsAPartWhichItsCallerHasRead() {
    Function<Box<Quote>, Boolean> isFree =
        Memo.last((Box<Quote> box) -> FREE == box.content().price());
    Calls<Box<Quote>, Boolean> calls = Calls.to(box -> box.content() != null && isFree.apply(box));

    assertThat(calls.runsOn(Box.of(new Quote(FREE))).result()).isTrue();
    assertThat(calls.runsOn(Box.of(new Quote(OTHER.fee()))).result()).isFalse();
  }

  @Test
  void aMemoFunctionThatReadsTheInputThroughALambda() {
    Function<Supplier<Quote>, Boolean> isFree =
        Memo.last((Supplier<Quote> quote) -> FREE.equals(quote.get().price()));
    Calls<Quote, Boolean> calls = Calls.to(quote -> isFree.apply(() -> quote));

    assertThat(calls.runsOn(new Quote(FREE)).result()).isTrue();
    assertThat(calls.runsOn(new Quote(OTHER.fee())).result()).isFalse();
  }

  @Test
  void aPartThatIsReadAndAlsoTakenOutOfAWholeObject() {
    Calls<Box<Query>, Boolean> calls =
        Calls.to(
            box ->
                box.content() != null
                    && Tracking.whole(box).content().prices() instanceof ArrayList<?>);

    assertThat(calls.runsOn(Box.of(new Query(IN_ARRAY_LIST.content()))).result()).isTrue();
    assertThat(calls.runsOn(Box.of(new Query(List.of(FREE)))).result()).isFalse();
  }

  @Test
  void anArgumentThatAHelperBuilds() {
    Function<Quote, Boolean> isFree = Memo.last((Quote quote) -> FREE.equals(quote.price()));
    Calls<Deal, Boolean> calls =
        Calls.to(
            deal -> {
              Price fee = deal.fee();
              return CompletableFuture.supplyAsync(() -> isFree.apply(new Quote(fee))).join();
            });

    assertThat(calls.runsOn(DEAL).result()).isTrue();
    assertThat(calls.runsOn(OTHER).result()).isFalse();
  }

  @Test
  void aListThatTheCallerIsIteratingOver() {
    BiFunction<List<Price>, Integer, Long> dearer =
        Memo.lastWithArgs(
            (List<Price> all, Integer cents) ->
                all.stream().filter(price -> price.cents() > cents).count());
    Calls<Deal, List<Long>> calls =
        Calls.to(
            deal -> {
              List<Price> all = new ArrayList<>();
              all.add(deal.fee());
              all.add(deal.extras().get(0));
              List<Long> ranks = new ArrayList<>();
              for (Price price : all) {
                ranks.add(dearer.apply(all, price.cents()));
              }
              return ranks;
            });

    assertThat(calls.isRightOn(List.of(DEAL)).result()).containsExactly(0L, 0L);
    assertThat(calls.runsOn(OTHER).result()).containsExactly(0L, 1L);
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void whatTwoArgumentsShareStaysShared() {
    BiFunction<List<Quote>, Quote, Boolean> leads = (all, one) -> all.get(0) == one;
    for (var callee :
        List.<BiFunction<List<Quote>, Quote, Boolean>>of(
            Memo.lastWithArgs(leads), Selectors.memoizeWithArgs(leads))) {
      Calls<Deal, Boolean> calls =
          Calls.to(
              deal -> {
                Quote quote = new Quote(deal.fee());
                return callee.apply(List.of(quote), quote);
              });

      assertThat(calls.runsOn(DEAL).result()).isTrue();
    }
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void anArgumentThatComesBackIsTheCallersOwn() {
    Function<List<Query>, Query> first = Selectors.memoize(all -> all.get(0));
    Calls<Box<List<Price>>, Boolean> calls =
        Calls.to(
            box -> {
              Query query = new Query(box.content());
              return first.apply(List.of(query)) == query;
            });

    assertThat(calls.isRightOn(List.of(IN_ARRAY_LIST, IN_OTHER_LIST)).result()).isTrue();
  }
}
