package dev.pathmemo.compatibility

data class Item(val name: String, val price: Int, val note: String? = null)

sealed class Payment {
  data class Card(val amount: Int, val holder: String) : Payment()

  data class Cash(val amount: Int) : Payment()

  data object Unpaid : Payment()
}

@JvmInline value class Coupon(val code: String)

data class Cart(val items: List<Item>, val payment: Payment, val visits: Int) {
  val coupon: Coupon = Coupon("visit-$visits")
}

data class Catalog(val items: List<Item>, val edition: Int) {
  val all: List<Item> by lazy { items }
  val cheap: List<Item> by lazy { items.filter { it.price < 10 } }
}

/** Functions as Kotlin code would write them, since its compiler reads state in its own ways. */
object KotlinFunctions {
  @JvmStatic fun total(cart: Cart): Int = cart.items.sumOf { it.price }

  @JvmStatic fun labels(cart: Cart): List<String> = cart.items.map { (name, price) -> "$name $price" }

  @JvmStatic fun byName(cart: Cart): Map<String, Item> = cart.items.associateBy { it.name }

  @JvmStatic fun revisited(cart: Cart): Cart = cart.copy(visits = 0)

  @JvmStatic fun coupon(cart: Cart): String = cart.coupon.code

  @JvmStatic fun cheapNames(catalog: Catalog): List<String> = catalog.cheap.map { it.name }

  @JvmStatic
  fun receipt(cart: Cart): String =
    when (val payment = cart.payment) {
      is Payment.Card -> "card ${payment.amount}"
      is Payment.Cash -> "cash ${payment.amount}"
      Payment.Unpaid -> "unpaid"
    }
}
