package dev.pathmemo.compatibility

import kotlinx.collections.immutable.PersistentList
import kotlinx.collections.immutable.PersistentMap
import kotlinx.collections.immutable.toPersistentList
import kotlinx.collections.immutable.toPersistentMap

data class Shelf(val items: PersistentList<Item>, val byName: PersistentMap<String, Item>)

/** Kotlin's own collections, and functions that use them as Kotlin code does. */
object KotlinCollections {
  @JvmStatic fun <T> list(elements: List<T>): List<T> = buildList { addAll(elements) }

  @JvmStatic fun <T> set(elements: List<T>): Set<T> = buildSet { addAll(elements) }

  @JvmStatic fun <K, V> map(entries: Map<K, V>): Map<K, V> = buildMap { putAll(entries) }

  @JvmStatic
  fun shelf(items: List<Item>) =
    Shelf(items.toPersistentList(), items.associateBy { it.name }.toPersistentMap())

  @JvmStatic fun names(shelf: Shelf): List<String> = buildList { shelf.items.forEach { add(it.name) } }

  @JvmStatic fun teaPrice(shelf: Shelf): Int? = shelf.byName["tea"]?.price

  @JvmStatic fun prices(shelf: Shelf): Int = shelf.byName.values.sumOf { it.price }

  @JvmStatic
  fun cheap(shelf: Shelf): PersistentList<Item> = shelf.items.filter { it.price < 5 }.toPersistentList()
}
