package dev.pathmemo.compatibility

/** Maps whose default is known by an interface that is private to Kotlin's library. */
object KotlinDefaults {
  @JvmStatic fun readOnly(default: Int): Map<String, Int> = mapOf("a" to 1).withDefault { default }

  @JvmStatic
  fun mutable(default: Int): Map<String, Int> = mutableMapOf("a" to 1).withDefault { default }

  @JvmStatic fun valueOf(map: Map<String, Int>, key: String): Int = map.getValue(key)
}
