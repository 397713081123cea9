package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import dev.pathmemo.deployment.state.Shop;
import org.mockito.Mockito;

/** Makes Mockito retransform the records that {@link Records} reads. */
public final class Mocking implements Scenario {
  @Override
  @SuppressWarnings("DirectInvocationOnMock") // That the mocks still answer is the point.
  public void play() {
    Order order = Mockito.mock(Order.class);
    Mockito.when(order.total()).thenReturn(99);
    Shop shop = Mockito.mock(Shop.class);
    Mockito.when(shop.order()).thenReturn(order);
    System.out.println("mocked " + shop.order().total());
  }
}
