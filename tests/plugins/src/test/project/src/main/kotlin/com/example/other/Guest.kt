package com.example.other

data class Guest(val age: Int, val note: String)
