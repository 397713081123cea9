package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.pathmemo.compatibility.StandInsTest.Deal;
import dev.pathmemo.compatibility.StandInsTest.Price;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No stand-in changes the answer of code that gets it inside a lambda, a lazy list or a holder. */
@Tag("everyday")
class LentStandInsTest {
  record Query(List<Price> prices) {}

  private static final Price FREE = ImmutablePrice.of(0, "free");
  private static final Deal DEAL = ImmutableDeal.builder().fee(FREE).addExtras(FREE).build();
  private static final Deal OTHER =
      ImmutableDeal.builder().fee(ImmutablePrice.of(1, "free")).addExtras(FREE).build();
  private static final ThreadLocal<Price> CURRENT = new ThreadLocal<>();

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

  @Test
  void aLazyList() {
    BiFunction<Deal, List<Price>, Integer> find =
        Selectors.memoizeWithArgs((Deal deal, List<Price> all) -> all.indexOf(deal.fee()));
    Calls<Deal, Integer> calls =
        Calls.to(deal -> find.apply(deal, Lists.transform(deal.extras(), price -> price)));
    assertThat(calls.runsOn(DEAL).result()).isZero();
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
    assertThat(calls.runsOn(Box.of(List.of("a"))).result()).isFalse();
  }

  @Test
  void aViewInARecordStaysTracked() {
    Function<Query, Integer> first = Selectors.memoize(query -> query.prices().get(0).cents());
    Calls.to((Box<List<Price>> box) -> first.apply(new Query(box.content())))
        .runsOn(Box.of(List.of(FREE)))
        .hitsOn(Box.of(List.of(ImmutablePrice.of(0, "gift"), FREE)));
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void aThreadLocal() {
    Calls<Deal, Boolean> calls =
        Calls.to(
            deal -> {
              CURRENT.set(deal.fee());
              try {
                return CURRENT.get() == FREE;
              } finally {
                CURRENT.remove();
              }
            });
    assertThat(calls.runsOn(DEAL).result()).isTrue();
    assertThat(calls.runsOn(OTHER).result()).isFalse();
  }
}
