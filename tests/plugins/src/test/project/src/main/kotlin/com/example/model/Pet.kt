package com.example.model

data class Pet(val age: Int, val note: String)
