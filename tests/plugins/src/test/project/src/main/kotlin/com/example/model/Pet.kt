package com.example.model

data class Pet(val age: Int, val note: String)

/** The compiler copies this object's class file into each caller, here from main to test. */
inline fun older(crossinline age: (Pet) -> Int) =
    object : java.util.function.Function<Pet, Int> {
        private val years = listOf(0)

        override fun apply(pet: Pet) = age(pet) + years[0]
    }

internal inline fun task(crossinline work: () -> Unit) =
    object : Runnable {
        private val times = listOf(1)

        override fun run() = times.forEach { _ -> work() }
    }
