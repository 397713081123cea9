package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kotlin.collections.CollectionsKt;
import org.junit.jupiter.api.Test;

class KotlinTest {
  private static final Item TEA = new Item("tea", 3, null);
  private static final Item HAM = new Item("ham", 12, null);

  private static Cart cart(int visits, Item... items) {
    return new Cart(CollectionsKt.listOf(items), Payment.Unpaid.INSTANCE, visits);
  }

  private static Cart paidBy(Payment payment) {
    return new Cart(List.of(), payment, 0);
  }

  @Test
  void dataClassDependsOnlyOnThePropertiesRead() {
    Calls.to(KotlinFunctions::total)
        .runsOn(cart(1, TEA, HAM))
        .hitsOn(cart(2, new Item("jam", 3, "new"), HAM))
        .runsOn(cart(2, new Item("jam", 4, "new"), HAM))
        .runsOn(cart(2))
        .hitsOn(cart(3));
  }

  @Test
  void destructuringDependsOnlyOnTheComponentsTaken() {
    Calls.to(KotlinFunctions::labels)
        .runsOn(cart(1, TEA))
        .hitsOn(cart(1, new Item("tea", 3, "green")))
        .runsOn(cart(1, new Item("tea", 4, "green")));
  }

  @Test
  void whenOverASealedClassDependsOnTheSubclass() {
    Calls.to(KotlinFunctions::receipt)
        .runsOn(paidBy(new Payment.Card(3, "ann")))
        .hitsOn(paidBy(new Payment.Card(3, "bob")))
        .runsOn(paidBy(new Payment.Cash(3)))
        .runsOn(paidBy(Payment.Unpaid.INSTANCE))
        .hitsOn(cart(5, TEA))
        .runsOn(paidBy(new Payment.Cash(4)));
  }

  @Test
  void copyDependsOnThePropertiesThatItKeeps() {
    Cart first = cart(1, TEA);
    Calls<Cart, Cart> calls = Calls.to(KotlinFunctions::revisited);

    calls.runsOn(first).hitsOn(first.copy(first.getItems(), first.getPayment(), 2));
    assertThat(calls.result().getItems()).isSameAs(first.getItems());
    calls.runsOn(cart(1, HAM));
  }

  @Test
  void valueClassIsComparedByWhatItWraps() {
    Calls.to(KotlinFunctions::coupon)
        .runsOn(cart(1, TEA))
        .hitsOn(cart(1, HAM))
        .runsOn(cart(2, HAM));
  }

  @Test
  void elementsInAResultAreTheCurrentOnes() {
    Item noted = new Item("tea", 3, "green");

    Calls.to(KotlinFunctions::byName)
        .runsOn(cart(1, TEA))
        .hitsOn(cart(2, TEA))
        .runsOn(cart(2, noted));
  }

  @Test
  void generatedObjectMethodsDependOnEveryProperty() {
    Cart usual = cart(1, TEA);
    List<Cart> carts =
        List.of(cart(1, TEA), cart(1, new Item("tea", 3, "green")), usual, cart(2, TEA));

    Calls.to(Cart::toString).isRightOn(carts);
    Calls.to(Cart::hashCode).isRightOn(carts);
    Calls.to((Cart c) -> usual.equals(c)).isRightOn(carts);
  }

  @Test
  void lazyPropertyIsFreshForEachValue() {
    Calls.to(KotlinFunctions::cheapNames)
        .runsOn(new Catalog(List.of(TEA, HAM), 1))
        .runsOn(new Catalog(List.of(new Item("jam", 3, null), HAM), 1));
  }

  @Test
  void lazyPropertyKeepsNoStandIn() {
    Catalog catalog = new Catalog(List.of(TEA), 1);

    Calls.to((Catalog c) -> c.getItems().size() + c.getAll().get(0).getName()).runsOn(catalog);

    assertThat(catalog.getAll()).isSameAs(catalog.getItems());
  }
}
