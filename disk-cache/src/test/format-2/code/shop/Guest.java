package shop;

/** An argument whose class the function does not name. */
public record Guest(String name) {}
