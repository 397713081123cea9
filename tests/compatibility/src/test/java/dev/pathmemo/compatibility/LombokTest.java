package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import lombok.AccessLevel;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.Singular;
import lombok.Value;
import lombok.With;
import org.junit.jupiter.api.Test;

class LombokTest {
  @Value
  @With
  static class Line {
    String product;
    int quantity;
  }

  @Value
  @Builder(toBuilder = true)
  static class Order {
    String customer;
    @Singular List<Line> lines;
  }

  @Value
  static class Invoice {
    Line line;

    @Getter(lazy = true)
    String heading = "For " + line.getProduct();
  }

  @Value
  static class Basket {
    List<Line> lines;

    @Getter(lazy = true)
    List<Line> same = lines;
  }

  @Value
  @Getter(AccessLevel.NONE)
  static class Account {
    @Getter String name;
    @JsonProperty int age;
  }

  @Test
  void lazyGetterKeepsNoStandIn() {
    Basket basket = new Basket(List.of(new Line("tea", 1)));
    Calls.to((Basket b) -> b.getSame().size()).runsOn(basket);
    assertThat(basket.getSame()).isSameAs(basket.getLines());
  }

  @Test
  void fieldThatOnlyJacksonReadsCounts() {
    ObjectMapper mapper = new ObjectMapper();
    Calls.to((Account a) -> a.getName() + mapper.valueToTree(a))
        .runsOn(new Account("ann", 1))
        .runsOn(new Account("ann", 2));
  }

  @Data
  static class Draft {
    private String text;
    private int revision;
  }

  private static Order order(String customer, Line... lines) {
    return Order.builder().customer(customer).lines(List.of(lines)).build();
  }

  @Test
  void dependsOnlyOnTheFieldsRead() {
    Calls.to((Order o) -> o.getLines().stream().mapToInt(Line::getQuantity).sum())
        .runsOn(order("ann", new Line("tea", 1), new Line("jam", 2)))
        .hitsOn(order("bob", new Line("egg", 1), new Line("jam", 2)))
        .runsOn(order("bob", new Line("egg", 1), new Line("jam", 3)));
  }

  @Test
  void witherDependsOnTheFieldsThatItCopies() {
    Calls.to((Line l) -> l.withQuantity(0)).runsOn(new Line("tea", 1)).runsOn(new Line("jam", 1));
  }

  @Test
  void toBuilderCopiesTheOriginalElements() {
    Line tea = new Line("tea", 1);
    Calls<Order, Order> calls = Calls.to(o -> o.toBuilder().customer("nobody").build());

    calls.runsOn(order("ann", new Line("jam", 1))).runsOn(order("ann", tea));

    assertThat(calls.result().getLines().get(0)).isSameAs(tea);
  }

  @Test
  void generatedObjectMethodsDependOnEveryField() {
    Order usual = order("ann", new Line("tea", 1));
    List<Order> orders =
        List.of(
            order("ann", new Line("tea", 1)),
            order("ann", new Line("tea", 2)),
            usual,
            order("bob"));

    Calls.to(Order::toString).isRightOn(orders);
    Calls.to(Order::hashCode).isRightOn(orders);
    Calls.to((Order o) -> usual.equals(o)).isRightOn(orders);
    Calls.to((Order o) -> o.equals(usual)).isRightOn(orders);
  }

  @Test
  void lazyGetterIsFreshForEachValue() {
    Calls.to(Invoice::getHeading)
        .runsOn(new Invoice(new Line("tea", 1)))
        .runsOn(new Invoice(new Line("jam", 1)));
  }

  @Test
  void classWithSettersIsComparedByIdentity() {
    Draft draft = new Draft();

    Calls.to((List<Draft> drafts) -> drafts.get(0).getRevision())
        .runsOn(List.of(draft))
        .hitsOn(List.of(draft))
        .runsOn(List.of(new Draft()));
  }
}
