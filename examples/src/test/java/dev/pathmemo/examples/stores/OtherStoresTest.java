package dev.pathmemo.examples.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import reactor.core.Disposable;
import reactor.core.publisher.Sinks;

/** A selector is a plain function, so it works with any store. */
class OtherStoresTest {
  record Cart(List<Integer> prices, String note) {}

  private final Selector<Cart, Integer> total =
      Selectors.memoize(cart -> cart.prices().stream().mapToInt(price -> price).sum());

  private final AtomicReference<Cart> store = new AtomicReference<>(new Cart(List.of(2, 3), ""));

  @Test
  void withAnAtomicReference() {

    assertThat(total.apply(store.get())).isEqualTo(5);

    assertThat(total.apply(store.updateAndGet(cart -> new Cart(cart.prices(), "gift"))))
        .isEqualTo(5);
    assertThat(total.stats().misses()).isEqualTo(1);
  }

  @Test
  void withAReactorStream() {
    Sinks.Many<UnaryOperator<Cart>> edits = Sinks.many().unicast().onBackpressureBuffer();
    List<Integer> totals = new ArrayList<>();
    Disposable subscription =
        edits
            .asFlux()
            .scan(new Cart(List.of(2, 3), ""), (cart, edit) -> edit.apply(cart))
            .map(total)
            .distinctUntilChanged()
            .subscribe(totals::add);

    edits.tryEmitNext(cart -> new Cart(cart.prices(), "gift")).orThrow();
    edits.tryEmitNext(cart -> new Cart(List.of(2, 3, 4), cart.note())).orThrow();
    subscription.dispose();

    assertThat(totals).containsExactly(5, 9);
    assertThat(total.stats().misses()).isEqualTo(2);
  }
}
