package com.example.model

import com.example.other.Guest
import com.example.state.Probe
import org.junit.jupiter.api.Test

data class KotlinFixture(val count: Int, val note: String)

class KotlinTest {
    @Test
    fun probe() {
        Probe.print("Person", { age, note -> Person(age, note) }) { it.score() }
        Probe.print("Pet", { age, note -> Pet(age, note) }, older { it.age })
        Probe.print("Guest", { age, note -> Guest(age, note) }) { it.age }
        task { Probe.print("KotlinFixture", { count, note -> KotlinFixture(count, note) }) { it.count } }.run()
    }
}
