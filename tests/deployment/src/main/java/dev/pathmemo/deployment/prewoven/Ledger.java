package dev.pathmemo.deployment.prewoven;

/** A nest whose members read each other's fields directly. */
public interface Ledger {
  /** An entry. */
  record Entry(int amount, int fee, String note) {}

  static int gross(Entry entry) {
    return entry.amount() + entry.fee;
  }
}
