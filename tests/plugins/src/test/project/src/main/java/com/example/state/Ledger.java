package com.example.state;

/** A nest: this class reads the private fields of its member directly. */
public final class Ledger {
  public record Entry(int amount, String note) {}

  public static Entry entry(int amount, String note) {
    return new Entry(amount, note);
  }

  public static int worth(Entry entry) {
    return entry.amount;
  }
}
