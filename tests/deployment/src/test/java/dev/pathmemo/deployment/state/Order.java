package dev.pathmemo.deployment.state;

public record Order(boolean paid, int total, String note) {}
