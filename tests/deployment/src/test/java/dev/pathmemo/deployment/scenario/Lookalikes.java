package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import dev.pathmemo.deployment.state.Shop;

/** Two lambdas that only an agent tells apart, of which the second lets the state escape. */
public final class Lookalikes implements Scenario {
  @Override
  public void play() {
    Shop[] shops = {new Shop(new Order(true, 10, "a"), 1), new Shop(new Order(true, 10, "b"), 2)};
    Scenario.show("harmless", shop -> shop.order().total(), shops);
    Scenario.show("locking", shop -> shop.order().total() + " " + Thread.holdsLock(shop), shops);
  }
}
