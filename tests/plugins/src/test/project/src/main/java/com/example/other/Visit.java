package com.example.other;

public record Visit(int count, String note) {}
