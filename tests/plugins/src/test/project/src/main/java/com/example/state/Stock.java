package com.example.state;

public record Stock(int count, String note) {}
