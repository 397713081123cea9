package dev.pathmemo.deployment.state;

public record Shop(Order order, int visitors) {}
