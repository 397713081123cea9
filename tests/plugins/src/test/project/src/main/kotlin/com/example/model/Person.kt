package com.example.model

data class Person(val age: Int, val note: String) {
    fun score() = age
}
