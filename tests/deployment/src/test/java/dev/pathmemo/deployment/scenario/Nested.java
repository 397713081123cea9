package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import dev.pathmemo.deployment.state.Shop;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.Tracking;

/** Calls pathmemo from a function, which reruns if pathmemo takes its own code for the user's. */
public final class Nested implements Scenario {
  @Override
  public void play() {
    Selector<Order, Integer> total = Selectors.memoize(Order::total);
    Scenario.show(
        "nested",
        shop -> total.apply(Tracking.untracked(shop.order())),
        new Shop(new Order(true, 10, "a"), 1),
        new Shop(new Order(true, 10, "b"), 2),
        new Shop(new Order(true, 25, "b"), 2));
  }
}
