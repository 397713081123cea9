package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import dev.pathmemo.deployment.state.Shop;
import dev.pathmemo.selectors.Selectors;
import java.util.function.Function;

/** Tries the JVM's first selector call on a full stack, and then with ever more room. */
public final class FullStack implements Scenario {
  private final Shop shop = new Shop(new Order(true, 10, "a"), 1);
  private Function<Shop, String> notes;
  private int overflows;

  @Override
  public void play() {
    // The JDK itself breaks if it opens its first jar on a full stack.
    Class<?> unused = Selectors.class;
    notes = s -> s.order().note();
    System.out.println("first " + descend() + " after overflows " + (overflows > 0));
  }

  @SuppressWarnings("InfiniteRecursion")
  private String descend() {
    try {
      return descend();
    } catch (StackOverflowError full) {
      overflows++;
      return Selectors.memoize(notes).apply(shop);
    }
  }
}
