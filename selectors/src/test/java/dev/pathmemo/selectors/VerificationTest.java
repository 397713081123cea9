package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerificationTest {
  record Cart(List<Integer> prices, int clock) {}

  private static final SelectorOptions VERIFYING =
      SelectorOptions.defaults().withName("total").withVerification(true);

  private static Cart cart(int clock, Integer... prices) {
    return new Cart(new ArrayList<>(List.of(prices)), clock);
  }

  private static int total(Cart cart) {
    return cart.prices().stream().mapToInt(price -> price).sum();
  }

  @Test
  void everyCallAlsoRunsThePlainFunction() {
    Probe<Cart, Integer> f = Probe.of(VerificationTest::total, VERIFYING);
    Cart first = cart(0, 1);
    assertThat(f.runsAfter(first, first, cart(1, 1), cart(1, 2), first))
        .containsExactly(2, 3, 4, 6, 7);
    assertThat(f.selector.stats()).isEqualTo(new SelectorStats(2, 1, 2, 1, 2));
  }

  @Test
  void impureFunctionIsExposedWithItsNameAndPaths() {
    AtomicInteger tax = new AtomicInteger();
    Selector<Cart, Integer> f = Selectors.memoize(c -> total(c) + tax.get(), VERIFYING);
    assertThat(f.apply(cart(0, 1, 2))).isEqualTo(3);
    tax.set(5);
    assertThatThrownBy(() -> f.apply(cart(1, 1, 2)))
        .isInstanceOf(VerificationError.class)
        .hasMessageStartingWith(
            "total gave 3, but the plain function gave 8. The cached result depends on [prices.size(), prices[*]].");
  }

  @Test
  void mutatedStateIsExposed() {
    Selector<Cart, Integer> f = Selectors.memoize(c -> c.prices().get(1), VERIFYING);
    Cart cart = cart(0, 1, 2);
    assertThat(f.apply(cart)).isEqualTo(2);
    cart.prices().clear();
    assertThatThrownBy(() -> f.apply(cart))
        .hasMessageContaining("no longer has the parts")
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void resultsWithoutEqualsAreComparedByContent() {
    class Summary {
      int[] counts;
      Object self = this;
      StringBuilder text = new StringBuilder();
      IntSupplier later;

      @Override
      public String toString() {
        return Arrays.toString(counts) + text + later.getAsInt() + (self == this);
      }
    }
    int[] drift = {0, 0};
    Selector<Cart, List<Object>> f =
        Selectors.memoize(
            c -> {
              Summary summary = new Summary();
              summary.counts = new int[] {total(c) + drift[0]};
              summary.text.append(drift[1]);
              summary.later = c::clock;
              return List.of(summary, new Object());
            },
            VERIFYING);
    Cart cart = cart(0, 1);
    assertThat(f.apply(cart)).isSameAs(f.apply(cart));
    for (int i = 0; i < drift.length; i++) {
      drift[i] = 1;
      assertThatThrownBy(() -> f.apply(cart)).isInstanceOf(VerificationError.class);
      drift[i] = 0;
    }
  }

  @Test
  void resultEqualityAlsoDecidesWhatAgrees() {
    Selector<Cart, Integer> f =
        Selectors.memoize(
            VerificationTest::total,
            VERIFYING.withResultEquality((Integer a, Integer b) -> a % 2 == b % 2));
    assertThat(Stream.of(cart(0, 1), cart(0, 3), cart(1, 3)).map(f)).containsExactly(1, 1, 1);
  }

  @Test
  void verifyingAnInnerSelectorAddsNothingToTheOuter() {
    Selector<Cart, Integer> inner = Selectors.memoize(c -> c.prices().get(0), VERIFYING);
    Probe<Cart, Integer> outer = Probe.of(c -> inner.apply(c) + inner.apply(c));
    assertThat(outer.runsAfter(cart(0, 1, 2), cart(1, 1, 3), cart(1, 2))).containsExactly(1, 1, 2);
  }

  @Test
  void systemPropertySwitchesItOnAndMustBeABoolean() {
    try {
      System.setProperty("pathmemo.verify", "true");
      assertThat(Probe.of(VerificationTest::total).runsAfter(cart(0, 1), cart(1, 1)))
          .containsExactly(2, 3);
      System.setProperty("pathmemo.verify", "yes");
      assertThatThrownBy(() -> Selectors.memoize(Cart::clock))
          .hasMessage("The system property pathmemo.verify is \"yes\". Set it to true or false.");
    } finally {
      System.clearProperty("pathmemo.verify");
    }
  }

  @Test
  void checkReturnsTheCountsOrNamesTheFailingState() {
    List<Cart> history = List.of(cart(0, 4), cart(1, 4), cart(1), cart(1, 0));
    assertThat(Verification.check(c -> 8 / total(c), history))
        .isEqualTo(new SelectorStats(0, 1, 3, 0, 3));
    assertThatThrownBy(() -> Verification.check(c -> 4, VerificationTest::total, history))
        .hasMessageStartingWith(
            "At index 2 of the history, the memoized function gave 4, but the plain function gave 0.");
    assertThatThrownBy(() -> Verification.check(Cart::clock, List.<Cart>of()))
        .hasMessageContaining("history is empty");
  }

  @Test
  void wrongFirstAnswerThrowsAndIsNotStored() {
    AtomicInteger calls = new AtomicInteger();
    Selector<Cart, Integer> f =
        Selectors.memoize(c -> total(c) + Math.min(1, calls.getAndIncrement()), VERIFYING);
    Cart cart = cart(0, 1);
    assertThatThrownBy(() -> f.apply(cart))
        .isInstanceOf(VerificationError.class)
        .hasMessageContaining("gave 1, but the plain function gave 2");
    assertThat(f.apply(cart)).isEqualTo(2);
    assertThat(f.stats().misses()).isEqualTo(2);
  }

  @Test
  void firstCallThatThrowsWhereThePlainFunctionDoesNotIsReported() {
    AtomicInteger calls = new AtomicInteger();
    Selector<Cart, Integer> f =
        Selectors.memoize(c -> total(c) / calls.getAndIncrement(), VERIFYING);
    assertThatThrownBy(() -> f.apply(cart(0, 1)))
        .isInstanceOf(VerificationError.class)
        .hasCauseInstanceOf(ArithmeticException.class);
  }
}
