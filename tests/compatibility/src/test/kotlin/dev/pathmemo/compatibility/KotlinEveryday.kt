package dev.pathmemo.compatibility

import java.util.function.Function

/** Everyday uses of Kotlin's library. None reads an item's note, or the visits of a cart. */
object KotlinEveryday {
  @JvmStatic
  fun functions(): Map<String, Function<Cart, Any?>> =
    mapOf(
      "filter, map" to Function { c -> c.items.filter { it.price > 3 }.map { it.name } },
      "flatMap, distinct" to Function { c -> c.items.flatMap { it.name.toList() }.distinct() },
      "groupBy" to Function { c -> c.items.groupBy { it.price }.mapValues { it.value.size } },
      "groupingBy" to Function { c -> c.items.groupingBy { it.name }.eachCount() },
      "associate" to Function { c -> c.items.associate { it.name to it.price } },
      "associateBy" to Function { c -> c.items.associateBy { it.name }.getValue("tea").price },
      "sortedBy" to Function { c -> c.items.sortedByDescending { it.price }.take(1).map { it.name } },
      "sortedWith" to
        Function { c -> c.items.sortedWith(compareBy(Item::price, Item::name)).first().name },
      "joinToString" to Function { c -> c.items.joinToString { "${it.name}: ${it.price}" } },
      "sumOf, maxBy" to Function { c -> c.items.sumOf { it.price } to c.items.maxBy { it.price }.name },
      "partition" to Function { c -> c.items.partition { it.price > 3 }.first.map { it.name } },
      "zip" to Function { c -> c.items.zip(c.items.drop(1)).map { (a, b) -> b.price - a.price } },
      "plus" to Function { c -> (c.items + c.items.first()).map { it.name } },
      "mutableListOf" to
        Function { c -> mutableListOf(c.items[0], c.items[1]).apply { sortBy { it.name } }[0].price },
      "sequence" to
        Function { c -> c.items.asSequence().filter { it.price > 3 }.map { it.name }.toList() },
      "buildMap" to Function { c -> buildMap { c.items.forEach { put(it.name, it) } }["tea"]?.price },
      "copy" to Function { c -> c.items.map { it.copy(price = 0, note = null) } },
    )
}
