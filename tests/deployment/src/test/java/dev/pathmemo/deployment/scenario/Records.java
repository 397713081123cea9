package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import dev.pathmemo.deployment.state.Shop;

/** Changes only unread fields, then a read one, then an unread one of a returned record. */
public final class Records implements Scenario {
  @Override
  public void play() {
    Scenario.show(
        "totals",
        shop -> shop.order().paid() ? shop.order().total() : 0,
        new Shop(new Order(true, 10, "a"), 1),
        new Shop(new Order(true, 10, "b"), 2),
        new Shop(new Order(true, 25, "b"), 2));
    Scenario.show(
        "orders",
        shop -> shop.order().paid() ? shop.order() : "unpaid",
        new Shop(new Order(true, 10, "a"), 1),
        new Shop(new Order(true, 25, "a"), 1));
  }
}
